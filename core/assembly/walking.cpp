#include "core/assembly/walking.hpp"

#include "core/assembly/floor_plan.hpp"
#include "core/assembly/meeting.hpp"
#include "core/kit/piece_geometry.hpp"

#include <algorithm>

namespace snapyard {
namespace {

/// A piece's floor may reach this far past its colliders.
constexpr double floorOverhang = 1.5;
/// The widest gap at a join that is stepped over.
constexpr double widestSeam = 0.25;
/// Doorways face each other within this distance and these degrees.
constexpr double facingReach = 0.6;
constexpr double facingDegrees = 45;

const FloorPlan& planAt(const Map& map, std::uint32_t piece) { return floorPlanOf(*map.kit, map.pieces[piece].kind); }

void addSolids(const Map& map, const Placement& obstacle, const Pose& frame, std::vector<Box>& boxes) {
  const Pose relative{Transform(frame).toLocal(obstacle.pose.position), obstacle.pose.yaw - frame.yaw};
  for (const Box& box : floorPlanOf(*map.kit, obstacle.kind).solids()) boxes.push_back(placed(box, relative));
}

template <typename Test> std::vector<std::uint32_t> connectorsWhere(const Map& map, std::uint32_t piece, Test test) {
  std::vector<std::uint32_t> connectors;
  for (std::uint32_t connector = 0; connector < map.pieceAt(piece).connectors.size(); ++connector)
    if (test(Socket{piece, connector})) connectors.push_back(connector);
  return connectors;
}

/// Whether it is joined to more floor: to structure, or to a cap such as a balcony.
bool leadsOn(const Assembly& map, const Socket& socket) {
  if (!map.isUsed(socket)) return false;
  const std::uint32_t other = map.partnerOf(socket);
  const Role role = map.map().pieceAt(other).role;
  return role == Role::Structure ||
         (role == Role::Cap && planAt(map.map(), other).floorAt(map.map().joins[other - 1].b.connector));
}

/// Whether a connector of each, both used or both free, faces the other.
bool doorwaysFace(const Assembly& map, std::uint32_t first, std::uint32_t second, double gap, bool used) {
  const auto endsOf = [&](std::uint32_t piece) {
    std::vector<Meetings::End> ends;
    for (const std::uint32_t connector : connectorsWhere(map.map(), piece, [&](const Socket& socket) {
           return map.isUsed(socket) == used && (used || (map.connectorAt(socket).reserved.empty() &&
                                                          !closesItself(map.map().pieceAt(piece), socket.connector)));
         }))
      ends.push_back(Meetings::endOf(map.map().pieces[piece].pose, map.connectorAt({piece, connector}), gap));
    return ends;
  };
  const std::vector<Meetings::End> others = endsOf(second);
  for (const Meetings::End& own : endsOf(first))
    for (const Meetings::End& other : others)
      if (Meetings::meet(own, other, facingReach, facingDegrees)) return true;
  return false;
}

bool stepsOnTo(const Map& map, std::uint32_t from, std::uint32_t to) {
  const Transform ofFrom(map.pieces[from].pose);
  const Transform ofTo(map.pieces[to].pose);
  const FloorPlan& landing = planAt(map, to);
  const std::vector<Vec3>& steps = planAt(map, from).stepsOff();
  return std::any_of(steps.begin(), steps.end(),
                     [&](const Vec3& step) { return landing.isLandingAt(ofTo.toLocal(ofFrom(step))); });
}

} // namespace

std::vector<Box> obstaclesIn(const Assembly& map, std::uint32_t piece) {
  const Map& made = map.map();
  std::vector<std::uint32_t> near = map.piecesIn(map.boundsOf(made.pieces[piece]).grown(floorOverhang));
  for (const std::uint32_t connector : connectorsWhere(made, piece, [&](const Socket& own) { return map.isUsed(own); }))
    if (const auto other = map.partnerOf({piece, connector}); std::find(near.begin(), near.end(), other) == near.end())
      near.push_back(other);
  std::vector<Box> boxes;
  for (const std::uint32_t other : near)
    if (made.pieceAt(other).role != Role::Structure)
      addSolids(made, made.pieces[other], made.pieces[piece].pose, boxes);
  return boxes;
}

bool cutsPassage(const Assembly& map, const Placement& prop, std::uint32_t host) {
  const Map& made = map.map();
  Bounds bounds;
  for (const Box& box : floorPlanOf(*made.kit, prop.kind).solids())
    bounds.include(OrientedBox::of(placed(box, prop.pose)).bounds());
  if (bounds.empty()) return false;
  std::vector<std::uint32_t> near = map.piecesIn(bounds.grown(floorOverhang));
  if (std::find(near.begin(), near.end(), host) == near.end()) near.push_back(host);
  return std::any_of(near.begin(), near.end(), [&](std::uint32_t piece) {
    if (made.pieceAt(piece).role != Role::Structure) return false;
    std::vector<Box> added;
    addSolids(made, prop, made.pieces[piece].pose, added);
    const auto doorways = connectorsWhere(made, piece, [&](const Socket& socket) { return leadsOn(map, socket); });
    return planAt(made, piece).isCutBy(added, obstaclesIn(map, piece), doorways);
  });
}

bool canCross(const Map& map, const Join& join) {
  const auto a = planAt(map, join.a.piece).floorAt(join.a.connector);
  const auto b = planAt(map, join.b.piece).floorAt(join.b.connector);
  if (!a || !b) return false;
  const Pose doorway = map.poseOf(join.a);
  const Vec3 rise = Transform(map.pieces[join.b.piece].pose)(*b) - Transform(map.pieces[join.a.piece].pose)(*a);
  // The two places lie a little way inside their pieces, where stairs may have risen by another step.
  return std::abs(rise.y) <= 2 * FloorPlan::step &&
         Transform(doorway).toLocal(map.poseOf(join.b).position).z <= widestSeam;
}

std::optional<std::uint32_t> findShortcut(const Assembly& map, std::uint32_t piece, double gap,
                                          const std::function<bool(std::uint32_t)>& counts) {
  const Map& made = map.map();
  const double reach = std::abs(gap) + 2 * std::max(floorOverhang, map.connectorReach());
  for (const std::uint32_t other : map.piecesIn(map.boundsOf(made.pieces[piece]).grown(reach))) {
    if (other == piece || made.pieceAt(other).role != Role::Structure || !counts(other)) continue;
    if (doorwaysFace(map, piece, other, gap, false)) return other;
    // Floors are meant to adjoin at a join, and across a piece as thin as a door frame.
    const auto isJoin = [&](const Socket& own) { return map.isUsed(own) && map.partnerOf(own) == other; };
    if (!connectorsWhere(made, piece, isJoin).empty() || doorwaysFace(map, piece, other, gap, true)) continue;
    if (stepsOnTo(made, piece, other) || stepsOnTo(made, other, piece)) return other;
  }
  return std::nullopt;
}

Marker markerIn(const Map& map, std::uint32_t piece, std::optional<std::uint32_t> entrance,
                const std::vector<Box>& obstacles) {
  const Vec3 otherwise = entrance ? map.pieceAt(piece).connectors[*entrance].position : Vec3(0);
  return {piece,
          Transform(map.pieces[piece].pose)(planAt(map, piece).openSpot(entrance, obstacles).value_or(otherwise))};
}

} // namespace snapyard
