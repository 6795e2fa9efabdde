#include "web/editor/piece_panel.hpp"

#include "core/kit/piece_geometry.hpp"
#include "web/editor/part_fields.hpp"

#include <algorithm>

namespace snapyard::web {

void PiecePanel::drawMarks(const Piece& piece) {
  ui_.labelBefore("Name", Ui::room() * 0.75F, {.bold = true});
  if (const auto typed = ui_.textField("Piece name", piece.name, Ui::room())) {
    const std::string name(trim(typed->text));
    const std::vector<Piece>& pieces = editor_.kit().pieces;
    // Tiles, locks and passes follow a piece by its name, and would go over to a namesake.
    const bool taken = name != piece.name && std::any_of(pieces.begin(), pieces.end(),
                                                         [&](const Piece& other) { return other.name == name; });
    if (taken || name.empty()) {
      notices_.refuse("Each piece needs a name of its own.", {name});
    } else {
      editor_.editPiece([&](Piece& edited) { edited.name = name; }, ImGui::GetItemID());
    }
  }
  const bool enabled = editor_.hooks().marksOf(piece).enabled;
  if (ui_.checkbox("Enabled", enabled, "A piece that is not enabled stays in the kit, but is not used."))
    editor_.editPiece([&](Piece& edited) { edited.enabled = !enabled; });
}

void PiecePanel::drawList(const Piece& piece, Part::Kind kind) {
  const float width = Ui::column(2);
  for (std::size_t index = 0; index < countOf(piece, kind); ++index) {
    const Part part{kind, index};
    if (index % 2 == 1) ImGui::SameLine();
    if (ui_.button(labelOf(piece, part), {.width = width, .on = editor_.part() == part, .leftAligned = true}))
      editor_.selectPart(part);
  }
}

void PiecePanel::drawColliders(const Piece& piece) {
  drawList(piece, Part::Kind::Collider);
  if (piece.shapes.empty()) return;
  const bool derived = piece.colliders.empty();
  ui_.muted(derived ? "They are derived from the shapes, and follow them."
                    : "They are set by hand, and do not follow the shapes.",
            0.88F);
  if (!ui_.button(derived ? "Edit the colliders" : "Derive the colliders", {.width = Ui::room()})) return;
  editor_.editPiece([&](Piece& edited) { edited.colliders = derived ? collidersOf(edited) : std::vector<Box>(); });
  editor_.showColliders = true;
}

void PiecePanel::drawZones(const Piece& piece) {
  drawList(piece, Part::Kind::Zone);
  if (!ui_.button("Add a zone", {.icon = icon::plus,
                                 .tooltip = "A box that says which floor counts, so that a roof does not",
                                 .width = Ui::room()}))
    return;
  // Over the upper half of the piece, where a roof would be.
  const Bounds bounds =
      piece.shapes.empty() && piece.colliders.empty() ? Bounds{Vec3(-1), Vec3(1)} : meshOf(piece).bounds();
  const Zone zone{
      {tidy(Vec3(bounds.center().x, bounds.high.y, bounds.center().z)), tidy(glm::max(bounds.size(), 0.5))}};
  const std::size_t index = piece.zones.size();
  if (editor_.editPiece([&](Piece& edited) { edited.zones.push_back(zone); }))
    editor_.selectPart(Part{Part::Kind::Zone, index});
}

void PiecePanel::draw() {
  if (editor_.piece() == nullptr) return ui_.muted("The kit has no pieces yet.");
  // Held, because an edit replaces the kit while the piece is being drawn.
  const std::shared_ptr<const Kit> kit = document_.recipe().input.kit;
  const Piece& piece = kit->pieces[editor_.pieceIndex()];
  ui_.beginScroll("piece");
  if (const auto part = editor_.part()) {
    drawPartFields(ui_, commands_, editor_, *part);
  } else {
    ImGui::PushID(static_cast<int>(editor_.pieceIndex()));
    drawMarks(piece);
    editor_.hooks().drawFields(
        piece, [&](const auto& change, Document::Gesture gesture) { editor_.editPiece(change, gesture); });
    ImGui::PopID();
  }
  const bool usesConnectors = document_.recipe().generator->joinsByConnectors;
  if (usesConnectors) ImGui::Separator();
  if (usesConnectors && ui_.fold("Connectors", true)) {
    drawList(piece, Part::Kind::Connector);
    if (piece.connectors.empty()) ui_.muted("Choose Connector below the view, then click a floor’s edge.", 0.88F);
    commands_.button("Find connectors", {.tooltip = "Put one in each of this piece’s doorways", .width = Ui::room()});
  }
  ImGui::Separator();
  if (ui_.fold("Colliders", true)) drawColliders(piece);
  ImGui::Separator();
  if (ui_.fold("Shapes", true)) drawList(piece, Part::Kind::Shape);
  ImGui::Separator();
  if (ui_.fold("Zones", true)) drawZones(piece);
  ui_.endScroll();
}

} // namespace snapyard::web
