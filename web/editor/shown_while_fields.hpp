#pragma once

#include "web/editor/piece_editor.hpp"
#include "web/ui/ui.hpp"

namespace snapyard::web {

/// The rules by which a shape, or a node of its mesh, is there only while a connector is joined or free.
void drawShownWhile(Ui& ui, PieceEditor& editor, const Piece& piece, std::size_t shape);

} // namespace snapyard::web
