#include "core/inspection/doorways.hpp"

#include <algorithm>

namespace snapyard::inspection {
namespace {

constexpr int probesInwards = 16;
/// Metres. A face with another this close over it is buried.
constexpr double leastRoomOverAFloor = 0.6;

} // namespace

std::vector<double> floorsIn(const Column& column) {
  std::vector<double> floors;
  for (auto face = column.begin(); face != column.end(); ++face) {
    const auto above =
        std::find_if(face, column.end(), [&](const Crossing& other) { return other.height > face->height; });
    if (!face->facesDown && (above == column.end() || above->height - face->height > leastRoomOverAFloor))
      floors.push_back(face->height);
  }
  return floors;
}

const std::vector<Doorways::FloorPoint>& Doorways::floorBehind(const Socket& socket) {
  const auto [entry, isNew] = floors_.try_emplace({subject_.map.pieces[socket.piece].kind, socket.connector});
  std::vector<FloorPoint>& floor = entry->second;
  if (!isNew) return floor;
  for (const double aside : {0.0, 0.5, -0.5, 1.0, -1.0, 2.0, -2.0})
    if (floor.empty()) floor = followFloor(subject_.shapeAt(socket.piece), subject_.connectorAt(socket), aside);
  return floor;
}

std::vector<Doorways::FloorPoint> Doorways::followFloor(PieceShape& shape, const Connector& connector,
                                                        double aside) const {
  const Transform doorway({connector.position, connector.heading});
  const double stride = std::max(walkways_.agent.radius, 0.125);
  const auto depthOf = [&](int probe) { return (probe + 0.5) * stride; };
  const auto pointOf = [&](int probe) { return doorway({aside, 0, -depthOf(probe)}); };

  // The doorway's floor is the one nearest to the connector, which more often floats over it than lies under it.
  std::array<std::vector<double>, probesInwards> floors;
  double leastCost = std::numeric_limits<double>::infinity();
  double height = 0;
  int first = probesInwards;
  for (int probe = 0; probe < probesInwards; ++probe) {
    floors[probe] = floorsIn(shape.columnAt({pointOf(probe).x, pointOf(probe).z}));
    for (const double floor : floors[probe]) {
      const double rise = floor - connector.position.y;
      const double cost = (rise > 0 ? 3 * rise : -rise) + 2 * depthOf(probe);
      if (cost < leastCost) std::tie(leastCost, height, first) = std::tuple(cost, floor, probe);
    }
  }

  const double steepestRise = std::max(2 * stride, walkways_.agent.step) + 0.05;
  std::vector<FloorPoint> points;
  for (int probe = first; probe < probesInwards; ++probe) {
    const auto nearest = std::min_element(floors[probe].begin(), floors[probe].end(), [&](double a, double b) {
      return std::abs(a - height) < std::abs(b - height);
    });
    if (nearest == floors[probe].end() || std::abs(*nearest - height) > steepestRise) continue;
    height = *nearest;
    points.push_back({{pointOf(probe).x, height, pointOf(probe).z}, depthOf(probe)});
  }
  return points;
}

std::optional<Footing> Doorways::footingAt(const Socket& socket) {
  const std::vector<FloorPoint>& floor = floorBehind(socket);
  const Transform toWorld(subject_.map.pieces[socket.piece].pose);
  const double radius = walkways_.agent.radius;
  const auto footingOf = [&](const FloorPoint& point) {
    const double sideways = std::min(0.9 * point.depth, 3 * radius);
    return walkways_.nearestFooting(toWorld(point.position), {sideways, navmeshTolerance, navmeshTolerance});
  };
  // Deep enough to be past a wall that shuts the doorway. Only a piece as thin as a door frame has no floor there.
  const auto inside =
      std::find_if(floor.begin(), floor.end(), [&](const auto& point) { return point.depth > 2 * radius; });
  for (auto point = inside; point != floor.end(); ++point)
    if (const auto footing = footingOf(*point)) return footing;
  for (auto point = std::make_reverse_iterator(inside); point != floor.rend(); ++point)
    if (const auto footing = footingOf(*point)) return footing;
  return std::nullopt;
}

Bounds Doorways::boundsOf(std::uint32_t piece) {
  const Bounds& own = subject_.shapeAt(piece).faceBounds();
  return own.empty() ? own : boundsAfter(own, Transform(subject_.map.pieces[piece].pose));
}

} // namespace snapyard::inspection
