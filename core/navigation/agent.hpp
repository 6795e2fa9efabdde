#pragma once

#include "core/parameters/settings.hpp"

namespace snapyard::navigation {

/// Who walks the map. Metres and degrees.
struct Agent {
  double radius = 0.25;
  double height = 1.8;
  double step = 0.5;
  double slope = 50;
  /// The widest gap that it jumps, the highest ledge that it jumps up, and the furthest that it drops.
  double jumpDistance = 0;
  double jumpHeight = 0;
  double dropHeight = 0;

  /// From settings of `parameters()`.
  static Agent of(const Settings& settings);
  bool leaps() const { return jumpDistance > 0 || jumpHeight > 0 || dropHeight > 0; }
  bool operator==(const Agent&) const = default;
};

/// The recipe's `navigation` block.
struct Options {
  int points = 500;
  Agent agent;
};

const ParameterSet& parameters();

/// The grid of columns that the bake uses for an agent.
struct Voxels {
  /// Metres by which a height may be off through rounding, in a mesh file or here.
  static constexpr double tolerance = 0.002;

  explicit Voxels(const Agent& agent);

  /// The agent's radius, in columns.
  int radius;
  /// Of a column, in metres.
  double width;
  /// How far past its edge a tile must look, in columns.
  int border;
  /// Columns along a tile's side, without its border.
  int perTile;
  /// The agent's height and step in metres, with the tolerance in its favour.
  double headroom;
  double climb;
  /// The least upward part of a walkable face's normal.
  double leastNormalY;

  bool operator==(const Voxels&) const = default;
};

} // namespace snapyard::navigation
