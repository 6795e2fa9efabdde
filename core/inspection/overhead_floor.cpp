#include "core/inspection/overhead_floor.hpp"

#include "core/inspection/doorways.hpp"

#include <algorithm>

namespace snapyard::inspection {
namespace {

/// A kit allows a piece 256. More than this would bury its author's own in the editor.
constexpr std::size_t mostZones = 64;
/// Metres that a zone reaches over and under the navmesh that it is to remove.
constexpr double zoneHalfHeight = 0.25;

/// What is left of a convex outline within the bounds, in plan.
std::vector<Vec3> clippedInPlan(std::vector<Vec3> outline, const Bounds& bounds) {
  for (const int axis : {0, 2})
    for (const bool low : {true, false}) {
      const auto depthOf = [&](const Vec3& point) {
        return low ? point[axis] - bounds.low[axis] : bounds.high[axis] - point[axis];
      };
      std::vector<Vec3> kept;
      for (std::size_t corner = 0; corner < outline.size(); ++corner) {
        const Vec3& from = outline[corner];
        const Vec3& to = outline[(corner + 1) % outline.size()];
        if (depthOf(from) > 0) kept.push_back(from);
        if ((depthOf(from) > 0) != (depthOf(to) > 0))
          kept.push_back(glm::mix(from, to, depthOf(from) / (depthOf(from) - depthOf(to))));
      }
      outline = std::move(kept);
    }
  return outline;
}

/// A part of the navmesh that lies on one piece, in that piece's coordinates.
struct FloorPatch {
  Bounds bounds;
  double area = 0;
};

std::optional<FloorPatch> patchOn(PieceShape& shape, const std::vector<Vec3>& triangle) {
  const std::vector<Vec3> outline = clippedInPlan(triangle, shape.faceBounds());
  if (outline.size() < 3) return std::nullopt;
  FloorPatch patch;
  Vec3 middle(0);
  for (std::size_t corner = 0; corner < outline.size(); ++corner) {
    patch.bounds.include(outline[corner]);
    middle += outline[corner] / static_cast<double>(outline.size());
    if (corner >= 2)
      patch.area += glm::length(glm::cross(outline[corner - 1] - outline[0], outline[corner] - outline[0])) / 2;
  }
  for (const double floor : floorsIn(shape.columnAt({middle.x, middle.z})))
    if (std::abs(floor - middle.y) <= navmeshTolerance) return patch;
  return std::nullopt;
}

/// The navmesh on all copies of one kind of piece.
struct FloorOfKind {
  std::vector<Bounds> reached;
  std::vector<FloorPatch> stray;
};

std::set<std::uint32_t> regionsAtDoorways(Subject& subject, const Walkways& walkways) {
  Doorways doorways(subject, walkways);
  std::set<std::uint32_t> regions;
  for (std::uint32_t piece = 0; piece < subject.map.pieces.size(); ++piece)
    for (Socket socket{piece}; subject.isStructure(piece) && socket.connector < subject.connectorCount(piece);
         ++socket.connector)
      if (subject.partnerOf(socket) || subject.connectorAt(socket).reserved.empty())
        if (const auto footing = doorways.footingAt(socket)) regions.insert(walkways.regionOf(*footing));
  return regions;
}

std::map<std::uint32_t, FloorOfKind> floorsByKind(Subject& subject, const navigation::Surface& surface,
                                                  const std::set<std::uint32_t>& reached) {
  const Map& map = subject.map;
  std::vector<Bounds> boxes;
  for (std::uint32_t piece = 0; piece < map.pieces.size(); ++piece) {
    const Bounds& own = subject.shapeAt(piece).faceBounds();
    boxes.push_back(boundsAfter(own.empty() ? Bounds{Vec3(0), Vec3(0)} : own, Transform(map.pieces[piece].pose)));
  }
  const navigation::BoxTree tree(boxes);
  std::map<std::uint32_t, FloorOfKind> floors;
  for (const navigation::Surface::Triangle& triangle : surface.triangles) {
    Bounds around;
    for (const glm::vec3& corner : triangle.corners) around.include(surface.origin + Vec3(corner));
    around = around.grown(navmeshTolerance);
    tree.any([&](const Bounds& box) { return box.touches(around); },
             [&](std::uint32_t piece) {
               if (!boxes[piece].touches(around)) return false;
               const Transform toWorld(map.pieces[piece].pose);
               std::vector<Vec3> local;
               for (const glm::vec3& corner : triangle.corners)
                 local.push_back(toWorld.toLocal(surface.origin + Vec3(corner)));
               if (const auto patch = patchOn(subject.shapeAt(piece), local)) {
                 FloorOfKind& floor = floors[map.pieces[piece].kind];
                 reached.contains(triangle.region) ? floor.reached.push_back(patch->bounds)
                                                   : floor.stray.push_back(*patch);
               }
               return false;
             });
  }
  return floors;
}

/// Adds the box to one of the zones, or as a new one, if that can be done without touching floor that is reached.
bool addToZones(const Bounds& box, const navigation::BoxTree& tree, const std::vector<Bounds>& reached,
                std::vector<Bounds>& zones, std::size_t most) {
  const auto isClear = [&](const Bounds& zone) {
    return !tree.any([&](const Bounds& node) { return node.touches(zone); },
                     [&](std::uint32_t index) { return reached[index].touches(zone); });
  };
  if (!isClear(box)) return false;
  for (Bounds& zone : zones) {
    Bounds both = zone;
    both.include(box);
    if (!isClear(both)) continue;
    zone = both;
    return true;
  }
  if (zones.size() >= most) return false;
  zones.push_back(box);
  return true;
}

/// In whole twentieths of a metre, which read well in the editor and keep a link short.
Bounds roundedOutwards(const Bounds& box) {
  return {glm::floor(box.low * 20.0) / 20.0, glm::ceil(box.high * 20.0) / 20.0};
}

Zone excluding(const Bounds& box) {
  const auto tidy = [](const Vec3& vector) { return glm::floor(vector * 1000.0 + 0.5) / 1000.0; };
  return {{tidy(box.center()), tidy(box.size())}};
}

} // namespace

OverheadFloor findOverheadFloor(const Map& map, const navigation::Agent& agent, const navigation::Report& report) {
  OverheadFloor overhead;
  if (report.surface.regionAreas.size() < 2) return overhead;
  Subject subject(map, {});
  const std::set<std::uint32_t> reached = regionsAtDoorways(subject, Walkways(report.baked, agent));
  if (reached.empty()) return overhead;
  const double whole = navigation::walkableArea(report.surface);
  const Vec3 margin{2 * agent.radius, zoneHalfHeight, 2 * agent.radius};
  for (auto& [kind, floor] : floorsByKind(subject, report.surface, reached)) {
    double ground = floor.reached.empty() ? -std::numeric_limits<double>::infinity() : floor.reached.front().low.y;
    for (const Bounds& box : floor.reached) ground = std::min(ground, box.low.y);
    const auto placeOf = [](const FloorPatch& patch) {
      const auto& [low, high] = patch.bounds;
      return std::tie(low.y, low.x, low.z, high.y, high.x, high.z);
    };
    std::sort(floor.stray.begin(), floor.stray.end(),
              [&](const auto& a, const auto& b) { return placeOf(b) < placeOf(a); });
    const navigation::BoxTree tree(floor.reached);
    const std::size_t room = mostZones - std::min(mostZones, map.kit->pieces[kind].zones.size());
    std::vector<Bounds> zones;
    for (const auto& [bounds, area] : floor.stray)
      if (bounds.low.y > ground + agent.step &&
          addToZones(roundedOutwards({bounds.low - margin, bounds.high + margin}), tree, floor.reached, zones, room))
        overhead.share += area / whole;
    for (const Bounds& zone : zones) overhead.zones[kind].push_back(excluding(zone));
  }
  // Floor that two pieces share has been counted for each.
  double stray = 0;
  for (std::uint32_t region = 0; region < report.surface.regionAreas.size(); ++region)
    if (!reached.contains(region)) stray += report.surface.regionAreas[region] / whole;
  overhead.share = std::min(overhead.share, stray);
  return overhead;
}

Kit withoutOverheadFloor(Kit kit, const OverheadFloor& floor) {
  for (const auto& [kind, zones] : floor.zones)
    kit.pieces[kind].zones.insert(kit.pieces[kind].zones.end(), zones.begin(), zones.end());
  return kit;
}

} // namespace snapyard::inspection
