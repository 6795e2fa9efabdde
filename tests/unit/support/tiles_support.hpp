#pragma once

#include "core/generators/tiles/details.hpp"
#include "tests/unit/support/support.hpp"

namespace snapyard::test {

/// `set` is a built-in name, or a set as JSON.
Recipe tileRecipe(const std::string& set, const Names& edits = {});

/// A small set as JSON, on squares or hexes. Some have lopsided borders, tiles that never turn, heights or two layers.
std::string randomTileSet(int seed);

/// A recipe's map, with its cells at hand.
struct TileMap {
  explicit TileMap(const Recipe& recipe) : map(generate(recipe)), details(tiles::Details::of(map)) {}

  const tiles::Tile& tileAt(tiles::Cell cell, int layer = 0) const {
    return details.catalogue->tileOf(details.cells.at(cell)[layer]);
  }
  const tiles::Catalogue::Entry& entryAt(tiles::Cell cell, int layer = 0) const {
    return details.catalogue->variants[details.cells.at(cell)[layer]];
  }
  /// The cells that break a rule with a neighbour or between layers, from the set as stated and not from its bit sets.
  std::set<tiles::Cell> badCells() const;
  double shareOf(const std::string& tile) const;

  Map map;
  const tiles::Details& details;
};

} // namespace snapyard::test
