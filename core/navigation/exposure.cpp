#include "core/navigation/exposure.hpp"

#include <algorithm>

namespace snapyard::navigation {
namespace {

/// The mean's standard error is then at most 0.016.
constexpr int pairCount = 1000;
constexpr int watcherCount = 96;
constexpr double usualSquareCount = 2000;
constexpr int squaresPerSlice = 20;

using Outline = std::vector<Vec3>;

/// The part of a convex outline where `sign` times the coordinate is at least `sign` times the limit.
Outline clipped(const Outline& outline, int axis, double limit, double sign) {
  Outline kept;
  for (std::size_t i = 0; i < outline.size(); ++i) {
    const Vec3& a = outline[i];
    const Vec3& b = outline[(i + 1) % outline.size()];
    const double insideA = sign * (a[axis] - limit);
    const double insideB = sign * (b[axis] - limit);
    if (insideA >= 0) kept.push_back(a);
    if (insideA * insideB < 0) kept.push_back(glm::mix(a, b, insideA / (insideA - insideB)));
  }
  return kept;
}

/// Calls `use` with each strip's number and what lies in it.
template <typename Use> void forEachStrip(const Outline& outline, int axis, double width, const Use& use) {
  Bounds bounds;
  for (const Vec3& corner : outline) bounds.include(corner);
  for (int strip = static_cast<int>(bounds.low[axis] / width); strip * width < bounds.high[axis]; ++strip) {
    const Outline part = clipped(clipped(outline, axis, strip * width, 1), axis, (strip + 1) * width, -1);
    if (part.size() >= 3) use(strip, part);
  }
}

} // namespace

double meanExposure(const Surface& surface, const Obstacles& obstacles, double eyeHeight) {
  const std::vector<Point> places = scatterPoints(surface, 2 * pairCount, 0);
  const Vec3 eye(0, eyeHeight, 0);
  double seen = 0;
  for (std::size_t i = 0; i < places.size(); i += 2)
    if (!obstacles.lieBetween(places[i].position + eye, places[i + 1].position + eye)) ++seen;
  return seen / pairCount;
}

HeatMapper::HeatMapper(const Surface& surface, const Obstacles& obstacles, double eyeHeight)
    : surface_(surface), obstacles_(obstacles), eye_(0, eyeHeight, 0),
      squareWidth_(std::max(0.5, std::sqrt(walkableArea(surface) / usualSquareCount))),
      watchers_(scatterPoints(surface, watcherCount, 0)) {}

bool HeatMapper::advance() {
  for (looks_ = 0; next_ < surface_.triangles.size() && looks_ < squaresPerSlice; ++next_)
    cut(surface_.triangles[next_]);
  return next_ < surface_.triangles.size();
}

void HeatMapper::cut(const Surface::Triangle& triangle) {
  forEachStrip({triangle.corners.begin(), triangle.corners.end()}, 2, squareWidth_, [&](int z, const Outline& row) {
    forEachStrip(row, 0, squareWidth_, [&](int x, const Outline& part) {
      Vec3 center(0);
      for (const Vec3& corner : part) center += corner / static_cast<double>(part.size());
      const float exposure = exposureOf(x, z, surface_.origin + center);
      for (std::size_t i = 2; i < part.size(); ++i) patches_.push_back({{part[0], part[i - 1], part[i]}, exposure});
    });
  });
}

float HeatMapper::exposureOf(int x, int z, const Vec3& place) {
  auto& storeys = squares_[{x, z}];
  for (const auto& [height, exposure] : storeys)
    if (std::abs(height - place.y) < eye_.y) return exposure;
  ++looks_;
  const auto seeing = std::count_if(watchers_.begin(), watchers_.end(), [&](const Point& watcher) {
    return !obstacles_.lieBetween(place + eye_, watcher.position + eye_);
  });
  return storeys.emplace_back(place.y, static_cast<float>(seeing) / watcherCount).second;
}

} // namespace snapyard::navigation
