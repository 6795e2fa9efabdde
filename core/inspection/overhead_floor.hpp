#pragma once

#include "core/map/map.hpp"
#include "core/navigation/agent.hpp"
#include "core/navigation/report.hpp"

#include <map>

namespace snapyard::inspection {

/// Wall tops and roofs: floor that counts in c and A_r, but lies over the rooms and leads to no doorway.
struct OverheadFloor {
  /// Its share of the walkable area.
  double share = 0;
  /// For each kind of piece, excluded zones that hold it and none of the floor that can be reached.
  std::map<std::uint32_t, std::vector<Zone>> zones;
};

/// Finds none in a map that has no doorways.
OverheadFloor findOverheadFloor(const Map& map, const navigation::Agent& agent, const navigation::Report& report);

/// The kit with those zones added.
Kit withoutOverheadFloor(Kit kit, const OverheadFloor& floor);

} // namespace snapyard::inspection
