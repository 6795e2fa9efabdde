#include "core/inspection/gates.hpp"

#include <algorithm>

#include "core/map/mission.hpp"

namespace snapyard::inspection {
namespace {

using navigation::Link;
using navigation::PolygonGraph;

constexpr std::uint32_t unvisited = UINT32_MAX;
// Metres.
/// Doorways often lie on the edge between two polygons. A gate just beside that cuts one of them cleanly.
constexpr double offTheGrid = 0.0137;
/// How far the floor under a gate may be from the mean of the floors on its two sides.
constexpr double sillTolerance = 1.2;
/// Stretches of floor that are no further apart are one doorway.
constexpr double seamWidth = 0.05;

/// Where a polygon crosses the plane of a door.
struct Sill {
  double left;
  double right;
  std::uint32_t polygon;

  auto operator<=>(const Sill&) const = default;
};

/// Where a stretch in a door's coordinates crosses its plane.
std::optional<Vec3> crossingOfPlane(const Vec3& from, const Vec3& to) {
  if ((from.z > 0) == (to.z > 0)) return std::nullopt;
  return glm::mix(from, to, from.z / (from.z - to.z));
}

/// From left to right.
std::vector<Sill> sillsOf(const Walkways& walkways, const Transform& door, double halfWidth) {
  std::vector<Sill> sills;
  const Bounds plane = OrientedBox{door.position, {halfWidth, sillTolerance, 0}, door.turn}.bounds();
  for (const std::uint32_t polygon : walkways.polygonsIn(plane)) {
    Bounds across;
    for (const PolygonGraph::Edge& edge : walkways.graph().edgesOf(polygon))
      if (const auto crossing = crossingOfPlane(door.toLocal(edge.from), door.toLocal(edge.to)))
        across.include(*crossing);
    // Floor that goes on past both pieces leads round any door between them.
    if (across.empty() || across.low.x < -halfWidth || across.high.x > halfWidth) continue;
    if (std::abs(walkways.graph().nearestOn(polygon, door(across.center())).y - door.position.y) <= sillTolerance)
      sills.push_back({across.low.x, across.high.x, polygon});
  }
  std::sort(sills.begin(), sills.end());
  return sills;
}

/// The unbroken floor that is nearest to the middle. If that is to one side, as beside a pillar, the doorway is taken
/// to reach as far to the other.
std::pair<double, double> doorwayAmong(const std::vector<Sill>& sills) {
  std::vector<std::pair<double, double>> stretches;
  for (const Sill& sill : sills) {
    if (stretches.empty() || sill.left > stretches.back().second + seamWidth)
      stretches.emplace_back(sill.left, sill.right);
    stretches.back().second = std::max(stretches.back().second, sill.right);
  }
  const auto offCentre = [](const auto& stretch) { return std::max(stretch.first, -stretch.second); };
  const auto [left, right] = *std::min_element(
      stretches.begin(), stretches.end(), [&](const auto& a, const auto& b) { return offCentre(a) < offCentre(b); });
  const double furthest = std::max(-left, right);
  std::pair<double, double> doorway{left, right};
  for (const auto& [from, to] : stretches)
    if (from < furthest && to > -furthest) doorway = {std::min(doorway.first, from), std::max(doorway.second, to)};
  return doorway;
}

} // namespace

Gates::Gates(Subject& subject, const Walkways& walkways, Doorways& doorways) : walkways_(walkways) {
  const Map& map = subject.map;
  for (const Barrier& barrier : barriersOf(map)) {
    const Join& join = map.joins[barrier.join];
    Transform door(map.poseOf(join.a));
    door.position = (door.position + map.poseOf(join.b).position) / 2.0 + door.turn.forward() * offTheGrid;
    double halfWidth = 0;
    Bounds floors;
    for (const Socket& end : {join.a, join.b}) {
      if (const auto footing = doorways.footingAt(end)) floors.include(footing->position);
      const Bounds& own = subject.shapeAt(end.piece).faceBounds();
      if (own.empty()) continue;
      const Transform toWorld(map.pieces[end.piece].pose);
      const Bounds atDoor = boundsAfter(own, {door.toLocal(toWorld.position), toWorld.turn * door.turn.inverse()});
      halfWidth = std::max({halfWidth, -atDoor.low.x, atDoor.high.x});
    }
    if (!floors.empty()) door.position.y = floors.center().y;
    addGate(door, halfWidth);
  }
}

void Gates::addGate(const Transform& door, double halfWidth) {
  const std::vector<Sill> sills = sillsOf(walkways_, door, halfWidth);
  // A join that is crossed only by a jump has no sill.
  const auto [left, right] = sills.empty() ? std::pair(-halfWidth, halfWidth) : doorwayAmong(sills);
  for (const Sill& sill : sills)
    if (sill.left >= left && sill.right <= right)
      gatesOfPolygon_[sill.polygon].push_back(static_cast<std::uint32_t>(gates_.size()));
  // The navmesh keeps the walker's radius from the doorposts.
  const double margin = 2 * walkways_.agent.radius;
  gates_.push_back({door, left - margin, right + margin});
}

void Gates::flood(const Footing& from, const std::vector<bool>& shut) {
  shut_ = shut;
  visitOfPolygon_.assign(walkways_.graph().size(), unvisited);
  visitOfPart_.clear();
  visits_.clear();
  const auto enter = [&](const Footing& footing, const Link* lastLeap) {
    if (wasReached(footing)) return;
    const auto index = static_cast<std::uint32_t>(visits_.size());
    (gatesAcross(footing.polygon).empty() ? visitOfPolygon_[footing.polygon] : visitOfPart_[partAt(footing)]) = index;
    visits_.push_back({footing, lastLeap});
  };
  enter(from, nullptr);
  // All that can be walked to comes before each leap, so that no leap is blamed that is not needed.
  std::vector<const Link*> leaps;
  for (std::size_t next = 0, nextLeap = 0; next < visits_.size() || nextLeap < leaps.size();) {
    if (next == visits_.size()) {
      const Link* link = leaps[nextLeap++];
      enter({link->to, link->toPolygon}, link);
      continue;
    }
    const Visit visit = visits_[next++];
    for (const PolygonGraph::Edge& edge : walkways_.graph().edgesOf(visit.footing.polygon))
      if (edge.beyond != PolygonGraph::none)
        if (const auto point = pointWithin(visit.footing, edge.from, edge.to))
          enter({*point, edge.beyond}, visit.lastLeap);
    for (const Link& link : walkways_.linksFrom(visit.footing.polygon))
      if (pointWithin(visit.footing, link.from, link.from) && !isBarred(link)) leaps.push_back(&link);
  }
}

bool Gates::wasReached(const Footing& footing) const { return visitAt(footing) != unvisited; }

const Link* Gates::leapBefore(const Footing& footing) const { return visits_[visitAt(footing)].lastLeap; }

std::uint32_t Gates::visitAt(const Footing& footing) const {
  if (gatesAcross(footing.polygon).empty()) return visitOfPolygon_[footing.polygon];
  const auto found = visitOfPart_.find(partAt(footing));
  return found == visitOfPart_.end() ? unvisited : found->second;
}

Gates::Part Gates::partAt(const Footing& footing) const {
  Part part{footing.polygon, {}};
  for (const std::uint32_t gate : gatesAcross(footing.polygon))
    if (shut_[gate]) part.second.push_back(gates_[gate].door.toLocal(footing.position).z > 0);
  return part;
}

std::optional<Vec3> Gates::pointWithin(const Footing& footing, Vec3 from, Vec3 to) const {
  for (const std::uint32_t gate : gatesAcross(footing.polygon)) {
    if (!shut_[gate]) continue;
    const Transform& door = gates_[gate].door;
    const bool beyond = door.toLocal(footing.position).z > 0;
    const bool startsWithin = (door.toLocal(from).z > 0) == beyond;
    if (const auto crossing = crossingOfPlane(door.toLocal(from), door.toLocal(to)))
      (startsWithin ? to : from) = door(*crossing);
    else if (!startsWithin)
      return std::nullopt;
  }
  return (from + to) / 2.0;
}

bool Gates::isBarred(const Link& link) const {
  for (std::size_t index = 0; index < gates_.size(); ++index) {
    const auto& [door, left, right] = gates_[index];
    const auto crossing = shut_[index] ? crossingOfPlane(door.toLocal(link.from), door.toLocal(link.to)) : std::nullopt;
    // A leap crosses at the height of its higher end.
    const double feet = std::max(link.from.y, link.to.y) - door.position.y;
    if (crossing && crossing->x >= left && crossing->x <= right && feet > -sillTolerance &&
        feet < walkways_.agent.height)
      return true;
  }
  return false;
}

std::span<const std::uint32_t> Gates::gatesAcross(std::uint32_t polygon) const {
  const auto found = gatesOfPolygon_.find(polygon);
  return found == gatesOfPolygon_.end() ? std::span<const std::uint32_t>() : found->second;
}

} // namespace snapyard::inspection
