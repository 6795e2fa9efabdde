#pragma once

#include "core/navigation/faces.hpp"
#include "core/navigation/heightfield.hpp"

#include <algorithm>
#include <cmath>

// Which columns a triangle lies over. Its x and z are in columns, and its y in metres.
namespace snapyard::navigation {

inline int floorToInt(double value) {
  const int truncated = static_cast<int>(value);
  return value < truncated ? truncated - 1 : truncated;
}

/// Both ends are part of it.
struct ColumnRange {
  int first;
  int last;

  /// What ends on a column's edge, or within rounding of it, stays out of the next column.
  static ColumnRange touching(double low, double high) {
    constexpr double hair = 0.002;
    const int first = floorToInt(low + hair);
    return {first, std::max(first, floorToInt(high - hair))};
  }
  ColumnRange within(int from, int to) const { return {std::max(first, from), std::min(last, to - 1)}; }
};

/// Finds every column that a triangle touches, with the triangle's exact heights in it.
class TriangleScanner {
public:
  explicit TriangleScanner(const Window& window) : window_(window), heights_(window.width()) {}

  /// Calls `visit(z, fromX, toX, low, high)` for stretches of columns that have the same heights.
  template <typename Visit> void scan(const Corners& corners, const Visit& visit) {
    Bounds bounds;
    for (const Vec3& corner : corners) bounds.include(corner);
    const ColumnRange allRows = ColumnRange::touching(bounds.low.z, bounds.high.z);
    const ColumnRange allColumns = ColumnRange::touching(bounds.low.x, bounds.high.x);
    if (allColumns.last < window_.fromX || allColumns.first >= window_.toX) return;
    const ColumnRange rows = allRows.within(window_.fromZ, window_.toZ);
    if (bounds.low.y == bounds.high.y && allRows.first < allRows.last) return scanLevel(corners, rows, visit);
    for (int z = rows.first; z <= rows.last; ++z) {
      if (allRows.first == allRows.last) {
        std::copy(corners.begin(), corners.end(), outline_.begin());
        count_ = corners.size();
      } else {
        clipToRow(corners, z);
      }
      const auto [west, east] = std::minmax_element(outline_.begin(), outline_.begin() + count_,
                                                    [](const Vec3& a, const Vec3& b) { return a.x < b.x; });
      const ColumnRange row = ColumnRange::touching(west->x, east->x);
      const auto [first, last] = row.within(window_.fromX, window_.toX);
      if (first > last) continue;
      if (bounds.low.y == bounds.high.y) {
        visit(z, first, last + 1, bounds.low.y, bounds.low.y);
        continue;
      }
      findHeights(row);
      for (int x = first; x <= last; ++x)
        visit(z, x, x + 1, heights_[x - window_.fromX].low, heights_[x - window_.fromX].high);
    }
  }

private:
  struct Heights {
    double low = std::numeric_limits<double>::infinity();
    double high = -std::numeric_limits<double>::infinity();
  };

  /// Only its outline's reach in each row is needed.
  template <typename Visit> void scanLevel(Corners corners, const ColumnRange& rows, const Visit& visit) const {
    std::sort(corners.begin(), corners.end(), [](const Vec3& a, const Vec3& b) { return a.z < b.z; });
    const Vec3& north = corners[0];
    const Vec3& middle = corners[1];
    const Vec3& south = corners[2];
    const auto slopeOf = [](const Vec3& a, const Vec3& b) { return a.z < b.z ? (b.x - a.x) / (b.z - a.z) : 0; };
    const std::array slopes{slopeOf(north, south), slopeOf(north, middle), slopeOf(middle, south)};
    const auto reachAt = [&](double z) -> std::pair<double, double> {
      z = std::clamp(z, north.z, south.z);
      return std::minmax(
          {north.x + (z - north.z) * slopes[0], middle.x + (z - middle.z) * slopes[z < middle.z ? 1 : 2]});
    };
    std::pair before = reachAt(rows.first);
    for (int z = rows.first; z <= rows.last; ++z) {
      const std::pair after = reachAt(z + 1);
      const double corner = middle.z >= z && middle.z <= z + 1 ? middle.x : after.first;
      const auto [first, last] = ColumnRange::touching(std::min({before.first, after.first, corner}),
                                                       std::max({before.second, after.second, corner}))
                                     .within(window_.fromX, window_.toX);
      if (first <= last) visit(z, first, last + 1, north.y, north.y);
      before = after;
    }
  }

