#include "core/play/game.hpp"

#include "core/base/text.hpp"

namespace snapyard::play {
namespace {

// Metres.
/// How near a key or the goal counts as there, in plan and in height.
constexpr double reach = 1;
constexpr double heightReach = 1.5;
constexpr double widestDoorway = 30;
/// A door reaches this far into its posts, as the navmesh keeps clear of them.
constexpr double intoPosts = 0.5;

bool isAt(const Vec3& player, const Vec3& place) {
  const Vec3 apart = place - player;
  return std::abs(apart.y) <= heightReach && apart.x * apart.x + apart.z * apart.z <= reach * reach;
}

/// How far the floor goes on to one side in the door's plane.
double extentOf(const Transform& frame, navigation::Spot spot, double side, const navigation::Pathfinder& pathfinder) {
  constexpr double stride = 0.2;
  double extent = side * frame.toLocal(spot.position).x;
  while (extent < widestDoorway / 2) {
    spot = pathfinder.slide(spot, frame({side * (extent + stride), 0, 0}));
    const Vec3 local = frame.toLocal(spot.position);
    if (side * local.x < extent + stride / 2 || std::abs(local.z) > stride / 2) break;
    extent = side * local.x;
  }
  return side * (extent + intoPosts);
}

} // namespace

bool Door::isCrossedBy(const Vec3& from, const Vec3& to) const {
  const Vec3 a = frame.toLocal(from);
  const Vec3 b = frame.toLocal(to);
  if ((a.z > 0) == (b.z > 0)) return false;
  const Vec3 crossing = glm::mix(a, b, a.z / (a.z - b.z));
  return crossing.x >= left && crossing.x <= right && std::abs(crossing.y) <= heightReach;
}

std::vector<Door> doorsOf(const Map& map, const navigation::Pathfinder& pathfinder) {
  std::vector<Door> doors;
  for (const Barrier& barrier : barriersOf(map)) {
    Door& door = doors.emplace_back(Door{barrier, Transform(map.poseOf(map.joins[barrier.join].a)), -reach, reach});
    const auto sill = pathfinder.locate(door.frame.position, 2 * heightReach);
    if (!sill) continue;
    door.frame.position.y = sill->position.y;
    door.left = extentOf(door.frame, *sill, -1, pathfinder);
    door.right = extentOf(door.frame, *sill, 1, pathfinder);
  }
  return doors;
}

Game::Game(const Map& map, const navigation::Pathfinder& pathfinder)
    : map_(&map), mission_(missionOf(map)), doors_(doorsOf(map, pathfinder)), opened_(map.locks.size()),
      taken_(mission_.keys.size()), held_(mission_.keyKinds.size()) {}

bool Game::pass(const Door& door, bool fromA) {
  if (!(fromA ? door.barrier.passesFromA : door.barrier.passesFromB)) {
    news_ = "This door opens only from the other side.";
    return false;
  }
  const std::optional<std::uint32_t> lock = door.barrier.lock;
  if (!lock || opened_[*lock]) return true;
  const std::uint32_t kind = mission_.kindOfLock[*lock];
  const auto& [name, spent] = mission_.keyKinds[kind];
  if (held_[kind] == 0) {
    news_ = "This door needs the key " + inQuotes(name) + ".";
    return false;
  }
  held_[kind] -= spent ? 1 : 0;
  news_ = "The key " + inQuotes(name) + " opens the door" + (spent ? ", and is used up." : ".");
  opened_[*lock] = true;
  return true;
}

bool Game::step(const Vec3& from, const Vec3& to) {
  for (const Door& door : doors_)
    if (door.isCrossedBy(from, to) && !pass(door, door.frame.toLocal(from).z <= 0)) return false;
  // Nothing is reached through a door that is shut.
  const auto isReached = [&](const Vec3& place) {
    return isAt(to, place) &&
           std::none_of(doors_.begin(), doors_.end(), [&](const Door& door) { return door.isCrossedBy(to, place); });
  };
  for (std::size_t key = 0; key < taken_.size(); ++key) {
    const auto& [place, kind] = mission_.keys[key];
    if (taken_[key] || !isReached(place.position)) continue;
    taken_[key] = true;
    ++held_[kind];
    news_ = "You have the key " + inQuotes(mission_.keyKinds[kind].name) + ".";
  }
  finished_ = finished_ || (map_->goal && isReached(map_->goal->position));
  return true;
}

std::string Game::keysInWords() const {
  Names keys;
  for (std::size_t kind = 0; kind < held_.size(); ++kind)
    if (held_[kind] > 0)
      keys.push_back(mission_.keyKinds[kind].name + (held_[kind] > 1 ? " × " + std::to_string(held_[kind]) : ""));
  return join(keys, ", ");
}

} // namespace snapyard::play
