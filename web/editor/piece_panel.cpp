// The selected piece: its name and marks, and the lists of its parts.
#include "core/generators/snap/piece_lists.hpp"
#include "core/generators/snap/snap.hpp"
#include "core/kit/piece_geometry.hpp"
#include "web/editor/editor_panels.hpp"
#include "web/generators/tiles/set_editor.hpp"
#include "web/panels/number_fields.hpp"

namespace snapyard::web {
namespace {

bool isSnap(const Screen& screen) { return screen.workspace.recipe().generator == &snap::generator(); }

void drawMarks(Screen& screen, const Piece& piece) {
  Ui& ui = screen.ui;
  PieceEditor& editor = screen.editor;
  ui.labelBefore("Name", Ui::room() * 0.75F, {.bold = true});
  const auto typed = ui.textField("Piece name", piece.name, Ui::room());
  const std::string name(typed ? trim(typed->text) : piece.name);
  // Tiles, locks and passes follow a piece by its name, and would go over to a namesake.
  if (typed && std::any_of(editor.kit().pieces.begin(), editor.kit().pieces.end(),
                           [&](const Piece& other) { return other.name == name; })) {
    if (typed->finished && name != piece.name) screen.workspace.notify("Each piece needs a name of its own.", true);
  } else if (typed && (typed->finished || !name.empty())) {
    editor.editPiece([&](Piece& edited) { edited.name = name; }, ImGui::GetItemID());
  }
  if (ui.checkbox("Enabled", piece.enabled, "A piece that is not enabled stays in the kit, but is not used."))
    editor.editPiece([](Piece& edited) { edited.enabled = !edited.enabled; });
  if (!isSnap(screen)) return;
  const auto role = ui.choices({{"structure", "Structure", "Rooms and passages, which count towards the size."},
                                {"cap", "Cap", "Closes an unused connector, under the backtracking rules."},
                                {"prop", "Prop", "Placed by a pass of props. It never blocks the way."}},
                               std::string(roleNames[static_cast<std::size_t>(piece.role)]), Ui::room());
  if (role)
    editor.editPiece([&](Piece& edited) {
      edited.role = *role == "cap" ? Role::Cap : *role == "prop" ? Role::Prop : Role::Structure;
    });
  if (piece.role != Role::Structure) return;
  if (ui.checkbox("Goal", piece.goal, "Under the backtracking rules, a map ends in one goal."))
    editor.editPiece([](Piece& edited) { edited.goal = !edited.goal; });
  if (ui.checkbox("Starter", piece.starter != Starter::No, "Once any piece is a starter, maps begin with a starter."))
    editor.editPiece(
        [](Piece& edited) { edited.starter = edited.starter == Starter::No ? Starter::Yes : Starter::No; });
  if (piece.starter != Starter::No &&
      ui.checkbox("Only as the starter", piece.starter == Starter::Only, "It is never drawn later."))
    editor.editPiece(
        [](Piece& edited) { edited.starter = edited.starter == Starter::Only ? Starter::Yes : Starter::Only; });
}

/// Only the backtracking rules read these.
void drawCounts(Screen& screen, const Piece& piece) {
  if (!isSnap(screen) || !snap::backtracks(screen.workspace.recipe().input.settings)) return;
  const auto row = [&](const char* label, auto Piece::*member, double least, double most) {
    screen.ui.labelBefore(label, Ui::column(3));
    if (const auto value = numberField(screen, label, piece.*member, least, most, Ui::room()))
      screen.editor.editPiece(
          [&](Piece& edited) { edited.*member = static_cast<std::decay_t<decltype(edited.*member)>>(*value); },
          ImGui::GetItemID());
  };
  row("Weight", &Piece::weight, 0, 1e6);
  row("Least count", &Piece::minCount, 0, piece.maxCount);
  row("Most count", &Piece::maxCount, piece.minCount, Piece::anyCount);
}

void drawList(Screen& screen, const Piece& piece, Part::Kind kind) {
  const float width = Ui::column(2);
  for (std::size_t index = 0; index < countOf(piece, kind); ++index) {
    const Part part{kind, index};
    if (index % 2 == 1) ImGui::SameLine();
    if (screen.ui.button(labelOf(piece, part),
                         {.width = width, .on = screen.editor.part() == part, .leftAligned = true}))
      screen.editor.selectPart(part);
  }
}

void drawColliders(Screen& screen, const Piece& piece) {
  Ui& ui = screen.ui;
  PieceEditor& editor = screen.editor;
  drawList(screen, piece, Part::Kind::Collider);
  if (piece.shapes.empty()) return;
  const bool derived = piece.colliders.empty();
  ui.muted(derived ? "They are derived from the shapes, and follow them."
                   : "They are set by hand, and do not follow the shapes.",
           0.88F);
  if (!ui.button(derived ? "Edit the colliders" : "Derive the colliders", {.width = Ui::room()})) return;
  editor.editPiece([&](Piece& edited) { edited.colliders = derived ? collidersOf(edited) : std::vector<Box>(); });
  editor.showColliders = true;
}

void drawZones(Screen& screen, const Piece& piece) {
  drawList(screen, piece, Part::Kind::Zone);
  if (!screen.ui.button("Add a zone", {.icon = icon::plus,
                                       .tooltip = "A box that says which floor counts, so that a roof does not",
                                       .width = Ui::room()}))
    return;
  // Over the upper half of the piece, where a roof would be.
  const Bounds bounds =
      piece.shapes.empty() && piece.colliders.empty() ? Bounds{Vec3(-1), Vec3(1)} : meshOf(piece).bounds();
  const Zone zone{
      {tidy(Vec3(bounds.center().x, bounds.high.y, bounds.center().z)), tidy(glm::max(bounds.size(), 0.5))}};
  const std::size_t index = piece.zones.size();
  if (screen.editor.editPiece([&](Piece& edited) { edited.zones.push_back(zone); }))
    screen.editor.selectPart(Part{Part::Kind::Zone, index});
}

} // namespace

void drawPiecePanel(Screen& screen) {
  Ui& ui = screen.ui;
  if (screen.editor.piece() == nullptr) return ui.muted("The kit has no pieces yet.");
  // Held, because an edit replaces the kit while the piece is being drawn.
  const std::shared_ptr<const Kit> kit = screen.workspace.recipe().input.kit;
  const Piece& piece = kit->pieces[screen.editor.pieceIndex()];
  ui.beginScroll("piece");
  if (const auto part = screen.editor.part()) {
    drawPartFields(screen, *part);
  } else {
    ImGui::PushID(static_cast<int>(screen.editor.pieceIndex()));
    drawMarks(screen, piece);
    drawCounts(screen, piece);
    if (!isSnap(screen)) drawTileOfPiece(screen, piece);
    ImGui::PopID();
  }
  if (isSnap(screen)) ImGui::Separator();
  if (isSnap(screen) && ui.fold("Connectors", true)) {
    drawList(screen, piece, Part::Kind::Connector);
    if (piece.connectors.empty()) ui.muted("Choose Connector below the view, then click a floor’s edge.", 0.88F);
  }
  ImGui::Separator();
  if (ui.fold("Colliders", true)) drawColliders(screen, piece);
  ImGui::Separator();
  if (ui.fold("Shapes", true)) drawList(screen, piece, Part::Kind::Shape);
  ImGui::Separator();
  if (ui.fold("Zones", true)) drawZones(screen, piece);
  ui.endScroll();
}

} // namespace snapyard::web
