#pragma once

#include "web/editor/piece_editor.hpp"
#include "web/ui/ui.hpp"
#include "web/widgets/commands.hpp"

namespace snapyard::web {

/// The fields of the selected shape, collider or connector.
void drawPartFields(Ui& ui, const Commands& commands, PieceEditor& editor, Part part);

} // namespace snapyard::web
