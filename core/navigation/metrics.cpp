#include "core/navigation/metrics.hpp"

#include "core/base/hash.hpp"
#include "core/base/random.hpp"

#include <algorithm>
#include <numeric>

namespace snapyard::navigation {

std::vector<Point> scatterPoints(const Surface& surface, int count, std::int32_t seed) {
  std::vector<Point> points;
  if (surface.triangles.empty()) return points;
  std::vector<double> areaSoFar;
  areaSoFar.reserve(surface.triangles.size());
  double total = 0;
  for (const Surface::Triangle& triangle : surface.triangles) areaSoFar.push_back(total += triangle.area());

  // A stream of their own, unrelated to the one that placed the pieces.
  Random random(static_cast<std::int32_t>(mixBits(static_cast<std::uint32_t>(seed) + 0x6e6176ULL)));
  points.reserve(static_cast<std::size_t>(count));
  for (int i = 0; i < count; ++i) {
    const auto drawn = std::upper_bound(areaSoFar.begin(), areaSoFar.end() - 1, random.fraction() * total);
    const auto& [corners, region] = surface.triangles[static_cast<std::size_t>(drawn - areaSoFar.begin())];
    double u = random.fraction();
    double v = random.fraction();
    if (u + v > 1) {
      u = 1 - u;
      v = 1 - v;
    }
    points.push_back(
        {surface.origin + Vec3(corners[0]) * (1 - u - v) + Vec3(corners[1]) * u + Vec3(corners[2]) * v, region});
  }
  return points;
}

Metrics measure(const std::vector<Point>& points) {
  if (points.empty()) return {};
  std::vector<double> counts;
  for (const Point& point : points) {
    if (point.region >= counts.size()) counts.resize(point.region + 1);
    ++counts[point.region];
  }
  Metrics metrics;
  double joinedPairs = 0;
  for (std::uint32_t region = 0; region < counts.size(); ++region) {
    joinedPairs += counts[region] * (counts[region] - 1);
    if (counts[region] > 0) ++metrics.regions;
    if (counts[region] > counts[metrics.mainRegion]) metrics.mainRegion = region;
  }
  const auto total = static_cast<double>(points.size());
  metrics.connectivity = total > 1 ? joinedPairs / (total * (total - 1)) : 1;
  metrics.largestRegion = counts[metrics.mainRegion] / total;
  return metrics;
}

Metrics measureByArea(const Surface& surface) {
  if (surface.regionAreas.empty()) return {};
  const double total = walkableArea(surface);
  Metrics metrics{.largestRegion = surface.regionAreas.front() / total,
                  .regions = static_cast<int>(surface.regionAreas.size())};
  for (const double area : surface.regionAreas) metrics.connectivity += (area / total) * (area / total);
  return metrics;
}

double walkableArea(const Surface& surface) {
  return std::accumulate(surface.regionAreas.begin(), surface.regionAreas.end(), 0.0);
}

} // namespace snapyard::navigation
