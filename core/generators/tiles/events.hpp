#pragma once

#include "core/generators/tiles/grid.hpp"

#include <array>
#include <variant>

// What a tile world's trace records.
namespace snapyard::tiles {

struct Started {
  /// For each cell.
  int candidates;
};

struct Placed {
  Cell cell;
  /// Of its ground.
  Variant variant;
  /// No tile fitted, and this was the best fit.
  bool conflict;
  /// How many it was drawn from, or 0 once the trace is too long for them to be kept.
  int candidates;
};

/// A cell loses the candidates that nothing left in its neighbour fits.
struct StruckOut {
  Cell cell;
  Cell neighbor;
  int before;
  int after;
  /// The first few that it lost.
  std::array<Variant, 3> lost;
};

struct Finished {};

using Event = std::variant<Started, Placed, StruckOut, Finished>;

} // namespace snapyard::tiles
