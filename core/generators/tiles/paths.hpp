#pragma once

#include "core/generators/tiles/barriers.hpp"
#include "core/generators/tiles/walkability.hpp"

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
  /// If there are any, the path stays inside them.
  std::optional<Rect> bounds;
  /// If it is not null, each step must be one that a walker can take.
  Walkability* walkability = nullptr;

  /// Nothing if the recipe asks for no path.
  static std::optional<PathQuery> of(const Options& options);
};

struct Path {
  /// Empty if none was found.
  std::vector<Cell> cells;
  double cost = 0;
  int steps = 0;
  /// None was found, but the search did not get to its end.
  bool gaveUp = false;
};

/// The cheapest path, by A*. A step costs the product of the costs of the tiles that it enters.
/// Nothing can enter a cell that holds `noVariant`.
Path findPath(const Catalogue& catalogue, const Ground& ground, const PathQuery& query);
/// A short line of cells that keeps to passable steps where that is no long way round, and never enters `barred`.
Path planPath(const Catalogue& catalogue, const Ground& ground, const PathQuery& query, const std::set<Cell>& barred);
/// For a line of cells that is known to be passable.
double costOf(const Catalogue& catalogue, const Ground& ground, const std::vector<Cell>& cells);

} // namespace snapyard::tiles
