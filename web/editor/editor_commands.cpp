#include "web/panels/command_lists.hpp"

namespace snapyard::web {
namespace {

using Tool = PieceEditor::Tool;

bool hasNoPiece(const Screen& screen) { return !screen.editing || screen.editor.piece() == nullptr; }
bool hasNoPart(const Screen& screen) { return !screen.editing || !screen.editor.part(); }

template <Tool Which> void chooseTool(Screen& screen) { screen.editor.tool = Which; }
template <Tool Which> bool usesTool(const Screen& screen) { return screen.editor.tool == Which; }

void addPiece(Screen& screen) {
  screen.editor.addPieces(
      {{.name = "Piece " + std::to_string(screen.editor.kit().pieces.size() + 1), .shapes = {newFloor()}}});
  screen.editor.tool = Tool::Move;
}

} // namespace

std::vector<Command> editorCommands() {
  return {
      {"Edit pieces",
       icon::pencilRuler,
       "Editor",
       "J",
       {},
       [](Screen& s) { s.setEditing(!s.editing); },
       [](const Screen& s) { return s.editing; },
       [](const Screen& s) {
         return s.workspace.inMode("embed") || !s.workspace.linkError().empty() ||
                !s.workspace.recipe().generator->takesKit();
       }},
      {"New kit", icon::plus, "", "", {}, [](Screen& s) { s.editor.startEmptyKit(); }},
      {"Add a piece", icon::plus, "", "", {}, addPiece},
      {"Duplicate the piece",
       icon::copy,
       "",
       "",
       {},
       [](Screen& s) { s.editor.addPieces({*s.editor.piece()}); },
       nullptr,
       hasNoPiece},
      {"Delete the piece", icon::trash2, "", "", {}, [](Screen& s) { s.editor.deletePiece(); }, nullptr, hasNoPiece},
      {"Move and turn", icon::move3d, "Editor", "Q", {}, chooseTool<Tool::Move>, usesTool<Tool::Move>, hasNoPiece},
      {"Resize", icon::scaling, "Editor", "Z", {}, chooseTool<Tool::Resize>, usesTool<Tool::Resize>, hasNoPiece},
      {"Connector",
       icon::plug,
       "Editor",
       "Y",
       {},
       chooseTool<Tool::PlaceConnector>,
       usesTool<Tool::PlaceConnector>,
       hasNoPiece},
      {"Duplicate the part",
       icon::copy,
       "Editor",
       "U",
       {},
       [](Screen& s) { s.editor.duplicatePart(); },
       nullptr,
       hasNoPart},
      {"Delete the part", icon::trash2, "Editor", "Delete", ImGuiKey_Delete, [](Screen& s) { s.editor.deletePart(); },
       nullptr, hasNoPart},
      {"Back to the piece", icon::x, "", "", {}, [](Screen& s) { s.editor.selectPart(std::nullopt); }},
  };
}

} // namespace snapyard::web
