#pragma once

#include "core/assembly/assembly.hpp"
#include "core/assembly/limits.hpp"

namespace snapyard {

/// Where there is room for a piece. Pieces may touch.
struct PlacementRules {
  /// Boxes overlap only if one is over 0.9 mm deep in the other.
  static constexpr double clearance = -0.0009;

  Limits limits;
  /// Between two joined connectors.
  double gap = 0;
  bool rejectsOverlaps = true;
  /// Otherwise a piece may overlap the one that it joins anywhere.
  bool limitsJoinOverlap = true;

  /// `first` and `second` are the piece's joins, to pieces that are in the map.
  std::optional<Collision> findCollision(const Assembly& map, const Placement& placement,
                                         const std::optional<Attachment>& first,
                                         const std::optional<Attachment>& second = {}) const {
    if (!rejectsOverlaps) return std::nullopt;
    const auto pieceOf = [](const auto& join) { return join ? static_cast<int>(join->on.piece) : -1; };
    auto collision = map.findCollision(placement, pieceOf(first), clearance, pieceOf(second));
    for (const auto* join : {&first, &second})
      if (limitsJoinOverlap && !collision && *join)
        collision = map.findCollisionBeyondJoin(placement, **join, clearance);
    return collision;
  }

  bool hasRoom(const Assembly& map, const Placement& placement, const std::optional<Attachment>& first,
               const std::optional<Attachment>& second = {}) const {
    return !limits.crossingBy(map.collidersOf(placement.kind), placement.pose) &&
           !findCollision(map, placement, first, second);
  }
};

} // namespace snapyard
