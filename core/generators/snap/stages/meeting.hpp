#pragma once

#include "core/generators/snap/matching.hpp"
#include "core/geometry/broad_phase.hpp"

namespace snapyard::snap {

/// Free connectors, kept so that those which meet a new one are found at once: within 5 cm and 1 degree.
class Meetings {
public:
  struct End {
    /// Halfway across the gap between pieces.
    Vec3 place;
    double heading;
    const Connector* connector;
  };

  static End endOf(const Pose& piece, const Connector& connector, double gap) {
    const double heading = wrapDegrees(piece.yaw + connector.heading);
    return {Transform(piece)(connector.position) + Turn::ofDegrees(heading).forward() * (gap / 2), heading, &connector};
  }

  /// Ends are numbered from 0.
  void add(const End& end) {
    ends_.push_back(end);
    space_.add({end.place, end.place});
  }

  /// Calls `take(index)` for the ends that meet this one and, as guides, match it, until a call returns true.
  template <typename Take> bool any(const End& own, const MatchingRules& rules, Take&& take) const {
    constexpr double reach = 0.05;
    constexpr double degrees = 1;
    return space_.any(Bounds{own.place, own.place}.grown(reach), [&](std::uint32_t index) {
      const End& other = ends_[index];
      return std::abs(wrapDegrees(other.heading - own.heading) - 180) <= degrees &&
             glm::distance(other.place, own.place) <= reach && rules.match(*other.connector, *own.connector) &&
             take(index);
    });
  }

private:
  std::vector<End> ends_;
  BroadPhase space_{Vec3(1)};
};

} // namespace snapyard::snap
