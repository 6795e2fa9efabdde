#pragma once

#include "core/generators/graph/footprint.hpp"

namespace snapyard::graph {

/// Metres from one floor to the next.
inline constexpr double storey = 3.2;

/// A straight flight in plan. It rises along `along`.
struct Flight {
  Vec2 center{0};
  Vec2 along{0, 1};
  double run = 0;
  double width = 0;
  /// There is room to walk all round it, so that it blocks no door.
  bool roomy = false;

  Polygon outline(double margin = 0) const;
};

/// The clear floor that the steepest flight needs, with the way round it.
Vec2 smallestStairwell();
/// Whether `flightIn` gives it a flight that can be walked round.
bool holdsStairs(const Footprint& room);
/// The gentlest flight that fits, as near the middle as it can be. A room too small for any gets a ladder.
Flight flightIn(const Footprint& room);

} // namespace snapyard::graph
