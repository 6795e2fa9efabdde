#pragma once

#include "core/geometry/pose.hpp"

#include <algorithm>
#include <cmath>
#include <vector>

// Small sums that give the same bits on every platform.
namespace snapyard::learn {

inline constexpr Vec3 up{0, 1, 0};

/// To the nearest `1 / parts`.
inline double roundedTo(double value, double parts) { return std::floor(value * parts + 0.5) / parts + 0.0; }
inline Vec3 roundedTo(const Vec3& point, double parts) {
  return {roundedTo(point.x, parts), roundedTo(point.y, parts), roundedTo(point.z, parts)};
}

inline Vec3 inPlan(const Vec3& vector) { return {vector.x, 0, vector.z}; }
/// A quarter turn of a level direction.
inline Vec3 across(const Vec3& direction) { return {direction.z, 0, -direction.x}; }
inline double widthInPlan(const Bounds& bounds) { return std::max(bounds.size().x, bounds.size().z); }

/// 0 if there are none.
inline double medianOf(std::vector<double> values) {
  std::sort(values.begin(), values.end());
  return values.empty() ? 0 : values[values.size() / 2];
}

/// In degrees, to a hundredth, or to a multiple of 7.5 if one is near. It bisects, as `atan2` differs between
/// platforms.
inline double headingOf(const Vec3& direction) {
  double heading = direction.x >= 0 ? 90 : 270;
  double step = 45;
  for (int halving = 0; halving < 18; ++halving, step /= 2)
    heading += glm::dot(direction, across(Turn::ofDegrees(heading).forward())) > 0 ? step : -step;
  const double usual = roundedTo(heading / 7.5, 1) * 7.5;
  return wrapDegrees(std::abs(heading - usual) < 0.3 ? usual : roundedTo(heading, 100));
}

} // namespace snapyard::learn
