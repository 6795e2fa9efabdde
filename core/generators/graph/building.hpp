#pragma once

#include "core/generators/graph/level.hpp"

// A plan in 3D: rooms as pieces, doors and stairs as connectors, and edges as joins.
namespace snapyard::graph {

struct WallSize {
  WallSize(double doorWidth, double wallHeight);

  /// Walls stand inside their room's outline. They are thin where doors are narrow, to leave a walker the way.
  double thickness;
  double height;
};

struct Building {
  /// A piece for each room, in the plan's order.
  Kit kit;
  std::vector<Placement> pieces;
  std::vector<Join> joins;
  /// The stairwells that are too small for stairs that can be walked.
  std::vector<Flaw> flaws;
};

Building build(const Plan& plan, const WallSize& wallSize);

/// A floor and walls without doors, round the origin. The outline is a footprint's.
Piece plainRoom(const std::string& name, const Polygon& outline, Rgb color, const WallSize& wallSize);

} // namespace snapyard::graph
