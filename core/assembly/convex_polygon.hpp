#pragma once

#include "core/geometry/vectors.hpp"

#include <array>
#include <initializer_list>

namespace snapyard {

/// A flat convex polygon with a few corners, which can be clipped without allocating.
class ConvexPolygon {
public:
  ConvexPolygon(std::initializer_list<Vec3> corners) {
    for (const Vec3& corner : corners) add(corner);
  }

  /// The part whose coordinate along `axis` is from `least` to `most`.
  ConvexPolygon between(int axis, double least, double most) const {
    return where([&](const Vec3& point) { return point[axis] - least; }).where([&](const Vec3& point) {
      return most - point[axis];
    });
  }

  /// Round the corners, after `move` has been applied to each.
  template <typename Move> Bounds bounds(Move&& move) const {
    Bounds bounds;
    for (std::size_t corner = 0; corner < count_; ++corner) bounds.include(move(corners_[corner]));
    return bounds;
  }
  Bounds bounds() const {
    return bounds([](const Vec3& point) { return point; });
  }

  template <typename Visit> void eachEdge(Visit&& visit) const {
    for (std::size_t corner = 0; corner < count_; ++corner)
      visit(corners_[corner], corners_[corner + 1 == count_ ? 0 : corner + 1]);
  }

private:
  void add(const Vec3& corner) {
    if (count_ < corners_.size()) corners_[count_++] = corner;
  }

  /// Sutherland and Hodgman's clipping: keeps the side where `depth` is not negative.
  template <typename Depth> ConvexPolygon where(Depth&& depth) const {
    ConvexPolygon kept{};
    eachEdge([&](const Vec3& from, const Vec3& to) {
      const double fromDepth = depth(from);
      const double toDepth = depth(to);
      if (fromDepth >= 0) kept.add(from);
      if ((fromDepth < 0) != (toDepth < 0)) kept.add(from + (to - from) * (fromDepth / (fromDepth - toDepth)));
    });
    return kept;
  }

  std::array<Vec3, 8> corners_{};
  std::size_t count_ = 0;
};

} // namespace snapyard
