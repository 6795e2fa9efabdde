#include "core/generators/snap/backtracking/markers.hpp"

#include "core/assembly/floor_plan.hpp"
#include "core/assembly/walking.hpp"
#include "core/generators/snap/backtracking/guard.hpp"
#include "core/generators/snap/model/level.hpp"

#include <algorithm>

namespace snapyard::snap {
namespace {

/// A piece is a room if it is this many times as wide as the map's narrowest.
constexpr double roomWidth = 1.5;

/// The connector by which a piece was joined. For the start, the one by which the path leaves it.
Socket entranceOf(const Map& map, const std::vector<std::uint32_t>& path, std::uint32_t piece) {
  return piece == 0 ? map.joins[path[1] - 1].a : map.joins[piece - 1].b;
}

/// How well a piece would do for a key. Earlier fields count for more.
struct KeyRank {
  bool reachable = false;
  bool offPath = false;
  bool room = false;
  bool deadEnd = false;
  int detour = -1;

  auto operator<=>(const KeyRank&) const = default;
};

void rankByFloor(const Map& map, const std::vector<std::uint32_t>& path, const std::vector<int>& zones,
                 std::vector<KeyRank>& ranks) {
  const auto planOf = [&](std::uint32_t piece) -> const FloorPlan& {
    return floorPlanOf(*map.kit, map.pieces[piece].kind);
  };
  std::vector<double> widths;
  double narrowest = std::numeric_limits<double>::infinity();
  for (std::uint32_t piece = 0; piece < map.pieces.size(); ++piece) {
    const double width = widths.emplace_back(planOf(piece).widthBehind(entranceOf(map, path, piece).connector));
    if (width > 0) narrowest = std::min(narrowest, width);
  }
  for (std::uint32_t piece = 0; piece < map.pieces.size(); ++piece) {
    KeyRank& rank = ranks[piece];
    rank.reachable = widths[piece] > 0;
    rank.room = widths[piece] >= roomWidth * narrowest;
    rank.offPath = rank.deadEnd = rank.detour > 0;
    if (piece == 0) continue;
    const Socket& exit = map.joins[piece - 1].a;
    ranks[exit.piece].deadEnd = false;
    if (zones[exit.piece] == zones[piece])
      rank.reachable = ranks[exit.piece].reachable && canCross(map, map.joins[piece - 1]) &&
                       planOf(exit.piece).connects(entranceOf(map, path, exit.piece).connector, exit.connector);
  }
}

/// Revision 1's place for a key, whatever is there.
Vec3 stepInsideDoorway(const Map& map, std::uint32_t piece) {
  constexpr double step = 1.5;
  const Pose doorway = map.poseOf(piece == 0 ? map.joins[0].a : map.joins[piece - 1].b);
  return doorway.position - Turn::ofDegrees(doorway.yaw).forward() * step;
}

} // namespace

void chooseKeyPieces(const Map& map, const std::vector<std::uint32_t>& path, std::vector<Lock>& locks, bool onFloor) {
  const std::vector<int> zones = lockZonesOf(map, locks);
  std::vector<KeyRank> ranks(map.pieces.size());
  for (const std::uint32_t piece : path) ranks[piece].detour = 0;
  for (const Join& join : map.joins)
    if (ranks[join.b.piece].detour < 0) ranks[join.b.piece].detour = ranks[join.a.piece].detour + 1;
  if (onFloor) rankByFloor(map, path, zones, ranks);
  std::vector<KeyRank> best(locks.size());
  for (std::uint32_t piece = 0; piece < map.pieces.size(); ++piece) {
    const auto zone = static_cast<std::size_t>(zones[piece]);
    if (zone == locks.size() || ranks[piece] <= best[zone]) continue;
    best[zone] = ranks[piece];
    locks[zone].key.piece = piece;
  }
}

Map takeMarkedMap(Assembly& map, std::vector<Lock> locks, const std::vector<std::uint32_t>& path, bool keysOnFloor) {
  const Map& tree = map.map();
  const auto markerAt = [&](std::uint32_t piece) {
    const bool hasEntrance = piece > 0 || !locks.empty();
    return markerIn(tree, piece, hasEntrance ? std::optional(entranceOf(tree, path, piece).connector) : std::nullopt,
                    obstaclesIn(map, piece));
  };
  for (Lock& lock : locks)
    lock.key.position = keysOnFloor ? markerAt(lock.key.piece).position : stepInsideDoorway(tree, lock.key.piece);
  const Marker start = markerAt(0);
  std::optional<Marker> goal;
  if (!locks.empty()) {
    goal = markerAt(path.back());
  } else if (std::any_of(tree.pieces.begin(), tree.pieces.end(),
                         [&](const Placement& each) { return tree.kit->pieces[each.kind].goal; })) {
    if (const std::uint32_t last = mainPathOf(tree).back(); tree.pieceAt(last).goal) goal = markerAt(last);
  }
  Map made = map.takeMap();
  made.start = start;
  made.goal = goal;
  made.locks = std::move(locks);
  return made;
}

} // namespace snapyard::snap
