#pragma once

#include <glm/common.hpp>
#include <glm/geometric.hpp>
#include <glm/vec2.hpp>
#include <glm/vec3.hpp>
#include <limits>

namespace snapyard {

/// Metres, right-handed, Y up. Doubles, so that the far end of a large map is as exact as its start.
using Vec3 = glm::dvec3;
/// A point of a plan: x and z.
using Vec2 = glm::dvec2;

/// An axis-aligned box, empty until it is given a point.
struct Bounds {
  Vec3 low{std::numeric_limits<double>::infinity()};
  Vec3 high{-std::numeric_limits<double>::infinity()};

  bool empty() const { return low.x > high.x; }
  Vec3 center() const { return (low + high) * 0.5; }
  Vec3 size() const { return high - low; }
  Bounds grown(double margin) const { return {low - margin, high + margin}; }

  void include(const Vec3& point) { include(Bounds{point, point}); }
  void include(const Bounds& other) {
    low = glm::min(low, other.low);
    high = glm::max(high, other.high);
  }

  bool touches(const Bounds& other) const {
    return low.x <= other.high.x && other.low.x <= high.x && low.z <= other.high.z && other.low.z <= high.z &&
           low.y <= other.high.y && other.low.y <= high.y;
  }
};

} // namespace snapyard
