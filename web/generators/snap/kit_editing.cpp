#include "web/generators/snap/kit_editing.hpp"

#include "core/generators/snap/matching.hpp"
#include "core/generators/snap/piece_lists.hpp"
#include "core/generators/snap/recipe_edits.hpp"
#include "core/kit/piece_geometry.hpp"
#include "web/widgets/number_fields.hpp"
#include <algorithm>

namespace snapyard::web {
namespace {

using EditPiece = PieceEditorHooks::EditPiece;

/// The settings list pieces by name, which an edit may change. So those lists become marks on the pieces.
void foldListsIntoKit(Settings& settings, Kit& kit) {
  const Names* inUse = settings.nameList("piecesList");
  const Names* starters = settings.nameList("starterList");
  for (Piece& piece : kit.pieces) {
    if (piece.role != Role::Structure) continue;
    const bool drawn =
        inUse != nullptr ? contains(*inUse, piece.name) : piece.enabled && piece.starter != Starter::Only;
    const bool starts = starters != nullptr ? contains(*starters, piece.name) : piece.starter != Starter::No;
    if (inUse == nullptr && starters == nullptr) break;
    piece.enabled = drawn || (starts && settings.flag("useStarter"));
    piece.starter = !starts ? Starter::No : drawn || !piece.enabled ? Starter::Yes : Starter::Only;
  }
  for (const char* list : {"piecesList", "starterList"}) settings.set(list, {});
}

std::ptrdiff_t starterCount(const Kit& kit) {
  return std::count_if(kit.pieces.begin(), kit.pieces.end(),
                       [](const Piece& piece) { return piece.enabled && piece.starter != Starter::No; });
}

bool piecesOverlap(const Map& map) {
  // Joined pieces touch; only a real overlap is worth a word.
  constexpr double depth = 0.05;
  const std::vector<Box> others = collidersOf(map.pieceAt(1));
  for (const Box& own : collidersOf(map.pieceAt(0)))
    for (const Box& other : others)
      if (overlap(OrientedBox::of(own), OrientedBox::of(placed(other, map.pieces[1].pose)), -depth)) return true;
  return false;
}

void drawPieceRole(Ui& ui, const Piece& piece, const EditPiece& edit) {
  const auto set = [&](const std::function<void(Piece&)>& change) { edit(change, Document::noGesture); };
  const auto role = ui.choices({{"structure", "Structure", "Rooms and passages, which count towards the size."},
                                {"cap", "Cap", "Closes an unused connector, under the backtracking rules."},
                                {"prop", "Prop", "Placed by a pass of props. It never blocks the way."}},
                               std::string(roleNames[static_cast<std::size_t>(piece.role)]), Ui::room());
  if (role)
    set([&](Piece& edited) {
      edited.role = *role == "cap" ? Role::Cap : *role == "prop" ? Role::Prop : Role::Structure;
    });
  if (piece.role != Role::Structure) return;
  if (ui.checkbox("Goal", piece.goal, "Under the backtracking rules, a map ends in one goal."))
    set([](Piece& edited) { edited.goal = !edited.goal; });
  if (ui.checkbox("Starter", piece.starter != Starter::No, "Once any piece is a starter, maps begin with a starter."))
    set([](Piece& edited) { edited.starter = edited.starter == Starter::No ? Starter::Yes : Starter::No; });
  if (piece.starter != Starter::No &&
      ui.checkbox("Only as the starter", piece.starter == Starter::Only, "It is never drawn later."))
    set([](Piece& edited) { edited.starter = edited.starter == Starter::Only ? Starter::Yes : Starter::Only; });
}

/// Only the backtracking rules read these.
void drawPieceCounts(Ui& ui, const Piece& piece, const EditPiece& edit) {
  const auto row = [&](const char* label, auto Piece::*member, double least, double most) {
    ui.labelBefore(label, Ui::column(3));
    if (const auto value = numberField(ui, label, piece.*member, least, most, Ui::room()))
      edit([&](Piece& edited) { edited.*member = static_cast<std::decay_t<decltype(edited.*member)>>(*value); },
           ImGui::GetItemID());
  };
  row("Weight", &Piece::weight, 0, 1e6);
  row("Least count", &Piece::minCount, 0, piece.maxCount);
  row("Most count", &Piece::maxCount, piece.minCount, Piece::anyCount);
}

} // namespace

void SnapKitEditing::prepareKitEdit(Recipe& recipe, Kit& kit) const { foldListsIntoKit(recipe.input.settings, kit); }

void SnapKitEditing::finishKitEdit(Recipe& recipe, const Kit& before) const {
  const std::ptrdiff_t starters = starterCount(*recipe.input.kit);
  if (starters != starterCount(before)) recipe.input.settings.set("useStarter", starters > 0);
}

void SnapKitEditing::drawFields(const Piece& piece, const EditPiece& edit) {
  drawPieceRole(ui_, piece, edit);
  if (snap::backtracks(settings())) drawPieceCounts(ui_, piece, edit);
}

std::optional<Pose> SnapKitEditing::fittedPose(const Connector& guide, const Connector& other) const {
  return snap::snappedPose({}, guide, other, settings().number("pieceDistance"));
}

FitVerdict SnapKitEditing::judgeFit(const Map& map) const {
  const snap::MatchingRules rules(settings());
  const Connector& guide = map.pieceAt(0).connectors[map.joins[0].a.connector];
  const Connector& other = map.pieceAt(1).connectors[map.joins[0].b.connector];
  if (!rules.pinsMatch(guide, other))
    return {false, "They do not match: " + counted(guide.pins, "pin") + " against " + std::to_string(other.pins) + "."};
  if (!rules.colorsMatch(guide, other))
    return {false, "They do not match: " + std::string(connectorColorNames[guide.color]) + " does not accept " +
                       std::string(connectorColorNames[other.color]) + "."};
  return {true, piecesOverlap(map) ? "They match. The colliders overlap, which joined pieces may do."
                                   : "They match, and the pieces are clear of each other."};
}

} // namespace snapyard::web
