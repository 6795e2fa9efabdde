#include "web/widgets/piece_fields.hpp"

#include "core/assembly/placement_rules.hpp"
#include "core/kit/piece_geometry.hpp"
#include "web/widgets/number_fields.hpp"

#include <algorithm>

namespace snapyard::web {
namespace {

bool piecesOverlap(const Map& map) {
  // Joined pieces touch; only a real overlap is worth a word.
  constexpr double depth = 0.05;
  const std::vector<Box> others = collidersOf(map.pieceAt(1));
  for (const Box& own : collidersOf(map.pieceAt(0)))
    for (const Box& other : others)
      if (overlap(OrientedBox::of(own), OrientedBox::of(placed(other, map.pieces[1].pose)), -depth)) return true;
  return false;
}

bool overlapsBeyondJoin(const Map& map) {
  Assembly guide(map.kit);
  guide.place(map.pieces[0]);
  const auto& [on, by] = map.joins[0];
  return guide.findCollisionBeyondJoin(map.pieces[1], {on, by.connector}, PlacementRules::clearance).has_value();
}

} // namespace

void drawPieceRole(Ui& ui, const Piece& piece, const EditPiece& edit) {
  const auto set = [&](const std::function<void(Piece&)>& change) { edit(change, Document::noGesture); };
  const auto role = ui.choices({{"structure", "Structure", "Rooms and passages, which count towards the size."},
                                {"cap", "Cap", "Closes an unused connector, under the backtracking rules."},
                                {"prop", "Prop", "Placed by a pass of props."}},
                               std::string(roleNames[static_cast<std::size_t>(piece.role)]), Ui::room());
  if (role)
    set([&](Piece& edited) {
      edited.role = *role == "cap" ? Role::Cap : *role == "prop" ? Role::Prop : Role::Structure;
    });
  if (piece.role == Role::Prop &&
      ui.checkbox("Solid", piece.solid, "The walker must go round it. Untick it for a rug."))
    set([](Piece& edited) { edited.solid = !edited.solid; });
  if (piece.role == Role::Structure &&
      ui.checkbox("Goal", piece.goal, "Under the backtracking rules, a map ends in one goal."))
    set([](Piece& edited) { edited.goal = !edited.goal; });
}

void drawStandsFor(Ui& ui, const Piece& piece, const EditPiece& edit) {
  const Names names{"nothing", "lock", "key"};
  ui.muted("In an export, it stands for", 0.88F);
  const auto picked = ui.choices({{"nothing", "Itself", "It is exported where the map has it."},
                                  {"lock", "Each lock", "Its origin goes in each locked doorway."},
                                  {"key", "Each key", "Its origin goes on the floor where each key lies."}},
                                 names[static_cast<std::size_t>(piece.standsFor)], Ui::room());
  if (picked)
    edit(
        [&](Piece& edited) {
          edited.standsFor = static_cast<StandsFor>(std::find(names.begin(), names.end(), *picked) - names.begin());
        },
        Document::noGesture);
}

void drawPieceCounts(Ui& ui, const Piece& piece, const EditPiece& edit) {
  ui.labelBefore("Weight", Ui::column(3));
  if (const auto weight = numberField(ui, "Weight", piece.weight, 0, 1e6, Ui::room()))
    edit([&](Piece& edited) { edited.weight = *weight; }, ImGui::GetItemID());
  const auto row = [&](const char* label, int Piece::*member, int least, int most) {
    ui.labelBefore(label, Ui::column(3));
    if (const auto count = integerField(ui, label, piece.*member, least, most, Ui::room()))
      edit([&](Piece& edited) { edited.*member = *count; }, ImGui::GetItemID());
  };
  row("Least count", &Piece::minCount, 0, piece.maxCount);
  row("Most count", &Piece::maxCount, piece.minCount, Piece::anyCount);
}

void drawPieceTags(Ui& ui, const Piece& piece, const EditPiece& edit) {
  if (const auto tags =
          namesRow(ui, "Tags", piece.tags,
                   "A graph's rooms choose pieces by these, and one with \"corridor\" may stand between two rooms."))
    edit([&](Piece& edited) { edited.tags = *tags; }, Document::noGesture);
}

FitVerdict verdictOnFit(const Map& map, const MatchingRules& rules, bool limitsJoinOverlap) {
  const Connector& guide = map.pieceAt(0).connectors[map.joins[0].a.connector];
  const Connector& other = map.pieceAt(1).connectors[map.joins[0].b.connector];
  if (!MatchingRules::facingsMatch(guide, other))
    return {false, "They do not match: sideways joins only sideways, and up only down."};
  if (!rules.pinsMatch(guide, other))
    return {false, "They do not match: " + counted(guide.pins, "pin") + " against " + std::to_string(other.pins) + "."};
  if (!rules.colorsMatch(guide, other))
    return {false, "They do not match: " + std::string(connectorColorNames[guide.color]) + " does not accept " +
                       std::string(connectorColorNames[other.color]) + "."};
  if (limitsJoinOverlap && overlapsBeyondJoin(map))
    return {false, "They match, but the colliders overlap far from the join, which backtracking does not allow."};
  return {true, piecesOverlap(map) ? "They match. The colliders overlap, which joined pieces may do."
                                   : "They match, and the pieces are clear of each other."};
}

std::optional<Names> namesRow(Ui& ui, const std::string& label, const Names& names, const std::string& help) {
  const float width = ui.px(146);
  ui.labelBefore(label, width);
  const auto typed = ui.textField(label, join(names, ", "), width);
  ui.tooltip(help);
  if (!typed || !typed->finished) return std::nullopt;
  Names read;
  for (const std::string& part : split(typed->text, ','))
    if (!trim(part).empty()) read.emplace_back(trim(part));
  return read;
}

} // namespace snapyard::web
