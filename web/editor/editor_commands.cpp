#include "web/editor/editor_commands.hpp"

namespace snapyard::web {
namespace {

using Tool = PieceEditor::Tool;

void beginEditing(Workspace& workspace, PieceEditor& editor) {
  const auto piece = workspace.selection.piece();
  if (const auto& generated = workspace.maps.feed().generated();
      piece && generated->input.kit == workspace.document.recipe().input.kit &&
      (generated->map.kit == generated->input.kit || generated->map.kit->pieces.back().variantOf))
    editor.selectPiece(generated->map.originalKindAt(*piece));
  workspace.selection.clear();
  workspace.exploration.setTool(Exploration::Tool::None);
  workspace.timeline.goTo(SIZE_MAX);
}

void findConnectors(Learning& learning, PieceEditor& editor) {
  learning.findConnectors(editor.pieceIndex(), [&editor, index = editor.pieceIndex()](const Piece& found) {
    editor.editKit([&](Kit& kit) { kit.pieces[index].connectors = found.connectors; });
  });
}

void addPiece(PieceEditor& editor) {
  editor.addPieces({{.name = "Piece " + std::to_string(editor.kit().pieces.size() + 1), .shapes = {newFloor()}}});
  editor.tool = Tool::Move;
}

} // namespace

std::vector<Command> editorCommands(Workspace& workspace, PanelState& panels, PieceEditor& editor) {
  const auto hasNoPiece = [&] { return !panels.editing || editor.piece() == nullptr; };
  const auto hasNoPart = [&] { return !panels.editing || !editor.part(); };
  const auto chooseTool = [&](Tool tool) { return [&editor, tool] { editor.tool = tool; }; };
  const auto usesTool = [&](Tool tool) { return [&editor, tool] { return editor.tool == tool; }; };
  return {
      {"Edit pieces",
       icon::pencilRuler,
       "Editor",
       "J",
       {},
       [&] {
         panels.editing = !panels.editing;
         if (panels.editing) beginEditing(workspace, editor);
       },
       [&] { return panels.editing; },
       [&] {
         return workspace.look.inMode("embed") || !workspace.loader.linkError().empty() ||
                !hasKit(workspace.document.recipe());
       }},
      {"New kit", icon::plus, "", "", {}, [&] { editor.startEmptyKit(); }},
      {"Add a piece", icon::plus, "", "", {}, [&] { addPiece(editor); }},
      {"Duplicate the piece", icon::copy, "", "", {}, [&] { editor.duplicatePiece(); }, nullptr, hasNoPiece},
      {"Delete the piece", icon::trash2, "", "", {}, [&] { editor.deletePiece(); }, nullptr, hasNoPiece},
      {"Find connectors",
       icon::scan,
       "",
       "",
       {},
       [&] { findConnectors(workspace.learning, editor); },
       nullptr,
       hasNoPiece},
      {"Learn from the meshes",
       icon::lightbulb,
       "",
       "",
       {},
       [&] {
         workspace.learning.start(editor.kit());
         panels.editing = false;
       },
       nullptr,
       hasNoPiece},
      {"Move and turn", icon::move3d, "Editor", "Q", {}, chooseTool(Tool::Move), usesTool(Tool::Move), hasNoPiece},
      {"Resize", icon::scaling, "Editor", "Z", {}, chooseTool(Tool::Resize), usesTool(Tool::Resize), hasNoPiece},
      {"Connector",
       icon::plug,
       "Editor",
       "Y",
       {},
       chooseTool(Tool::PlaceConnector),
       usesTool(Tool::PlaceConnector),
       hasNoPiece},
      {"Duplicate the part", icon::copy, "Editor", "U", {}, [&] { editor.duplicatePart(); }, nullptr, hasNoPart},
      {"Delete the part", icon::trash2, "Editor", "Delete", ImGuiKey_Delete, [&] { editor.deletePart(); }, nullptr,
       hasNoPart},
      {"Back to the piece", icon::x, "", "", {}, [&] { editor.selectPart(std::nullopt); }},
  };
}

} // namespace snapyard::web
