#include "tests/unit/support/level_checker.hpp"

#include "core/kit/piece_geometry.hpp"

#include <algorithm>
#include <map>
#include <numbers>
#include <set>
#include <unordered_map>

namespace snapyard::test {
namespace {

constexpr double stride = 0.5;
/// Keeps the walker's places off the seams of pieces on a grid.
constexpr double latticeShift = 0.237;
constexpr double highestStep = 0.55;
constexpr double shoulder = 0.25;

Vec3 inWorld(const Pose& pose, const Vec3& point) {
  const double angle = pose.yaw * std::numbers::pi / 180;
  return pose.position + Vec3(point.x * std::cos(angle) + point.z * std::sin(angle), point.y,
                              point.z * std::cos(angle) - point.x * std::sin(angle));
}

int cellOf(double coordinate) { return static_cast<int>(std::lround((coordinate - latticeShift) / stride)); }

/// A map's solid triangles, by the cells of the lattice that they come near.
class Scenery {
public:
  struct Face {
    std::array<Vec3, 3> corners;
    std::uint32_t piece;
  };

  explicit Scenery(const Map& map) {
    std::map<std::uint32_t, Mesh> meshes;
    for (std::uint32_t piece = 0; piece < map.pieces.size(); ++piece) {
      if (map.pieceAt(piece).role == Role::Prop && !map.pieceAt(piece).solid) continue;
      const auto [entry, isNew] = meshes.try_emplace(map.pieces[piece].kind);
      if (isNew) entry->second = meshOf(map.pieceAt(piece));
      const Pose& pose = map.pieces[piece].pose;
      const Vec3 x = inWorld({{}, pose.yaw}, {1, 0, 0});
      const Vec3 z = inWorld({{}, pose.yaw}, {0, 0, 1});
      for (const Mesh::Triangle& triangle : entry->second.triangles) {
        Face face{entry->second.cornersOf(triangle), piece};
        for (Vec3& corner : face.corners) corner = pose.position + x * corner.x + Vec3(0, corner.y, 0) + z * corner.z;
        add(face);
      }
    }
  }

  /// Calls `visit(piece, hit, normal)` for each face near the cell that crosses the segment.
  template <typename Visit> void cross(const Vec3& from, const Vec3& to, int x, int z, Visit visit) const {
    const auto cell = cells_.find(keyOf(x, z));
    if (cell == cells_.end()) return;
    for (const std::uint32_t index : cell->second) {
      const auto& [a, b, c] = faces_[index].corners;
      const Vec3 normal = glm::cross(b - a, c - a);
      const double before = glm::dot(from - a, normal);
      const double after = glm::dot(to - a, normal);
      if ((before > 0) == (after > 0)) continue;
      const Vec3 hit = glm::mix(from, to, before / (before - after));
      const auto isInside = [&](const Vec3& p, const Vec3& q) {
        // Without the slack, a ray down the edge between two faces can miss both.
        return glm::dot(glm::cross(q - p, hit - p), normal) >= -1e-9 * glm::dot(normal, normal);
      };
      if (isInside(a, b) && isInside(b, c) && isInside(c, a)) visit(faces_[index].piece, hit, normal);
    }
  }

private:
  static std::int64_t keyOf(int x, int z) { return std::int64_t{x} * 1'000'003 + z; }

  void add(const Face& face) {
    const auto& [a, b, c] = face.corners;
    const Vec3 low = glm::min(a, glm::min(b, c)) - 0.01;
    const Vec3 high = glm::max(a, glm::max(b, c)) + 0.01;
    for (int x = cellOf(low.x); x <= cellOf(high.x); ++x)
      for (int z = cellOf(low.z); z <= cellOf(high.z); ++z)
        cells_[keyOf(x, z)].push_back(static_cast<std::uint32_t>(faces_.size()));
    faces_.push_back(face);
  }

