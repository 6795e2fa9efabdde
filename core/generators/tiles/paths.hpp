#pragma once

#include "core/generators/tiles/catalogue.hpp"

#include <functional>
#include <set>

namespace snapyard::tiles {

struct PathQuery {
  /// Cells between its ends, at most.
  static constexpr int longest = 4000;

  Cell from;
  Cell to;
  /// The levels that one step may go up, and down.
  int climb = 1;
  int drop = 1;
  /// How many cells the search may expand.
  int mostSteps = 20'000;

  /// Nothing if the recipe asks for no path.
  static std::optional<PathQuery> of(const Settings& settings);
};

struct Path {
  /// Empty if none was found.
  std::vector<Cell> cells;
  double cost = 0;
  int steps = 0;
  /// None was found, but the search did not get to its end.
  bool gaveUp = false;
};

/// Gives the cells of a rectangle, and generates them if need be. Nothing can enter a cell that holds `noVariant`.
using Ground = std::function<Patch(const Rect&)>;

const Border* borderOf(const Catalogue& catalogue, Variant variant, int side);

/// The cheapest path, by A*. A step costs the product of the costs of the tiles that it enters.
Path findPath(const Catalogue& catalogue, const Ground& ground, const PathQuery& query);
/// A short line of cells that keeps to passable steps where that is no long way round, and never enters `barred`.
Path planPath(const Catalogue& catalogue, const Ground& ground, const PathQuery& query, const std::set<Cell>& barred);
/// For a line of cells that is known to be passable.
double costOf(const Catalogue& catalogue, const Ground& ground, const std::vector<Cell>& cells);

} // namespace snapyard::tiles
