#pragma once

#include "core/assembly/matching.hpp"
#include "core/geometry/broad_phase.hpp"

namespace snapyard {

/// Free connectors, kept so that those which meet a new one are found at once: within 5 cm and 1 degree.
class Meetings {
public:
  static constexpr double reach = 0.05;

  struct End {
    /// Halfway across the gap between pieces.
    Vec3 place;
    double heading;
    const Connector* connector;
  };

  static End endOf(const Pose& piece, const Connector& connector, double gap) {
    const double heading = wrapDegrees(piece.yaw + connector.heading);
    return {Transform(piece)(connector.position) + outwardsOf(connector, heading) * (gap / 2), heading, &connector};
  }

  static bool meet(const End& a, const End& b, double within = reach, double degrees = 1) {
    const double between = wrapDegrees(a.heading - b.heading + (a.connector->isVertical() ? 180 : 0));
    return std::abs(between - 180) <= degrees && MatchingRules::facingsMatch(*a.connector, *b.connector) &&
           glm::distance(a.place, b.place) <= within;
  }

  /// Ends are numbered from 0.
  void add(const End& end) {
    ends_.push_back(end);
    space_.add({end.place, end.place});
  }

  /// Calls `take(index)` for the ends that meet this one and, as guides, match it, until a call returns true.
  template <typename Take> bool any(const End& own, const MatchingRules& rules, Take&& take) const {
    return space_.any(Bounds{own.place, own.place}.grown(reach), [&](std::uint32_t index) {
      const End& other = ends_[index];
      return meet(other, own) && rules.match(*other.connector, *own.connector) && take(index);
    });
  }

private:
  std::vector<End> ends_;
  BroadPhase space_{Vec3(1)};
};

} // namespace snapyard
