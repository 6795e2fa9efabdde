#include "core/map/map.hpp"

#include "core/base/hash.hpp"

namespace snapyard {

Pose Map::poseOf(const Socket& socket) const {
  const Pose& pose = pieces[socket.piece].pose;
  const Connector& connector = pieceAt(socket.piece).connectors[socket.connector];
  return {Transform(pose)(connector.position), wrapDegrees(pose.yaw + connector.heading)};
}

std::string_view nameOf(EndReason reason) {
  constexpr std::array<std::string_view, 4> names{"complete", "stalled", "budget", "impossible"};
  return names[static_cast<std::size_t>(reason)];
}

std::string_view nameOf(Flaw::Kind kind) {
  constexpr std::array<std::string_view, 6> names{"overlap", "open", "blocked", "lock", "key", "floor"};
  return names[static_cast<std::size_t>(kind)];
}

std::string hashOf(const Map& map) {
  std::string own = map.details ? map.details->hash(map) : "";
  return own.empty() ? hashOfPlacements(map) : own;
}

std::string hashOfPlacements(const Map& map) {
  const auto steps = [](double value, double perUnit) {
    return static_cast<std::int64_t>(std::floor(value * perUnit + 0.5));
  };
  Hasher hasher;
  for (const Placement& placement : map.pieces) {
    hasher.add(map.kit->pieces[placement.kind].name);
    for (int axis = 0; axis < 3; ++axis) hasher.add(steps(placement.pose.position[axis], 10'000));
    hasher.add(steps(placement.pose.yaw, 1000) % 360'000);
  }
  return hasher.hex();
}

} // namespace snapyard
