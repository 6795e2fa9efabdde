#pragma once

#include "core/base/json.hpp"
#include "core/generators/tiles/details.hpp"

#include <set>

// What the tile tests and the tile benchmarks share.
namespace snapyard::test {

inline const Names sampleSetNames{"Knots", "Circles", "Rooms", "Castle", "Circuit", "Summer", "FloorPlan"};

/// Each row and column of bends is fixed by its first cell, so all its variety comes from the background's lines.
inline constexpr const char* bendsOnly =
    R"({"tiles": [{"name": "bend", "borders": ["pipe", "pipe", "none", "none"]}]})";

/// A thousand different tiles of six borders that never turn, spread over all 1,296 that there could be.
inline Json thousandTiles() {
  Json set;
  for (int index = 0; index < 1000; ++index) {
    Json& tile = set["tiles"].emplace_back();
    tile["name"] = "t" + std::to_string(index);
    for (int side = 0, code = index * 625 % 1296; side < 4; ++side, code /= 6)
      tile["borders"].push_back(std::to_string(code % 6));
    tile["rotations"] = false;
  }
  return set;
}

/// The edges of a square map that are not among the pairs of a `.pairs.json` file.
inline int edgesNotAmong(const Json& pairs, const tiles::Details& details) {
  const tiles::Catalogue& catalogue = *details.catalogue;
  std::map<std::string, int> numbers;
  for (int variant = 0; variant < catalogue.count(); ++variant)
    numbers[catalogue.tileOf(variant).name + " " + std::to_string(catalogue.variants[variant].turn)] = variant;
  int bad = 0;
  for (const auto& [name, step] : {std::pair{"right", tiles::Cell{1, 0}}, {"down", tiles::Cell{0, 1}}}) {
    std::vector<bool> allowed(numbers.size() * numbers.size());
    for (const Json& pair : pairs[name]) allowed[numbers.at(pair[0]) * numbers.size() + numbers.at(pair[1])] = true;
    const tiles::Patch& cells = details.cells;
    for (int index = 0; index < cells.rect.area(); ++index)
      if (const tiles::Cell next = cells.rect.cellAt(index) + step; cells.rect.contains(next))
        bad += allowed[cells.values[index] * numbers.size() + *cells.at(next)] ? 0 : 1;
  }
  return bad;
}

} // namespace snapyard::test
