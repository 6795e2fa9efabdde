#include "web/generators/snap/kit_editing.hpp"

#include "core/assembly/placement_rules.hpp"
#include "core/base/error.hpp"
#include "core/generators/snap/model/piece_lists.hpp"
#include "core/kit/piece_geometry.hpp"
#include "web/widgets/number_fields.hpp"
#include <algorithm>

namespace snapyard::web {
namespace {

using EditPiece = PieceEditorHooks::EditPiece;

bool usesStarters(const Settings& settings) { return settings.as<snap::Options>().useStarter; }

/// Where a list of the settings is set, it overrules the piece's own marks.
PieceMarks marksInForce(const Settings& settings, const Piece& piece) {
  const std::optional<Names>& inUse = settings.as<snap::Options>().piecesList;
  const std::optional<Names>& starters = settings.as<snap::Options>().starterList;
  if (piece.role != Role::Structure || (!inUse && !starters)) return {piece.enabled, piece.starter};
  const bool drawn = inUse ? contains(*inUse, piece.name) : piece.enabled && piece.starter != Starter::Only;
  const bool starts = starters ? contains(*starters, piece.name) : piece.enabled && piece.starter != Starter::No;
  if (drawn) return {true, starts ? Starter::Yes : Starter::No};
  if (starts && (usesStarters(settings) || piece.starter == Starter::Only)) return {true, Starter::Only};
  return {false, !starters ? piece.starter : starts ? Starter::Yes : Starter::No};
}

bool isStarter(const Piece& piece) {
  return piece.enabled && piece.role == Role::Structure && piece.starter != Starter::No;
}

/// Whether a piece was made a starter, or a starter only. A piece that is added with its mark does not count.
bool starterWasMarked(const Kit& kit, const Kit& before) {
  if (kit.pieces.size() != before.pieces.size()) return false;
  for (std::size_t kind = 0; kind < kit.pieces.size(); ++kind)
    if (isStarter(kit.pieces[kind]) && kit.pieces[kind].starter > before.pieces[kind].starter) return true;
  return false;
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

bool overlapsBeyondJoin(const Map& map, const snap::Options& options) {
  if (!options.backtracks() || !options.checkOverlaps || !snap::guaranteesOf(options.revision).limitsJoinOverlap)
    return false;
  Assembly guide(map.kit);
  guide.place(map.pieces[0]);
  const auto& [on, by] = map.joins[0];
  return guide.findCollisionBeyondJoin(map.pieces[1], {on, by.connector}, PlacementRules::clearance).has_value();
}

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

/// Only the backtracking rules read these.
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

} // namespace

PieceMarks SnapKitEditing::marksOf(const Piece& piece) const { return marksInForce(settings(), piece); }

/// The lists name pieces, and an edit may change a name. So from the first edit on, the marks alone decide.
void SnapKitEditing::prepareKitEdit(Recipe& recipe, Kit& kit) const {
  Settings& edited = recipe.input.settings;
  for (Piece& piece : kit.pieces) {
    const PieceMarks marks = marksInForce(edited, piece);
    piece.enabled = marks.enabled;
    piece.starter = marks.starter;
  }
  for (const auto list : {&snap::Options::piecesList, &snap::Options::starterList}) edited.set(list, std::nullopt);
}

void SnapKitEditing::finishKitEdit(Recipe& recipe, const Kit& before) const {
  const Kit& kit = *recipe.input.kit;
  Settings& edited = recipe.input.settings;
  const bool hasStarter = std::any_of(kit.pieces.begin(), kit.pieces.end(), isStarter);
  edited.set(&snap::Options::useStarter, hasStarter && (usesStarters(edited) || starterWasMarked(kit, before)));
  // A recipe that was opened with this fault can still be edited.
  const auto onlyGoalsStart = [](const GeneratorInput& input) {
    return usesStarters(input.settings) && snap::starterList(input).empty();
  };
  if (onlyGoalsStart(recipe.input) && !onlyGoalsStart(document_.recipe().input))
    throw InputError("A goal cannot start a map, and no other piece is a starter.");
}

/// The starter list can only be filled in once it is in use, so an empty one begins with the pieces that start now.
void SnapKitEditing::finishSettingEdit(Recipe& recipe, const Recipe& before) const {
  if (usesStarters(before.input.settings) || !usesStarters(recipe.input.settings) ||
      !snap::starterList(recipe.input).empty())
    return;
  Names names;
  for (const std::uint32_t kind : snap::starterCandidates(before.input))
    names.push_back(before.input.kit->pieces[kind].name);
  recipe.input.settings.set(&snap::Options::starterList, names);
}

void SnapKitEditing::drawStarter(const Piece& piece, const EditPiece& edit) {
  const Starter starter = marksOf(piece).starter;
  const auto mark = [&](Starter value) { edit([&](Piece& edited) { edited.starter = value; }, Document::noGesture); };
  if (ui_.checkbox("Starter", starter != Starter::No, "It is one of the starting pieces."))
    mark(starter == Starter::No ? Starter::Yes : Starter::No);
  if (starter == Starter::No) return;
  if (ui_.checkbox("Only as the starter", starter == Starter::Only, "It is never drawn later."))
    mark(starter == Starter::Only ? Starter::Yes : Starter::Only);
  if (usesStarters(settings()) || !marksOf(piece).enabled) return;
  ui_.muted("Starters have no effect while “Start from a separate list” is off.", 0.88F);
  if (ui_.button("Start from the starters", {.width = Ui::room()})) document_.set("snap.useStarter", "true");
}

void SnapKitEditing::drawFields(const Piece& piece, const EditPiece& edit) {
  drawPieceRole(ui_, piece, edit);
  if (piece.role == Role::Structure) drawStarter(piece, edit);
  if (settings().as<snap::Options>().backtracks()) drawPieceCounts(ui_, piece, edit);
  if (!marksOf(piece).enabled || piece.standsFor != StandsFor::Nothing) drawStandsFor(ui_, piece, edit);
}

std::optional<Pose> SnapKitEditing::fittedPose(const Connector& guide, const Connector& other) const {
  return snappedPose({}, guide, other, settings().as<snap::Options>().pieceDistance);
}

FitVerdict SnapKitEditing::judgeFit(const Map& map) const {
  const MatchingRules& rules = settings().as<snap::Options>().matching;
  const Connector& guide = map.pieceAt(0).connectors[map.joins[0].a.connector];
  const Connector& other = map.pieceAt(1).connectors[map.joins[0].b.connector];
  if (!MatchingRules::facingsMatch(guide, other))
    return {false, "They do not match: sideways joins only sideways, and up only down."};
  if (!rules.pinsMatch(guide, other))
    return {false, "They do not match: " + counted(guide.pins, "pin") + " against " + std::to_string(other.pins) + "."};
  if (!rules.colorsMatch(guide, other))
    return {false, "They do not match: " + std::string(connectorColorNames[guide.color]) + " does not accept " +
                       std::string(connectorColorNames[other.color]) + "."};
  if (overlapsBeyondJoin(map, settings().as<snap::Options>()))
    return {false, "They match, but the colliders overlap far from the join, which backtracking does not allow."};
  return {true, piecesOverlap(map) ? "They match. The colliders overlap, which joined pieces may do."
                                   : "They match, and the pieces are clear of each other."};
}

} // namespace snapyard::web
