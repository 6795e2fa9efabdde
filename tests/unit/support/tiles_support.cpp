#include "tests/unit/support/tiles_support.hpp"

namespace snapyard::test {

using tiles::Cell;

Recipe tileRecipe(const std::string& set, const Names& edits) {
  return edited(recipeOf(R"({"generator": "tiles", "seed": 1, "tiles": {"set": )" +
                         (set.starts_with('{') ? set : '"' + set + '"') + "}}"),
                edits);
}

std::set<Cell> TileMap::badCells() const {
  const tiles::TileSet& set = details.catalogue->set;
  const std::vector<Cell> steps = set.grid.hex ? std::vector<Cell>{{1, 0}, {1, -1}, {0, -1}, {-1, 0}, {-1, 1}, {0, 1}}
                                               : std::vector<Cell>{{1, 0}, {0, -1}, {-1, 0}, {0, 1}};
  const auto sides = static_cast<int>(steps.size());
  const auto edge = [&](Cell cell, int layer, int side) {
    const int own = (side + sides - entryAt(cell, layer).turn) % sides;
    const tiles::Tile& tile = tileAt(cell, layer);
    return std::pair(&set.borders[tiles::indexOf(set.borders, tile.borders[own])],
                     entryAt(cell, layer).elevation + tile.heights[own]);
  };
  std::set<Cell> bad;
  for (int index = 0; index < details.cells.rect.area(); ++index) {
    const Cell cell = details.cells.rect.cellAt(index);
    for (int layer = 0; layer < details.cells.layers; ++layer) {
      const tiles::Tile& tile = tileAt(cell, layer);
      if (tile.layer != layer ||
          (layer > 0 && !tile.below.empty() && !set.fit(tile.below, tileAt(cell, layer - 1).top)))
        bad.insert(cell);
      for (int side = 0; side < sides / 2; ++side) {
        const Cell next = cell + steps[side];
        if (!details.cells.rect.contains(next)) continue;
        const auto [own, height] = edge(cell, layer, side);
        const auto [other, otherHeight] = edge(next, layer, side + sides / 2);
        if (!set.fit(own->name, other->name) || std::abs(height - otherHeight) > std::min(own->slack, other->slack))
          bad.insert({cell, next});
      }
    }
  }
  return bad;
}

double TileMap::shareOf(const std::string& tile) const {
  return 1.0 * details.tileCounts().at(tiles::indexOf(details.catalogue->set.tiles, tile)) / details.cells.rect.area();
}

} // namespace snapyard::test
