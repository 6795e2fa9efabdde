#pragma once

#include "core/play/game.hpp"

namespace snapyard::play {

struct Solution {
  /// On the navmesh, from the start by way of the keys to the goal.
  navigation::Path path;
  /// False if there were too many orders of keys and doors to try them all.
  bool isShortest = true;
};

/// Where a player stands for a marker.
std::optional<navigation::Spot> spotOf(const Marker& marker, const navigation::Pathfinder& pathfinder);

/// Nothing if the map has no start or no goal, or no way was found.
std::optional<Solution> solve(const Map& map, const navigation::Pathfinder& pathfinder);

} // namespace snapyard::play
