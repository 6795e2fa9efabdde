#include "core/map/mission.hpp"

#include "core/geometry/disjoint_sets.hpp"

#include <map>

namespace snapyard {

Mission missionOf(const Map& map) {
  if (map.mission) return *map.mission;
  Mission mission;
  for (std::uint32_t lock = 0; lock < map.locks.size(); ++lock) {
    mission.keyKinds.push_back({std::to_string(lock + 1)});
    mission.keys.push_back({map.locks[lock].key, lock});
    mission.kindOfLock.push_back(lock);
  }
  return mission;
}

std::vector<Barrier> barriersOf(const Map& map) {
  std::vector<Barrier> barriers;
  std::map<std::uint32_t, std::size_t> atJoin;
  for (std::uint32_t lock = 0; lock < map.locks.size(); ++lock) {
    atJoin[map.locks[lock].join] = lock;
    barriers.push_back({map.locks[lock].join, lock});
  }
  if (!map.mission) return barriers;
  for (const auto& [join, fromA] : map.mission->oneWays) {
    Barrier& barrier = atJoin.contains(join) ? barriers[atJoin[join]] : barriers.emplace_back(Barrier{join});
    (fromA ? barrier.passesFromB : barrier.passesFromA) = false;
  }
  return barriers;
}

std::vector<std::uint32_t> zonesOf(const Map& map, const std::vector<Barrier>& barriers) {
  std::vector<bool> barred(map.joins.size());
  for (const Barrier& barrier : barriers) barred[barrier.join] = true;
  DisjointSets sets(map.pieces.size());
  for (std::size_t join = 0; join < map.joins.size(); ++join)
    if (!barred[join]) sets.unite(map.joins[join].a.piece, map.joins[join].b.piece);
  std::vector<std::uint32_t> zones(map.pieces.size());
  for (std::uint32_t piece = 0; piece < zones.size(); ++piece) zones[piece] = sets.find(piece);
  return zones;
}

} // namespace snapyard
