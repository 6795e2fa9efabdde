#pragma once

#include "core/geometry/vectors.hpp"

namespace snapyard {

/// The same angle, in [0, 360).
double wrapDegrees(double degrees);

/// A rotation about +Y. It gives the same bits on every platform, and is exact at quarter turns.
struct Turn {
  double sin = 0;
  double cos = 1;

  static Turn ofDegrees(double degrees);

  Vec3 operator()(const Vec3& point) const {
    return {point.x * cos + point.z * sin, point.y, point.z * cos - point.x * sin};
  }
  Turn operator*(const Turn& other) const {
    return {sin * other.cos + cos * other.sin, cos * other.cos - sin * other.sin};
  }
  Turn inverse() const { return {-sin, cos}; }
  /// Where a heading of this angle points.
  Vec3 forward() const { return {sin, 0, cos}; }
};

/// Where something stands. Pieces turn about the vertical only.
struct Pose {
  Vec3 position{0};
  /// Degrees.
  double yaw = 0;

  bool operator==(const Pose&) const = default;
};

/// A pose with its sine and cosine worked out, to carry points from a piece into the world.
struct Transform {
  Vec3 position{0};
  Turn turn;

  Transform() = default;
  explicit Transform(const Pose& pose) : position(pose.position), turn(Turn::ofDegrees(pose.yaw)) {}
  Transform(const Vec3& offset, const Turn& rotation) : position(offset), turn(rotation) {}

  Vec3 operator()(const Vec3& point) const { return position + turn(point); }
  Vec3 toLocal(const Vec3& point) const { return turn.inverse()(point - position); }
};

} // namespace snapyard
