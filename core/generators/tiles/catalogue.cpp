#include "core/generators/tiles/catalogue.hpp"

#include "core/base/error.hpp"

#include <algorithm>
#include <set>

namespace snapyard::tiles {

int turnCount(const TileSet& set, const Tile& tile) {
  if (set.listsNeighbors) return static_cast<int>(symmetryOf(tile.symmetry).turned.size());
  if (tile.rotations != 0) return tile.rotations;
  const int sides = set.grid.sides();
  const auto repeatsAfter = [&](int turns) {
    for (int side = 0; side < sides; ++side) {
      const int other = (side + turns) % sides;
      if (tile.borders[side] != tile.borders[other] || tile.heights[side] != tile.heights[other]) return false;
    }
    return true;
  };
  int turns = 1;
  while (!repeatsAfter(turns)) ++turns;
  return turns;
}

Catalogue::Catalogue(TileSet source) : set(std::move(source)), layers(set.layers()) {
  std::int64_t wanted = 0;
  for (const Tile& tile : set.tiles) wanted += turnCount(set, tile) * (tile.highest - tile.lowest + 1);
  if (wanted > TileSet::mostVariants)
    throw InputError("tiles.set", "its turns and elevations make " + counted(wanted, "variant") +
                                      ", and a set may have " + std::to_string(TileSet::mostVariants));
  for (int layer = 0; layer < layers; ++layer)
    if (std::none_of(set.tiles.begin(), set.tiles.end(), [&](const Tile& tile) { return tile.layer == layer; }))
      throw InputError("tiles.set", "it has no tile in use" + (layers > 1 ? " in layer " + std::to_string(layer) : ""));
  lowest = TileSet::highestLevel;
  highest = -TileSet::highestLevel;
  for (int index = 0; index < static_cast<int>(set.tiles.size()); ++index) {
    const Tile& tile = set.tiles[index];
    for (int turn = 0; turn < turnCount(set, tile); ++turn)
      for (int level = tile.lowest; level <= tile.highest; ++level) variants.push_back({index, turn, level});
    if (tile.layer > 0) continue;
    lowest = std::min(lowest, tile.lowest);
    highest = std::max(highest, tile.highest);
  }
}

TileSet tilesInUse(const GeneratorInput& input) {
  TileSet set = Options::of(input.settings).set->content;
  const std::string& chosen = Options::of(input.settings).subset;
  Names known;
  std::set<std::string> members;
  for (const auto& [name, tiles] : set.subsets)
    if (known.emplace_back(name) == chosen) members.insert(tiles.begin(), tiles.end());
  if (!chosen.empty() && !contains(known, chosen))
    throw InputError("tiles.subset", known.empty() ? "this set has no subsets" : unknownName("subset", chosen, known));
  std::set<std::string> disabled;
  for (const Piece& piece : input.kit->pieces)
    if (!piece.enabled) disabled.insert(piece.name);
  Names unused;
  for (const Tile& tile : set.tiles)
    if (disabled.contains(tile.pieceName()) || (!chosen.empty() && !members.contains(tile.name)))
      unused.push_back(tile.name);
  set.removeTiles(unused);
  return set;
}

std::shared_ptr<const Catalogue> Catalogue::of(const GeneratorInput& input) {
  return std::make_shared<const Catalogue>(tilesInUse(input));
}

int Catalogue::ownSide(Variant variant, int side) const {
  return (side - variants[variant].turn + 2 * set.grid.sides()) % set.grid.sides();
}

std::string Catalogue::nameOf(Variant variant) const {
  const Tile& tile = tileOf(variant);
  return tile.name + (turnCount(set, tile) > 1 ? " " + std::to_string(variants[variant].turn) : "") +
         (tile.lowest != tile.highest ? " at level " + std::to_string(variants[variant].elevation) : "");
}

} // namespace snapyard::tiles
