#pragma once

#include "core/learn/doorways.hpp"

namespace snapyard::learn {

/// A loose part that can close a doorway.
struct Wall {
  /// At the foot of its back. It stands inside the piece that it closes, on that piece's floor.
  Connector connector;
  /// Of the walls that would do, the one with the least is in the way the least.
  double bulk = 0;
};

std::optional<Wall> asWallFor(const DoorwaySize& size, const Piece& part, const Bounds& bounds);

/// A slab in the colour of the doorway's frame. `taken` are the kit's names.
Piece plainCapFor(const DoorwaySize& size, const Names& taken);

} // namespace snapyard::learn
