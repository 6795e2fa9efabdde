#include "core/generators/graph/mission_marks.hpp"

#include "core/assembly/walking.hpp"

#include <map>

namespace snapyard::graph {
namespace {

class MissionMarker {
public:
  MissionMarker(Map& map, Mission& mission, const Design& design, const Plan& plan, const ObstaclesIn& obstaclesIn)
      : map_(map), mission_(mission), design_(design), plan_(plan), obstaclesIn_(obstaclesIn),
        joinsAt_(plan.rooms.size()) {
    for (std::uint32_t piece = 0; piece < plan.rooms.size(); ++piece)
      if (!plan.rooms[piece].inserted) pieceOf_[plan.rooms[piece].node] = piece;
    for (std::uint32_t index = 0; index < map.joins.size(); ++index)
      if (const auto& [a, b] = map.joins[index]; std::max(a.piece, b.piece) < plan.rooms.size())
        for (const Socket& end : {a, b}) joinsAt_[end.piece].push_back(index);
  }

  void markRooms() {
    const Node& start = design_.nodes[roomWith(design_, RoomRole::Start).value_or(0)];
    for (const Node& node : design_.nodes) {
      const auto found = pieceOf_.find(node.id);
      if (found == pieceOf_.end()) continue;
      const std::uint32_t piece = found->second;
      std::vector<Box> obstacles = obstaclesIn_ ? obstaclesIn_(piece) : std::vector<Box>();
      if (&node == &start) map_.start = place(piece, obstacles);
      if (node.role == RoomRole::Goal) map_.goal = place(piece, obstacles);
      for (const std::string& key : node.keys) mission_.keys.push_back({place(piece, obstacles), kindOf(key)});
      for (const std::uint32_t join : joinsAt_[piece])
        if (plan_.rooms[endOf(join, piece, false).piece].outside) mission_.exits.push_back(endOf(join, piece, true));
    }
  }

  void markEdges() {
    std::map<std::uint32_t, std::size_t> locksOfKind;
    for (const Edge& edge : design_.edges) {
      const std::optional<std::uint32_t> join = edge.isBarrier() ? firstJoinOf(edge) : std::nullopt;
      if (!join) continue;
      if (edge.oneWay) mission_.oneWays.push_back({*join, map_.joins[*join].a.piece == pieceOf_[edge.a]});
      if (edge.lock.empty()) continue;
      const std::uint32_t kind = mission_.kindOfLock.emplace_back(kindOf(edge.lock));
      // Locks and keys of one name are paired in order, as far as there are keys.
      Lock& lock = map_.locks.emplace_back(Lock{*join});
      std::size_t skipped = 0;
      for (const Mission::Key& key : mission_.keys)
        if (key.kind == kind && skipped++ <= locksOfKind[kind]) lock.key = key.place;
      ++locksOfKind[kind];
    }
  }

private:
  const Socket& endOf(std::uint32_t join, std::uint32_t piece, bool own) const {
    return (map_.joins[join].a.piece == piece) == own ? map_.joins[join].a : map_.joins[join].b;
  }

  /// Each marker keeps the next in its room at a distance.
  Marker place(std::uint32_t piece, std::vector<Box>& obstacles) const {
    const auto entrance =
        joinsAt_[piece].empty() ? std::nullopt : std::optional(endOf(joinsAt_[piece][0], piece, true).connector);
    const Marker marker = markerIn(map_, piece, entrance, obstacles);
    obstacles.push_back({Transform(map_.pieces[piece].pose).toLocal(marker.position) + Vec3(0, 1, 0), {2.5, 2, 2.5}});
    return marker;
  }

  std::uint32_t kindOf(const std::string& name) {
    const auto [entry, isNew] = kinds_.try_emplace(name, kinds_.size());
    if (isNew) mission_.keyKinds.push_back({name, contains(design_.spentKeys, name)});
    return entry->second;
  }

  /// The one by which the edge leaves its first room.
  std::optional<std::uint32_t> firstJoinOf(const Edge& edge) {
    if (!pieceOf_.contains(edge.a)) return std::nullopt;
    for (const std::uint32_t first : joinsAt_[pieceOf_[edge.a]]) {
      std::uint32_t join = first;
      std::uint32_t piece = endOf(join, pieceOf_[edge.a], false).piece;
      while (plan_.rooms[piece].inserted && joinsAt_[piece].size() == 2) {
        join = joinsAt_[piece][joinsAt_[piece][0] == join ? 1 : 0];
        piece = endOf(join, piece, false).piece;
      }
      if (!plan_.rooms[piece].inserted && plan_.rooms[piece].node == edge.b) return first;
    }
    return std::nullopt;
  }

  Map& map_;
  Mission& mission_;
  const Design& design_;
  const Plan& plan_;
  const ObstaclesIn& obstaclesIn_;
  std::map<std::string, std::uint32_t> pieceOf_;
  std::vector<std::vector<std::uint32_t>> joinsAt_;
  std::map<std::string, std::uint32_t> kinds_;
};

} // namespace

void markMission(Map& map, const Design& design, const Plan& plan, std::vector<Socket> exits,
                 const ObstaclesIn& obstaclesIn) {
  if (!hasMission(design)) return;
  MissionMarker marker(map, map.mission.emplace(Mission{.exits = std::move(exits)}), design, plan, obstaclesIn);
  marker.markRooms();
  marker.markEdges();
}

} // namespace snapyard::graph
