#pragma once

#include "core/navigation/surface.hpp"

// Section III-D of the paper. Two points can each reach the other exactly when they lie in one
// region, so counting points per region gives the same figures as a query for every pair.
namespace snapyard::navigation {

struct Point {
  Vec3 position;
  std::uint32_t region;
};

struct Metrics {
  /// The paper's c: the share of pairs of points that a path joins.
  double connectivity = 0;
  /// The paper's A_r: the share of the largest region.
  double largestRegion = 0;
  int regions = 0;
  /// Which region that is.
  std::uint32_t mainRegion = 0;
};

/// Uniform by area. A longer list begins with the shorter one. Empty if nothing is walkable.
std::vector<Point> scatterPoints(const Surface& surface, int count, std::int32_t seed);

/// As the points see it: a region counts only if it holds one.
Metrics measure(const std::vector<Point>& points);
/// What those figures tend to as the points grow in number.
Metrics measureByArea(const Surface& surface);
double walkableArea(const Surface& surface);

} // namespace snapyard::navigation
