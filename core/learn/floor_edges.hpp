#pragma once

#include "core/learn/probe.hpp"

namespace snapyard::learn {

/// A straight, level stretch at which floor ends.
struct FloorEdge {
  /// A unit vector, and the tidy heading that is nearest to it.
  Vec3 outward{0};
  double heading = 0;
  Vec3 middle{0};
  double length = 0;
};

/// Those long enough for the walker, at any angle and height, the longest first.
std::vector<FloorEdge> findFloorEdges(const Probe& probe);

} // namespace snapyard::learn
