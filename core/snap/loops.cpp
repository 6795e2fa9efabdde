#include "core/snap/loops.hpp"

#include "core/geometry/broad_phase.hpp"

namespace snapyard::snap {
namespace {

constexpr double reach = 0.05;
constexpr double degrees = 1;

struct OpenConnector {
  Socket socket;
  /// Halfway across the gap.
  Vec3 meeting;
  double heading;
  bool joined = false;
};

} // namespace

void closeLoops(Map& map, const MatchingRules& rules, double gap) {
  std::vector<std::vector<bool>> used;
  for (std::size_t piece = 0; piece < map.pieces.size(); ++piece)
    used.emplace_back(map.pieceAt(piece).connectors.size());
  for (const Join& join : map.joins) used[join.a.piece][join.a.connector] = used[join.b.piece][join.b.connector] = true;
  const auto connectorAt = [&](const Socket& socket) { return map.pieceAt(socket.piece).connectors[socket.connector]; };

  std::vector<OpenConnector> open;
  BroadPhase space(Vec3(1));
  for (std::uint32_t piece = 0; piece < map.pieces.size(); ++piece) {
    for (std::uint32_t connector = 0; connector < used[piece].size(); ++connector) {
      if (used[piece][connector]) continue;
      const Pose pose = map.poseOf({piece, connector});
      const OpenConnector own{
          {piece, connector}, pose.position + Turn::ofDegrees(pose.yaw).forward() * (gap / 2), pose.yaw};
      const Bounds place{own.meeting, own.meeting};
      const bool joined = space.any(place.grown(reach), [&](std::uint32_t index) {
        OpenConnector& other = open[index];
        if (other.joined || other.socket.piece == piece || glm::distance(other.meeting, own.meeting) > reach)
          return false;
        if (std::abs(wrapDegrees(other.heading - own.heading) - 180) > degrees) return false;
        if (!rules.match(connectorAt(other.socket), connectorAt(own.socket))) return false;
        map.joins.push_back({other.socket, own.socket});
        return other.joined = true;
      });
      if (joined) continue;
      open.push_back(own);
      space.add(place);
    }
  }
}

} // namespace snapyard::snap
