#pragma once

#include "core/geometry/box.hpp"

#include <functional>
#include <optional>
#include <vector>

namespace snapyard {

/// One of two joined pieces, with its colliders and its connector in its own coordinates.
struct JoinedPiece {
  const std::vector<OrientedBox>& colliders;
  Transform transform;
  Vec3 connector;
  double heading;
  /// Whether it has floor at the join's level, at a point in the world.
  std::function<bool(const Vec3&)> hasFloorAt;
  /// Its colliders were derived, so those of a floor with slanted edges stand out past them.
  bool isDerived = false;
  /// A cap may stand wholly inside the piece that it closes.
  bool isCap = false;
  /// The connector faces up or down.
  bool isVertical = false;
};

struct BoxPair {
  std::uint32_t ofGuide;
  std::uint32_t ofAdded;
};

/// Joined pieces may share a wall, and may reach into each other at the doorway as far as their connectors are sunk.
/// Gives two colliders that overlap anywhere else. Boxes overlap unless they are `clearance` apart.
/// Rough colliders may overlap somewhat more, but only where the two floors do not.
std::optional<BoxPair> findOverlapBeyondJoin(const JoinedPiece& guide, const JoinedPiece& added, double clearance);

} // namespace snapyard
