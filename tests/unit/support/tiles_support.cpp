#include "tests/unit/support/tiles_support.hpp"

#include "core/base/json.hpp"
#include "core/base/random.hpp"

namespace snapyard::test {

using tiles::Cell;

Recipe tileRecipe(const std::string& set, const Names& edits) {
  return edited(recipeOf(R"({"generator": "tiles", "seed": 1, "tiles": {"set": )" +
                         (set.starts_with('{') ? set : '"' + set + '"') + "}}"),
                edits);
}

std::string randomTileSet(int seed) {
  Random random(seed * 7919 + 1);
  const auto chance = [&](int inTen) { return random.between(0, 10) < inTen; };
  const int sides = chance(3) ? 6 : 4;
  const bool hilly = chance(2);
  Json set = parseJson(R"({"borders": ["a", "b", "c", {"name": "in", "fits": ["out"]}, {"name": "out", "fits": []}]})");
  set["grid"] = sides == 6 ? "hex" : "square";
  const Names lines = chance(3) ? Names{"b", "in", "out"} : Names{"b", "b", "c"};
  if (chance(8)) set["tiles"].push_back({{"name", "plain"}, {"borders", "a"}, {"weight", 4}});
  for (int count = random.between(1, 6); count > 0; --count) {
    Names borders(sides, "a");
    const int first = random.between(0, sides);
    borders[first] = lines[random.below(3)];
    if (chance(4)) borders[(first + sides / 2) % sides] = borders[first] == "in" ? "out" : borders[first];
    for (std::string& border : borders)
      if (border == "a" && chance(2)) border = lines[random.below(3)];
    Json& tile = set["tiles"].emplace_back(Json{{"name", "t" + std::to_string(count)}, {"borders", borders}});
    tile["weight"] = std::array{0.1, 1.0, 3.0}[random.below(3)];
    if (chance(2)) tile["rotations"] = false;
    for (int side = 0; side < sides && hilly; ++side) tile["heights"].push_back(chance(2) ? 1 : 0);
  }
  for (Json& tile : set["tiles"])
    if (hilly) tile["elevation"] = std::vector{0, 1};
  if (chance(2)) {
    set["tiles"][0]["top"] = "c";
    set["tiles"].push_back({{"name", "air"}, {"borders", "a"}, {"layer", 1}, {"piece", ""}});
    set["tiles"].push_back({{"name", "fence"}, {"borders", Names(sides, "a")}, {"layer", 1}, {"below", "c"}});
    set["tiles"].back()["borders"][0] = set["tiles"].back()["borders"][sides / 2] = "b";
  }
  return compactJson(set);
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
