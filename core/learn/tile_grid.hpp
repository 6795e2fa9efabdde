#pragma once

#include "core/learn/probe.hpp"

namespace snapyard::learn {

/// A grid as docs/tiles.md describes it.
struct TileGrid {
  bool hex = false;
  /// Between the centres of neighbours.
  double size = 0;
  /// Turns the pieces so that a side faces +x.
  double yaw = 0;

  int sides() const { return hex ? 6 : 4; }
  /// A point by a side, from the cell's centre and before the piece is turned. `along` runs anticlockwise from -0.5 to
  /// 0.5, and `inset` is a share of the size.
  Vec3 pointBy(int side, double along, double inset) const;
};

/// The square or hex that the most of these bounds have in plan. None if no bounds have either.
std::optional<TileGrid> commonGridOf(const std::vector<Bounds>& pieces);

/// The centre of the cell that the piece's ground fills, if it fills one. Trees and eaves may hang over.
std::optional<Vec3> cellOf(const Probe& probe, const TileGrid& grid);

} // namespace snapyard::learn
