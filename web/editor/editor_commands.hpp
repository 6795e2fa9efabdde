#pragma once

#include "web/editor/piece_editor.hpp"
#include "web/model/workspace.hpp"
#include "web/widgets/commands.hpp"
#include "web/widgets/panel_state.hpp"

namespace snapyard::web {

std::vector<Command> editorCommands(Workspace& workspace, PanelState& panels, PieceEditor& editor);

} // namespace snapyard::web
