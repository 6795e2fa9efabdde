#pragma once

#include "core/geometry/polygon.hpp"

#include <algorithm>
#include <cmath>

// Polygons as convex parts, and where two of them collide.
namespace snapyard::graph {

/// Lengths closer than this are equal. It lets slanted walls be written to four digits, and keeps layouts true to 1 mm.
inline constexpr double tolerance = 3e-4;

inline double cross(const Vec2& a, const Vec2& b) { return a.x * b.y - a.y * b.x; }
inline double dot(const Vec2& a, const Vec2& b) { return a.x * b.x + a.y * b.y; }
inline double squared(const Vec2& a) { return dot(a, a); }
/// Of a wall that runs along `along` in a footprint's outline.
inline Vec2 outwardOf(const Vec2& along) { return {along.y, -along.x}; }

struct Rect {
  Vec2 low{1e30};
  Vec2 high{-1e30};

  static Rect round(const Polygon& points);
  void include(const Vec2& point) {
    low = {std::min(low.x, point.x), std::min(low.y, point.y)};
    high = {std::max(high.x, point.x), std::max(high.y, point.y)};
  }
  Vec2 center() const { return (low + high) * 0.5; }
  Vec2 size() const { return high - low; }
};

/// The points `origin + along * t`, for t from `from` to `to`. It may be a single point.
struct Segment {
  Vec2 origin;
  Vec2 along;
  double from;
  double to;

  Vec2 at(double t) const { return {origin.x + along.x * t, origin.y + along.y * t}; }
  double nearestTo(const Vec2& point) const { return std::min(std::max(dot(point - origin, along), from), to); }
};

struct Interval {
  double from;
  double to;
};

/// A simple polygon round the centre of its bounding box.
struct Footprint {
  /// Points p with dot(normal, p) < offset are on its inner side.
  struct Side {
    Vec2 normal;
    double offset;
  };
  /// A convex part. Its box stands for the sides that lie along an axis.
  struct Part {
    Rect box;
    std::vector<Side> slanted;
    Polygon corners;
  };

  Footprint() = default;
  explicit Footprint(Polygon polygon);

  /// Wound so that `cross` is positive at convex corners.
  Polygon outline;
  /// Whether that is against the polygon's own order.
  bool reversed = false;
  /// Where the centre was in the polygon's own coordinates.
  Vec2 center{0};
  Vec2 half{0};
  double area = 0;
  std::vector<Part> parts;
};

/// Whether the point is inside, by the crossings of a ray.
bool holds(const Polygon& outline, const Vec2& point);

/// Cuts along z at every corner, and joins the slices that lie between the same two walls. The hole may be empty.
/// A triangle repeats a corner.
std::vector<Polygon> trapezoidsOf(const Polygon& outer, const Polygon& hole);

/// How deep `mover`, at `offset` from `fixed`, lies in it: the sum over their parts. 0 if they only touch.
double penetration(const Footprint& fixed, const Footprint& mover, const Vec2& offset);
/// Adds the open stretches of `path`, whose points are offsets from `fixed`, on which the two overlap.
void addCollisions(const Footprint& fixed, const Footprint& mover, const Segment& path, std::vector<Interval>& blocked);

} // namespace snapyard::graph
