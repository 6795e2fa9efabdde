#include "core/generators/snap/matching.hpp"
#include "core/kit/piece_geometry.hpp"
#include "web/editor/piece_editor.hpp"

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

} // namespace

Map workbenchMap(const PieceEditor& editor, const Recipe& recipe) {
  Map map{.kit = recipe.input.kit};
  if (editor.piece() == nullptr) return map;
  map.pieces.push_back({editor.pieceIndex()});
  const auto part = editor.part();
  const auto other = editor.fitted();
  // Only snappable meshes join by their connectors.
  if (!part || !other || recipe.input.settings.find("pieceDistance") == nullptr) return map;
  map.pieces.push_back({other->piece, snap::snappedPose({}, editor.piece()->connectors[part->index],
                                                        editor.kit().pieces[other->piece].connectors[other->connector],
                                                        recipe.input.settings.number("pieceDistance"))});
  map.joins.push_back({{0, static_cast<std::uint32_t>(part->index)}, {1, other->connector}});
  return map;
}

FitVerdict judgeFit(const Map& map, const Settings& settings) {
  if (map.joins.empty()) return {false, "Tiles join by their borders, so connectors are not used."};
  const snap::MatchingRules rules(settings);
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
