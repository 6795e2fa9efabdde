#pragma once

#include "core/graph/figure.hpp"

namespace snapyard::graph {

/// Metres from one floor to the next.
inline constexpr double storey = 3.2;
/// A stairwell prefers forms at least this long and this large, which a flight with its landings mostly fits in.
inline constexpr double shortestStairwell = 5;
inline constexpr double smallestStairwell = 16;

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

/// The gentlest flight that fits, as near the middle as it can be. A room too small for any gets a ladder.
Flight flightIn(const Figure& room);

} // namespace snapyard::graph
