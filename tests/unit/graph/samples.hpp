#pragma once

#include "core/base/random.hpp"
#include "core/export/map_json.hpp"
#include "core/generators/graph/graph.hpp"
#include "core/generators/graph/options.hpp"
#include "tests/unit/graph/layout_checker.hpp"

#include <numeric>

// Graphs of any size, and the way from a map to the checker, for tests and benchmarks.
namespace snapyard::test {

using Pairs = std::vector<std::pair<int, int>>;

/// Rooms named by their numbers, with the standard blocks.
inline Recipe graphOf(int rooms, const Pairs& edges) {
  Recipe recipe(graph::generator());
  std::vector<int> nodes(static_cast<std::size_t>(rooms));
  std::iota(nodes.begin(), nodes.end(), 0);
  recipe.input.settings.read(Field(Json{{"nodes", nodes}, {"edges", edges}}, "graph"));
  return recipe;
}

/// A random spanning tree of a grid, and `cycles` more of the grid's edges.
inline Pairs maze(int columns, int rows, int cycles, std::int32_t seed) {
  Random random(seed);
  Pairs grid;
  for (int cell = 0; cell < columns * rows; ++cell) {
    if (cell % columns > 0) grid.emplace_back(cell - 1, cell);
    if (cell >= columns) grid.emplace_back(cell - columns, cell);
  }
  for (std::size_t left = grid.size(); left > 1; --left) std::swap(grid[left - 1], grid[random.below(left)]);
  std::vector<int> part(static_cast<std::size_t>(columns * rows));
  std::iota(part.begin(), part.end(), 0);
  Pairs edges;
  Pairs spare;
  for (const auto& [a, b] : grid) {
    (part[a] != part[b] ? edges : spare).emplace_back(a, b);
    std::replace(part.begin(), part.end(), +part[a], +part[b]);
  }
  for (; cycles > 0 && !spare.empty(); --cycles) {
    std::swap(spare[random.below(spare.size())], spare.back());
    edges.push_back(spare.back());
    spare.pop_back();
  }
  return edges;
}

/// Each room hangs on one of the `window` before it that has under four neighbours. The wider, the bushier.
inline Pairs tree(int rooms, int window, std::int32_t seed) {
  Random random(seed);
  Pairs edges;
  std::vector<int> degree(static_cast<std::size_t>(rooms));
  for (int room = 1; room < rooms;) {
    const int parent = random.between(std::max(0, room - window), room);
    if (degree[parent] == 4) continue;
    ++degree[parent];
    ++degree[room];
    edges.emplace_back(parent, room++);
  }
  return edges;
}

/// The recipe's block, with the example's lists spelled out where it uses them.
inline Json graphJsonOf(const Recipe& recipe) {
  Settings settings = recipe.input.settings;
  graph::writeDesign(graph::readDesign(settings), settings);
  return settings.toJson();
}

inline Json mapJsonOf(const Map& map) { return Json::parse(mapToJsonText({map})); }

/// What is wrong with the map, a fault to a line.
inline std::string faultsOf(const Json& graph, const Map& map) {
  const Json json = mapJsonOf(map);
  return join(layout::Checker(graph, json, false).faults, "\n");
}

} // namespace snapyard::test
