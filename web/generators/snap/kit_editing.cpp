#include "web/generators/snap/kit_editing.hpp"

#include "core/base/error.hpp"
#include "core/generators/snap/model/piece_lists.hpp"
#include "web/widgets/piece_fields.hpp"

#include <algorithm>

namespace snapyard::web {
namespace {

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
  if (piece.role == Role::Structure) drawPieceTags(ui_, piece, edit);
  if (!marksOf(piece).enabled || piece.standsFor != StandsFor::Nothing) drawStandsFor(ui_, piece, edit);
}

std::optional<Pose> SnapKitEditing::fittedPose(const Connector& guide, const Connector& other) const {
  return snappedPose({}, guide, other, settings().as<snap::Options>().pieceDistance);
}

FitVerdict SnapKitEditing::judgeFit(const Map& map) const {
  const auto& options = settings().as<snap::Options>();
  return verdictOnFit(map, options.matching,
                      options.backtracks() && options.checkOverlaps &&
                          snap::guaranteesOf(options.revision).limitsJoinOverlap);
}

} // namespace snapyard::web
