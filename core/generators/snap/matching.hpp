#pragma once

#include "core/kit/kit.hpp"
#include "core/parameters/settings.hpp"

#include <cstdlib>

namespace snapyard::snap {

/// Table II: which connectors may join.
class MatchingRules {
public:
  explicit MatchingRules(const Settings& settings)
      : byPins_(settings.text("matchingRules") == "both" || settings.text("matchingRules") == "pins"),
        byColors_(settings.text("matchingRules") == "both" || settings.text("matchingRules") == "colors"),
        pinTolerance_(settings.integer("pinTolerance")),
        colorMatrix_(std::get<Relation>(settings.value("colorMatrix"))) {}

  bool pinsMatch(const Connector& guide, const Connector& tentative) const {
    return !byPins_ || std::abs(guide.pins - tentative.pins) <= pinTolerance_;
  }
  bool colorsMatch(const Connector& guide, const Connector& tentative) const {
    return !byColors_ || (colorMatrix_[guide.color] >> tentative.color & 1U) != 0;
  }
  bool match(const Connector& guide, const Connector& tentative) const {
    return pinsMatch(guide, tentative) && colorsMatch(guide, tentative);
  }

private:
  bool byPins_;
  bool byColors_;
  int pinTolerance_;
  Relation colorMatrix_;
};

/// Where a piece stands when its connector faces the guide's from `gap` away.
inline Pose snappedPose(const Pose& guidePose, const Connector& guide, const Connector& tentative, double gap) {
  const double heading = guidePose.yaw + guide.heading;
  const double yaw = wrapDegrees(heading + 180 - tentative.heading);
  const Vec3 meeting = Transform(guidePose)(guide.position) + Turn::ofDegrees(heading).forward() * gap;
  return {meeting - Turn::ofDegrees(yaw)(tentative.position), yaw};
}

} // namespace snapyard::snap