  std::vector<Face> faces_;
  std::unordered_map<std::int64_t, std::vector<std::uint32_t>> cells_;
};

/// Every place that can be walked to from the start while all locks are open.
class Walk {
public:
  struct Place {
    int x;
    int z;
    double y;
    /// Whose floor it is.
    std::uint32_t piece;
    std::vector<std::size_t> next;

    Vec3 feet() const { return {x * stride + latticeShift, y, z * stride + latticeShift}; }
  };

  Walk(const Map& map, const Vec3& start) : map_(map), scenery_(map) {
    if (!standAt(cellOf(start.x), cellOf(start.z), start.y)) return;
    for (std::size_t done = 0; done < places.size(); ++done)
      for (const auto& [x, z] : {std::pair(1, 0), std::pair(-1, 0), std::pair(0, 1), std::pair(0, -1)})
        stepFrom(done, x, z);
  }

  /// The places reached without a step between the two pieces of any of these joins.
  std::vector<const Place*> reachedWithout(const std::vector<Join>& shut) const {
    std::vector<bool> seen(places.size());
    std::vector<const Place*> reached{places.data()};
    for (std::size_t done = 0; done < reached.size(); ++done) {
      for (const std::size_t next : reached[done]->next) {
        const auto isCrossed = [&](const Join& join) {
          return std::minmax(join.a.piece, join.b.piece) == std::minmax(reached[done]->piece, places[next].piece);
        };
        if (seen[next] || std::any_of(shut.begin(), shut.end(), isCrossed)) continue;
        seen[next] = true;
        reached.push_back(&places[next]);
      }
    }
    return reached;
  }

  std::vector<Place> places;
  /// A piece from which a step leads off the floor.
  std::optional<std::uint32_t> leak;
  /// Two pieces with floor in one place, away from any join of theirs.
  std::optional<std::pair<std::uint32_t, std::uint32_t>> doubled;

private:
  void stepFrom(std::size_t index, int x, int z) {
    const Place from{places[index].x, places[index].z, places[index].y, places[index].piece};
    const Vec3 ahead = Vec3(x, 0, z) * stride;
    bool barred = false;
    for (const double side : {-shoulder, 0.0, shoulder}) {
      for (const double height : {highestStep + 0.05, 1.4}) {
        const Vec3 start = from.feet() + Vec3(z * side, height, x * side);
        for (const int cell : {0, 1})
          scenery_.cross(start, start + ahead, from.x + cell * x, from.z + cell * z, [&](auto&&...) { barred = true; });
      }
    }
    // Rays along the step can pass on both sides of a thin wall.
    const Vec3 hips = from.feet() + ahead + Vec3(0, 1, 0);
    const Vec3 across = Vec3(z, 0, x) * (shoulder - 0.01);
    scenery_.cross(hips - across, hips + across, from.x + x, from.z + z, [&](auto&&...) { barred = true; });
    if (barred) return;
    if (const auto next = standAt(from.x + x, from.z + z, from.y)) {
      places[index].next.push_back(*next);
    } else {
      leak = from.piece;
    }
  }

  std::optional<std::size_t> standAt(int x, int z, double near) {
    Place place{x, z, near};
    const Vec3 reach(0, highestStep, 0);
    std::vector<std::pair<double, std::uint32_t>> floors;
    // The foot has some width, so it does not slip through the tenth of a millimetre between joined pieces.
    for (const Vec3& toe : {Vec3(0.003, 0, 0), Vec3(0, 0, 0.002), Vec3(-0.001, 0, -0.002)}) {
      if (!floors.empty()) break;
      const Vec3 at = place.feet() + toe;
      scenery_.cross(at + reach, at - reach, x, z, [&](auto piece, const Vec3& hit, const Vec3& normal) {
        if (normal.y > 0) floors.emplace_back(hit.y, piece);
      });
    }
    if (floors.empty()) return std::nullopt;
    std::tie(place.y, place.piece) = *std::max_element(floors.begin(), floors.end());
    const auto [entry, isNew] = indexes_.try_emplace({x, z, std::lround(place.y * 100)}, places.size());
    if (!isNew) return entry->second;
    for (const auto& [y, other] : floors)
      if (other != place.piece && isRoom(other) && isRoom(place.piece) && !isAtJoin(place, other))
        doubled = {place.piece, other};
    places.push_back(place);
    return entry->second;
  }

