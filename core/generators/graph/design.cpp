#include "core/generators/graph/design.hpp"

#include <algorithm>

namespace snapyard::graph {

std::optional<std::size_t> wallHolding(const Polygon& polygon, const DoorSegment& door) {
  for (std::size_t wall = 0; wall < polygon.size(); ++wall) {
    const Vec2 run = polygon[(wall + 1) % polygon.size()] - polygon[wall];
    const auto holds = [&](const Vec2& point) {
      const double share = std::clamp(glm::dot(point - polygon[wall], run) / glm::dot(run, run), 0.0, 1.0);
      return glm::distance(point, polygon[wall] + run * share) <= 1e-3;
    };
    if (holds(door.from) && holds(door.to)) return wall;
  }
  return std::nullopt;
}

std::string outlineProblem(const Polygon& polygon) {
  if (polygon.size() < 3 || polygon.size() > mostCorners)
    return "needs from 3 to " + std::to_string(mostCorners) + " corners";
  for (std::size_t wall = 0; wall < polygon.size(); ++wall)
    if (glm::distance(polygon[wall], polygon[(wall + 1) % polygon.size()]) < 0.01)
      return "has a wall under 1 cm long, after corner " + std::to_string(wall);
  return isSimple(polygon) ? "" : "crosses or touches itself, or encloses nothing";
}

} // namespace snapyard::graph
