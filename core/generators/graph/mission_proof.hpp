#pragma once

#include "core/generators/graph/design.hpp"

// What a graph says of play, before there is any layout. Rooms and edges are indexes into the design's lists.
namespace snapyard::graph {

struct MissionProof {
  /// Why it cannot be finished, and the edges that stop it. Empty if it can, or if that is not known.
  std::string obstacle;
  std::vector<int> culpritEdges;
  /// The rooms in which something happens on a way to the goal, and on one that gets stuck.
  std::vector<int> solution;
  std::vector<int> stuck;
  Names warnings;
};

/// Searches all that a player can do, up to a bound. Without a start, the first room is one.
MissionProof proveMission(const Design& design);

/// For each room, how many rounds of fetching keys it takes to get there, or -1 if none will. No key is spent here.
std::vector<int> openingOrderOf(const Design& design);

} // namespace snapyard::graph
