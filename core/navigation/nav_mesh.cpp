#include "core/navigation/nav_mesh.hpp"

#include <algorithm>

namespace snapyard::navigation {

std::vector<Vec3> Link::arc() const {
  constexpr int steps = 12;
  std::vector<Vec3> points;
  for (int step = 0; step <= steps; ++step) {
    const double along = static_cast<double>(step) / steps;
    // The fall comes late, so that the flight clears the edge of the higher floor.
    const double out = from.y >= to.y ? along : 1 - along;
    Vec3& point = points.emplace_back(glm::mix(from, to, along));
    point.y = std::max(from.y, to.y) - std::abs(from.y - to.y) * out * out * out * out + 4 * lift * out * (1 - out);
  }
  return points;
}

} // namespace snapyard::navigation
