#pragma once

#include "core/parameters/settings.hpp"

namespace snapyard::navigation {

/// The recipe's `navigation` block.
const ParameterSet& parameters();

/// Who walks the map. Metres and degrees.
struct Agent {
  double radius;
  double height;
  double step;
  double slope;
  /// The widest gap that it jumps, the highest ledge that it jumps up, and the furthest that it drops.
  double jumpDistance = 0;
  double jumpHeight = 0;
  double dropHeight = 0;

  static Agent of(const Settings& settings);
  bool leaps() const { return jumpDistance > 0 || jumpHeight > 0 || dropHeight > 0; }
  bool operator==(const Agent&) const = default;
};

/// The voxels that Recast sees for an agent.
struct Voxels {
  static constexpr double height = 0.05;
  /// Along a tile's side.
  static constexpr int perTile = 128;

  explicit Voxels(const Agent& agent);

  /// The agent's radius, height and step, in voxels.
  int radius;
  int headroom;
  int climb;
  /// As near 0.125 m as divides the agent's radius.
  double width;
  /// How far past its edge a tile must look, in voxels.
  int border;
  /// The least upward part of a walkable face's normal.
  double leastNormalY;
};

} // namespace snapyard::navigation
