#include "core/learn/tile_grid.hpp"

#include "core/learn/measures.hpp"

namespace snapyard::learn {
namespace {

/// A hex's side, as a share of the distance between two sides.
constexpr double hexSide = 0.5773502691896258;

bool isAbout(double value, double other) { return std::abs(value - other) <= 0.015 * other; }

/// To the fewest digits that do not change it by more than a float's rounding or a careless export would.
double tidy(double size) {
  for (const double parts : {1.0, 10.0, 100.0, 1000.0})
    if (std::abs(roundedTo(size, parts) - size) < 0.0003 * size) return roundedTo(size, parts);
  return roundedTo(size, 1e4);
}

bool fills(const Probe& probe, const TileGrid& grid, const Vec3& center) {
  int inside = 0;
  int outside = 0;
  for (int side = 0; side < grid.sides(); ++side) {
    for (const double along : {-0.42, 0.0, 0.42}) {
      inside += probe.groundAt(center + grid.pointBy(side, along, 0.04), 0) ? 1 : 0;
      outside += probe.groundAt(center + grid.pointBy(side, along, -0.06), 0) ? 1 : 0;
    }
  }
  return inside >= 3 * grid.sides() - 1 && outside <= grid.sides() * 3 / 4;
}

} // namespace

Vec3 TileGrid::pointBy(int side, double along, double inset) const {
  const double reach = size * (0.5 - inset);
  return Turn::ofDegrees(360.0 * side / sides() - yaw)({reach, 0, -along * 2 * reach * (hex ? hexSide : 1)});
}

std::optional<TileGrid> commonGridOf(const std::vector<Bounds>& pieces) {
  std::vector<TileGrid> grids;
  for (const Bounds& bounds : pieces) {
    const Vec3 size = bounds.size();
    const double least = std::min(size.x, size.z);
    if (bounds.empty() || least <= 0) continue;
    if (isAbout(size.x, size.z)) grids.push_back({false, least});
    if (isAbout(widthInPlan(bounds), least * 2 * hexSide)) grids.push_back({true, least, size.x < size.z ? 0.0 : 90.0});
  }
  const auto keyOf = [](const TileGrid& grid) { return std::tuple(grid.hex, grid.yaw, grid.size); };
  std::sort(grids.begin(), grids.end(), [&](const TileGrid& a, const TileGrid& b) { return keyOf(a) < keyOf(b); });
  std::optional<TileGrid> best;
  std::size_t most = 0;
  for (std::size_t first = 0, end = 0; first < grids.size(); ++first) {
    const TileGrid& grid = grids[first];
    while (end < grids.size() && grids[end].hex == grid.hex && grids[end].yaw == grid.yaw &&
           isAbout(grids[end].size, grid.size))
      ++end;
    if (end - first < most) continue;
    most = end - first;
    best = {grid.hex, tidy(grids[(first + end - 1) / 2].size), grid.yaw};
  }
  return best;
}

std::optional<Vec3> cellOf(const Probe& probe, const TileGrid& grid) {
  const Bounds& bounds = probe.bounds();
  if (bounds.empty() || widthInPlan(bounds) > 1.7 * grid.size) return std::nullopt;
  const double half = grid.size / 2;
  // The origin is usually at the centre or on a corner. Failing that, one corner of the bounds is the ground's.
  std::vector<Vec3> centers{Vec3(0), inPlan(bounds.center())};
  if (!grid.hex) {
    centers.insert(centers.begin() + 1, {{half, 0, half}, {half, 0, -half}, {-half, 0, half}, {-half, 0, -half}});
    for (const double x : {bounds.low.x + half, bounds.high.x - half})
      for (const double z : {bounds.low.z + half, bounds.high.z - half}) centers.emplace_back(x, 0, z);
  }
  for (const Vec3& center : centers) {
    const Vec3 reach = glm::min(center - bounds.low, bounds.high - center);
    if (std::min(reach.x, reach.z) >= 0.98 * half && fills(probe, grid, center)) return roundedTo(center, 1e4);
  }
  return std::nullopt;
}

} // namespace snapyard::learn
