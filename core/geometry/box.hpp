#pragma once

#include "core/geometry/pose.hpp"

#include <cmath>

namespace snapyard {

/// A box as a kit states it.
struct Box {
  Vec3 center{0};
  Vec3 size{1};
  double yaw = 0;

  bool operator==(const Box&) const = default;
};

/// The box of a piece that stands at `pose`.
inline Box placed(const Box& box, const Pose& pose) {
  return {Transform(pose)(box.center), box.size, wrapDegrees(box.yaw + pose.yaw)};
}

/// A box made ready for overlap tests.
struct OrientedBox {
  Vec3 center;
  Vec3 half;
  Turn turn;

  static OrientedBox of(const Box& box) { return {box.center, box.size * 0.5, Turn::ofDegrees(box.yaw)}; }

  OrientedBox moved(const Transform& transform) const { return {transform(center), half, turn * transform.turn}; }

  Bounds bounds() const {
    const double sin = std::abs(turn.sin);
    const double cos = std::abs(turn.cos);
    const Vec3 reach{half.x * cos + half.z * sin, half.y, half.x * sin + half.z * cos};
    return {center - reach, center + reach};
  }
};

/// Round what `bounds` held, once that is moved and turned.
inline Bounds boundsAfter(const Bounds& bounds, const Transform& transform) {
  return OrientedBox{bounds.center(), bounds.size() * 0.5, {}}.moved(transform).bounds();
}

/// Whether `inner` reaches out of `outer` by no more than `slack`.
inline bool holds(const OrientedBox& outer, const OrientedBox& inner, double slack) {
  const Turn back = outer.turn.inverse();
  const Bounds reach = OrientedBox{back(inner.center - outer.center), inner.half, inner.turn * back}.bounds();
  const Vec3 excess = glm::max(reach.high, -reach.low) - outer.half;
  return excess.x <= slack && excess.y <= slack && excess.z <= slack;
}

/// True unless one of the boxes' axes separates them by `clearance` or more. Boxes are upright, so five axes suffice.
inline bool overlap(const OrientedBox& a, const OrientedBox& b, double clearance) {
  const Vec3 offset = b.center - a.center;
  if (std::abs(offset.y) - a.half.y - b.half.y >= clearance) return false;
  const Turn between = b.turn * a.turn.inverse();
  const double sin = std::abs(between.sin);
  const double cos = std::abs(between.cos);
  const auto separates = [&](const OrientedBox& own, const OrientedBox& other) {
    const Vec3 local = own.turn.inverse()(offset);
    return std::abs(local.x) - own.half.x - (other.half.x * cos + other.half.z * sin) >= clearance ||
           std::abs(local.z) - own.half.z - (other.half.x * sin + other.half.z * cos) >= clearance;
  };
  return !separates(a, b) && !separates(b, a);
}

} // namespace snapyard
