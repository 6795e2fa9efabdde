#pragma once

#include "core/navigation/agent.hpp"
#include "core/navigation/runs.hpp"

namespace snapyard::navigation {

/// Runs of successive rows whose ends lie along two straight lines. Lengths are in columns.
struct Trapezoid {
  /// Where a neighbour can be stepped to.
  struct Opening {
    int from;
    int to;
    std::uint32_t neighbor;
    /// The neighbour's run along it.
    std::uint32_t run;
  };
  struct Base {
    int z;
    int from;
    int to;
    /// From west to east.
    std::vector<Opening> openings;
  };

  /// Its runs, from north to south.
  std::vector<std::uint32_t> rows;
  Base north;
  Base south;
};

/// Every contact lies inside a trapezoid or becomes an opening, so straightening the outline never cuts or joins
/// anything.
std::vector<Trapezoid> trapezoidsOf(const Runs& floor, const Voxels& voxels);

} // namespace snapyard::navigation
