#pragma once

#include "core/generators/graph/design.hpp"
#include "core/generators/graph/level.hpp"

#include <functional>

namespace snapyard::graph {

/// What stands in a piece of the map, in its own coordinates.
using ObstaclesIn = std::function<std::vector<Box>(std::uint32_t piece)>;

/// Gives a map of that plan the design's start, goal, keys, locks and one-way doors, for the rooms that it has.
/// `exits` are the doorways that were left open. Those that lead on to a slab of ground are found here.
void markMission(Map& map, const Design& design, const Plan& plan, std::vector<Socket> exits = {},
                 const ObstaclesIn& obstaclesIn = {});

} // namespace snapyard::graph
