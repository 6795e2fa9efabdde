#pragma once

#include "core/assembly/assembly.hpp"
#include "core/generators/graph/chains.hpp"
#include "core/generators/graph/diagnosis.hpp"

namespace snapyard::graph {

/// A connected design and a kit, as the search for their layout sees them. Rooms are numbered as the design's nodes.
struct KitProblem {
  KitProblem(const Design& design, const Kit& kit, const Options& options);

  struct Choice {
    /// The pieces that the room may be.
    Kinds kinds;
    /// How many of its doorways are needed, for edges and exits.
    int doorways = 0;
    std::vector<int> neighbors;
  };

  bool areJoined(int room, int other) const {
    return std::find(rooms[room].neighbors.begin(), rooms[room].neighbors.end(), other) != rooms[room].neighbors.end();
  }

  std::vector<Choice> rooms;
  /// Those that may stand between two rooms; of them, the level ones and those that rise.
  Kinds corridors;
  Kinds level;
  Kinds stairs;
  /// Whether any edge leads from one floor to another.
  bool hasFloors = false;
  /// The graph with a square for each room, to sketch it and to order its rooms.
  Problem outline;
  std::vector<Chain::Step> order;
  /// Why there can be no layout, if that is plain.
  std::optional<Fault> fault;
};

/// Throws InputError if the kit is empty, or a room names a piece that it lacks.
void checkKitNames(const Design& design, const Kit& kit);

} // namespace snapyard::graph
