#include "core/assembly/floor_raster.hpp"

#include <algorithm>
#include <cmath>

namespace snapyard {
namespace {

constexpr double usualCell = 0.125;
/// Cells grow where a piece would otherwise have more across it, or more under all its triangles.
constexpr double mostCellsAcross = 512;
constexpr double mostCellsCovered = 2e6;
/// The grid begins this many cells before the mesh: an odd amount, so that walls seldom lie on a cell's border.
constexpr double gridOffset = 1.37;
/// The cosine of the steepest slope that is floor: 50 degrees.
constexpr double steepestFloor = 0.6427;
/// Spans this close become one.
constexpr float spanTolerance = 0.02F;

FloorRaster::Grid gridFor(const Mesh& mesh) {
  const Bounds bounds = mesh.bounds();
  if (bounds.empty()) return {};
  double area = 0;
  double edges = 0;
  for (const Mesh::Triangle& triangle : mesh.triangles) {
    const auto [a, b, c] = mesh.cornersOf(triangle);
    area += std::abs(glm::cross(b - a, c - a).y) / 2;
    const Vec3 extent = glm::max(a, glm::max(b, c)) - glm::min(a, glm::min(b, c));
    edges += extent.x + extent.z;
  }
  const Vec3 size = bounds.size();
  const double cell = std::max({usualCell, std::max(size.x, size.z) / mostCellsAcross,
                                std::sqrt(area / mostCellsCovered), edges / mostCellsCovered});
  return {bounds.low - Vec3(gridOffset * cell, 0, gridOffset * cell), cell, static_cast<int>(size.x / cell) + 4,
          static_cast<int>(size.z / cell) + 4};
}

int cellAlong(double offset, double cell, int count) {
  return static_cast<int>(std::clamp(std::floor(offset / cell), -1.0, static_cast<double>(count)));
}

} // namespace

int FloorRaster::Grid::columnOf(double x) const { return cellAlong(x - origin.x, cell, width); }
int FloorRaster::Grid::rowOf(double z) const { return cellAlong(z - origin.z, cell, depth); }

FloorRaster::FloorRaster(const Mesh& mesh)
    : grid_(gridFor(mesh)), lowest_(static_cast<std::size_t>(grid_.width) * grid_.depth, none), heights_(grid_.width) {
  for (const Mesh::Triangle& triangle : mesh.triangles) addTriangle(mesh.cornersOf(triangle));
}

void FloorRaster::addTriangle(const std::array<Vec3, 3>& corners) {
  const auto& [a, b, c] = corners;
  const Vec3 normal = glm::cross(b - a, c - a);
  const bool isFloor = normal.y > steepestFloor * glm::length(normal);
  const ConvexPolygon whole{a, b, c};
  const Bounds all = whole.bounds();
  const int lastRow = grid_.rowOf(all.high.z);
  for (int row = grid_.rowOf(all.low.z); row <= lastRow; ++row) {
    const double z = grid_.origin.z + row * grid_.cell;
    const ConvexPolygon strip = whole.between(2, z, z + grid_.cell);
    const Bounds ofStrip = strip.bounds();
    if (ofStrip.empty()) continue;
    const int first = grid_.columnOf(ofStrip.low.x);
    const int last = grid_.columnOf(ofStrip.high.x);
    const bool varies = first < last && ofStrip.low.y < ofStrip.high.y;
    if (varies) measureStrip(strip, first, last);
    for (int column = first; column <= last; ++column) {
      const auto [low, high] = varies ? heights_[column] : Heights{ofStrip.low.y, ofStrip.high.y};
      const auto top = static_cast<float>(high);
      addSpan(column, row,
              {static_cast<float>(low), top, isFloor ? top : -std::numeric_limits<float>::infinity(), none});
    }
  }
}

/// In each column, a flat polygon is lowest and highest on its outline.
void FloorRaster::measureStrip(const ConvexPolygon& strip, int first, int last) {
  std::fill(heights_.begin() + first, heights_.begin() + last + 1, Heights());
  strip.eachEdge([&](Vec3 from, Vec3 to) {
    if (from.x > to.x) std::swap(from, to);
    const int end = grid_.columnOf(to.x);
    double entry = from.y;
    for (int column = grid_.columnOf(from.x); column <= end; ++column) {
      const double side = grid_.origin.x + (column + 1) * grid_.cell;
      const double exit =
          column == end ? to.y : from.y + (to.y - from.y) * std::clamp((side - from.x) / (to.x - from.x), 0.0, 1.0);
      Heights& heights = heights_[column];
      heights = {std::min({heights.low, entry, exit}), std::max({heights.high, entry, exit})};
      entry = exit;
    }
  });
}

void FloorRaster::addSpan(int column, int row, Span span) {
  std::int32_t& lowest = lowest_[row * grid_.width + column];
  std::int32_t below = none;
  std::int32_t reused = none;
  for (span.above = lowest; span.above != none && spans_[span.above].bottom <= span.top + spanTolerance;) {
    const Span& other = spans_[span.above];
    if (other.top + spanTolerance < span.bottom) {
      below = span.above;
    } else {
      reused = span.above;
      span = {std::min(span.bottom, other.bottom), std::max(span.top, other.top), std::max(span.floor, other.floor)};
    }
    span.above = other.above;
  }
  if (reused == none) {
    reused = static_cast<std::int32_t>(spans_.size());
    spans_.emplace_back();
  }
  spans_[reused] = span;
  (below == none ? lowest : spans_[below].above) = reused;
}

} // namespace snapyard