  void clipToRow(const Corners& corners, double z) {
    count_ = 0;
    for (std::size_t side = 0; side < 3; ++side) {
      const Vec3& a = corners[side];
      const Vec3& b = corners[(side + 1) % 3];
      if (std::max(a.z, b.z) < z || std::min(a.z, b.z) > z + 1) continue;
      for (const Vec3* end : {&a, &b}) {
        const double inside = std::clamp(end->z, z, z + 1);
        outline_[count_++] = inside == end->z ? *end : a + (b - a) * ((inside - a.z) / (b.z - a.z));
      }
    }
  }

  /// A flat face is highest and lowest on its outline, so only that is followed.
  void findHeights(const ColumnRange& row) {
    const ColumnRange seen = row.within(window_.fromX, window_.toX);
    for (int x = seen.first; x <= seen.last; ++x) heights_[x - window_.fromX] = {};
    for (std::size_t side = 0; side < count_; ++side) {
      Vec3 a = outline_[side];
      Vec3 b = outline_[side + 1 == count_ ? 0 : side + 1];
      if (a == b) continue;
      if (a.x > b.x) std::swap(a, b);
      const ColumnRange own = ColumnRange::touching(a.x, b.x);
      const int first = std::clamp(own.first, row.first, row.last);
      const int last = std::clamp(own.last, row.first, row.last);
      const double slope = first == last ? 0 : (b.y - a.y) / (b.x - a.x);
      for (int x = std::max(first, seen.first); x <= std::min(last, seen.last); ++x) {
        const double enters = x == first ? a.y : a.y + (x - a.x) * slope;
        const double leaves = x == last ? b.y : a.y + (x + 1 - a.x) * slope;
        Heights& heights = heights_[x - window_.fromX];
        heights = {std::min({heights.low, enters, leaves}), std::max({heights.high, enters, leaves})};
      }
    }
  }

  Window window_;
  std::array<Vec3, 6> outline_{};
  std::size_t count_ = 0;
  std::vector<Heights> heights_;
};

/// Calls `visit(x, z, height)` for each column whose middle the triangle covers. Of two triangles that share an edge,
/// exactly one gets a middle that lies on it.
template <typename Visit> void scanMiddles(Corners corners, const Window& window, const Visit& visit) {
  std::sort(corners.begin(), corners.end(), [](const Vec3& a, const Vec3& b) { return a.z < b.z; });
  const auto firstFrom = [](double coordinate) { return -floorToInt(0.5 - coordinate); };
  const auto [north, middle, south] = corners;
  for (int z = std::max(firstFrom(north.z), window.fromZ); z < std::min(firstFrom(south.z), window.toZ); ++z) {
    const auto onRow = [&](const Vec3& a, const Vec3& b) { return a + (b - a) * ((z + 0.5 - a.z) / (b.z - a.z)); };
    Vec3 west = onRow(north, south);
    Vec3 east = z < firstFrom(middle.z) ? onRow(north, middle) : onRow(middle, south);
    if (west.x > east.x) std::swap(west, east);
    for (int x = std::max(firstFrom(west.x), window.fromX); x < std::min(firstFrom(east.x), window.toX); ++x)
      visit(x, z, west.y + (east.y - west.y) * ((x + 0.5 - west.x) / (east.x - west.x)));
  }
}

} // namespace snapyard::navigation
