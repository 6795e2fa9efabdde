#include "core/generators/graph/design.hpp"

#include <algorithm>
#include <map>

namespace snapyard::graph {

std::vector<std::pair<int, int>> endsOfEdges(const Design& design) {
  std::map<std::string_view, int> indexOf;
  for (const Node& node : design.nodes) indexOf.emplace(node.id, indexOf.size());
  std::vector<std::pair<int, int>> ends;
  ends.reserve(design.edges.size());
  for (const Edge& edge : design.edges) ends.emplace_back(indexOf.at(edge.a), indexOf.at(edge.b));
  return ends;
}

std::optional<int> roomWith(const Design& design, RoomRole role) {
  for (int room = 0; room < std::ssize(design.nodes); ++room)
    if (design.nodes[room].role == role) return room;
  return std::nullopt;
}

bool hasMission(const Design& design) {
  const auto matters = [](const Node& node) {
    return node.role != RoomRole::None || !node.keys.empty() || node.exits > 0;
  };
  return std::any_of(design.nodes.begin(), design.nodes.end(), matters) ||
         std::any_of(design.edges.begin(), design.edges.end(), [](const Edge& edge) { return edge.isBarrier(); });
}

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
