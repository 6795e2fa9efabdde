#pragma once

#include "core/map/trace.hpp"

// The trace of a level that is built from a kit. It has what stayed in the map, in the order in which it was placed.
namespace snapyard::graph {

struct CorridorLaid {
  /// Indexes into the map's pieces: this one, and the room whose wing it is in.
  std::uint32_t piece;
  std::uint32_t room;
};

struct RoomBuilt {
  std::uint32_t piece;
  int failures;
};

struct LoopJoined {
  std::uint32_t join;
};

/// A cap or a prop.
struct Fitted {
  std::uint32_t piece;
};

struct KitRunEnded {};

using KitEvent = std::variant<CorridorLaid, RoomBuilt, LoopJoined, Fitted, KitRunEnded>;

} // namespace snapyard::graph
