#pragma once

#include "core/kit/kit.hpp"
#include "core/parameters/value.hpp"

#include <cstdlib>

namespace snapyard {

enum class MatchBy : std::uint8_t { Both, Pins, Colors, None };

/// Each colour accepts itself and white, and white accepts all.
inline Relation usualColorMatrix() {
  Relation rows{(1U << connectorColorNames.size()) - 1};
  while (rows.size() < connectorColorNames.size()) rows.push_back(1U | 1U << rows.size());
  return rows;
}

/// Which connectors may join: Table II of the snappable meshes paper.
struct MatchingRules {
  MatchBy by = MatchBy::Both;
  int pinTolerance = 0;
  Relation colorMatrix = usualColorMatrix();

  /// Whatever the rules: no turn about the vertical could make others face each other.
  static bool facingsMatch(const Connector& guide, const Connector& tentative) {
    return guide.isVertical() ? tentative.isVertical() && guide.facing != tentative.facing : !tentative.isVertical();
  }
  bool pinsMatch(const Connector& guide, const Connector& tentative) const {
    return by == MatchBy::Colors || by == MatchBy::None || std::abs(guide.pins - tentative.pins) <= pinTolerance;
  }
  bool colorsMatch(const Connector& guide, const Connector& tentative) const {
    return by == MatchBy::Pins || by == MatchBy::None || (colorMatrix[guide.color] >> tentative.color & 1U) != 0;
  }
  bool match(const Connector& guide, const Connector& tentative) const {
    return pinsMatch(guide, tentative) && colorsMatch(guide, tentative) && facingsMatch(guide, tentative);
  }

  bool operator==(const MatchingRules&) const = default;
};

/// Whether the piece may be fitted to `target` by its connector `own`, if there is room.
inline bool mayFit(const MatchingRules& rules, const Piece& piece, const Connector& own, const Connector& target) {
  // A cap must be made for a reserved connector, or a wall would stand where a prop was meant to.
  const bool offered = piece.role == Role::Structure
                           ? own.reserved.empty()
                           : own.reserved == target.reserved || (piece.role == Role::Prop && own.reserved.empty());
  return offered && rules.match(target, own);
}

/// The direction in which a connector leads out of its piece, given its heading in the map.
inline Vec3 outwardsOf(const Connector& connector, double heading) {
  if (!connector.isVertical()) return Turn::ofDegrees(heading).forward();
  return {0, connector.facing == Facing::Up ? 1 : -1, 0};
}

/// Where a piece stands when its connector faces the guide's from `gap` away.
inline Pose snappedPose(const Pose& guidePose, const Connector& guide, const Connector& tentative, double gap) {
  const double heading = guidePose.yaw + guide.heading;
  const double yaw = wrapDegrees(heading + (guide.isVertical() ? 0 : 180) - tentative.heading);
  const Vec3 meeting = Transform(guidePose)(guide.position) + outwardsOf(guide, heading) * gap;
  return {meeting - Turn::ofDegrees(yaw)(tentative.position), yaw};
}

} // namespace snapyard