  bool isRoom(std::uint32_t piece) const { return map_.pieceAt(piece).role == Role::Structure; }

  bool isAtJoin(const Place& place, std::uint32_t other) const {
    constexpr double sharedWall = 0.65;
    return std::any_of(map_.joins.begin(), map_.joins.end(), [&](const Join& join) {
      if (std::minmax(join.a.piece, join.b.piece) != std::minmax(place.piece, other)) return false;
      const Pose& pose = map_.pieces[join.a.piece].pose;
      const Connector& connector = map_.pieceAt(join.a.piece).connectors[join.a.connector];
      const Vec3 outwards = inWorld({{}, pose.yaw + connector.heading}, {0, 0, 1});
      return std::abs(glm::dot(place.feet() - inWorld(pose, connector.position), outwards)) <= sharedWall;
    });
  }

  const Map& map_;
  Scenery scenery_;
  std::map<std::tuple<int, int, long>, std::size_t> indexes_;
};

std::string openDoorwayOf(const Map& map) {
  std::set<Socket> used;
  for (const Join& join : map.joins) used.insert({join.a, join.b});
  for (std::uint32_t piece = 0; piece < map.pieces.size(); ++piece)
    for (std::uint32_t own = 0; own < map.pieceAt(piece).connectors.size(); ++own)
      if (map.pieceAt(piece).role == Role::Structure && map.pieceAt(piece).connectors[own].reserved.empty() &&
          !used.contains({piece, own}))
        return "piece " + std::to_string(piece) + " has an open doorway";
  return "";
}

std::string flawOfLocks(const Map& map, const Walk& walk) {
  if (!map.locks.empty() && !map.goal) return "it has locks but no goal";
  std::vector<Join> shut;
  for (std::size_t index = map.locks.size(); index-- > 0;) {
    const Lock& lock = map.locks[index];
    for (const Walk::Place* place : walk.reachedWithout({map.joins[lock.join]}))
      if (place->piece == map.joins[lock.join].b.piece || (map.goal && place->piece == map.goal->piece))
        return "lock " + std::to_string(index) + " can be walked round";
    shut.push_back(map.joins[lock.join]);
    const std::vector<const Walk::Place*> before = walk.reachedWithout(shut);
    if (std::none_of(before.begin(), before.end(), [&](const Walk::Place* place) {
          return place->piece == lock.key.piece && glm::distance(place->feet(), lock.key.position) <= stride;
        }))
      return "key " + std::to_string(index) + " is out of reach";
  }
  return "";
}

} // namespace

std::string firstFlaw(const Map& map, bool sealed) {
  if (map.end.reason != EndReason::Complete) return map.end.message;
  if (std::string open = sealed ? openDoorwayOf(map) : ""; !open.empty()) return open;
  const Walk walk(map, map.start.value_or(Marker{}).position);
  if (walk.places.empty()) return "the start is not on a floor";
  if (walk.doubled)
    return "pieces " + std::to_string(walk.doubled->first) + " and " + std::to_string(walk.doubled->second) +
           " overlap";
  if (sealed && walk.leak) return "piece " + std::to_string(*walk.leak) + " has a hole";
  std::set<std::pair<std::uint32_t, std::uint32_t>> crossed;
  for (const Walk::Place& place : walk.places)
    for (const std::size_t next : place.next) crossed.emplace(place.piece, walk.places[next].piece);
  for (const auto& [a, b] : map.joins)
    if (map.pieceAt(b.piece).role == Role::Structure && !crossed.contains({a.piece, b.piece}))
      return "the join of pieces " + std::to_string(a.piece) + " and " + std::to_string(b.piece) + " is blocked";
  return flawOfLocks(map, walk);
}

} // namespace snapyard::test
