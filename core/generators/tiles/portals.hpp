#pragma once

#include "core/generators/tiles/grid.hpp"
#include "core/map/map.hpp"

#include <bitset>
#include <span>

// Where the default walker can cross a cell, from its pieces' shapes. This decides maps, so it is frozen with them and
// does not use the navmesh, which is corrected freely. It errs towards finding no way.
namespace snapyard::tiles {

/// Metres: the highest step, and the room kept from walls and edges, which is the radius and the navmesh's error.
inline constexpr double walkerStep = 0.5;
inline constexpr double walkerClearance = 0.4;

/// Places along a cell's sides that can all be reached from each other without leaving it.
struct Portals {
  /// Metres between places.
  double spacing = 0;
  /// For each side, anticlockwise: the floor's height at each place, or nothing where it cannot be crossed.
  std::array<std::vector<std::optional<double>>, 6> heights;
};

/// For pieces that stand in the cell at the origin. Where a wall or a cliff splits its floor, they are the portals of
/// the part that has the most.
Portals findPortals(const Grid& grid, const Kit& kit, std::span<const Placement> pieces, std::bitset<6> openSides);

} // namespace snapyard::tiles
