#include "core/geometry/polygon.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <mapbox/earcut.hpp>

namespace snapyard {
namespace {

double twiceArea(const Vec2& a, const Vec2& b, const Vec2& c) {
  return (b.y - a.y) * (c.x - a.x) - (b.x - a.x) * (c.y - a.y);
}

/// For segments whose bounding rectangles meet.
bool segmentsMeet(const Vec2& a, const Vec2& b, const Vec2& c, const Vec2& d) {
  return twiceArea(a, b, c) * twiceArea(a, b, d) <= 0 && twiceArea(c, d, a) * twiceArea(c, d, b) <= 0;
}

} // namespace

double signedArea(const Polygon& polygon) {
  double sum = 0;
  for (std::size_t i = 1; i + 1 < polygon.size(); ++i) sum += twiceArea(polygon[0], polygon[i], polygon[i + 1]);
  return sum / 2;
}

bool isSimple(const Polygon& polygon) {
  const std::size_t count = polygon.size();
  std::vector<std::pair<Vec2, Vec2>> rectangles;
  rectangles.reserve(count);
  for (std::size_t i = 0; i < count; ++i)
    rectangles.emplace_back(glm::min(polygon[i], polygon[(i + 1) % count]),
                            glm::max(polygon[i], polygon[(i + 1) % count]));
  for (std::size_t i = 0; i < count; ++i) {
    const auto [low, high] = rectangles[i];
    for (std::size_t j = i + 2; j < count - (i == 0 ? 1 : 0); ++j) {
      const auto& [from, to] = rectangles[j];
      if (high.x < from.x || to.x < low.x || high.y < from.y || to.y < low.y) continue;
      if (segmentsMeet(polygon[i], polygon[i + 1], polygon[j], polygon[(j + 1) % count])) return false;
    }
  }
  return std::abs(signedArea(polygon)) > 1e-9;
}

std::vector<std::uint32_t> triangulate(const Polygon& polygon) {
  std::vector<std::vector<std::array<double, 2>>> rings(1);
  for (const Vec2& corner : polygon) rings[0].push_back({corner.x, corner.y});
  std::vector<std::uint32_t> corners = mapbox::earcut<std::uint32_t>(rings);
  const double area = signedArea(polygon);
  for (std::size_t i = 0; i < corners.size(); i += 3)
    if (twiceArea(polygon[corners[i]], polygon[corners[i + 1]], polygon[corners[i + 2]]) * area < 0)
      std::swap(corners[i + 1], corners[i + 2]);
  return corners;
}

} // namespace snapyard
