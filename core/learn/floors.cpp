#include "core/learn/floors.hpp"

#include <algorithm>

namespace snapyard::learn {

Floors::Floors(const Mesh& mesh) {
  const FloorRaster raster(mesh);
  grid_ = raster.grid();
  const Neighbors neighbors = link(findSpots(raster));
  measureClearance(neighbors);
  findRegions(neighbors);
}

std::vector<double> Floors::findSpots(const FloorRaster& raster) {
  std::vector<double> ceilings;
  for (int row = 0; row < grid_.depth; ++row) {
    for (int column = 0; column < grid_.width; ++column) {
      firstInColumn_.push_back(static_cast<int>(spots_.size()));
      for (auto index = raster.lowestAt(column, row); index != FloorRaster::none; index = raster.span(index).above) {
        const FloorRaster::Span& span = raster.span(index);
        const double ceiling =
            span.above == FloorRaster::none ? std::numeric_limits<double>::infinity() : raster.span(span.above).bottom;
        if (span.top - span.floor > walkerStep || ceiling - span.top < walkerHeight - 0.01) continue;
        spots_.push_back({grid_.centerOf(column, row, span.top)});
        ceilings.push_back(ceiling);
      }
    }
  }
  firstInColumn_.push_back(static_cast<int>(spots_.size()));
  return ceilings;
}

std::pair<int, int> Floors::spotsIn(int column, int row) const {
  if (column < 0 || row < 0 || column >= grid_.width || row >= grid_.depth) return {0, 0};
  return {firstInColumn_[row * grid_.width + column], firstInColumn_[row * grid_.width + column + 1]};
}

Floors::Neighbors Floors::link(const std::vector<double>& ceilings) const {
  constexpr std::array<std::array<int, 2>, 4> ways{{{1, 0}, {0, 1}, {-1, 0}, {0, -1}}};
  Neighbors neighbors(spots_.size(), {none, none, none, none});
  for (std::size_t spot = 0; spot < spots_.size(); ++spot) {
    const Vec3& at = spots_[spot].position;
    for (std::size_t way = 0; way < ways.size(); ++way) {
      const auto [first, end] = spotsIn(grid_.columnOf(at.x) + ways[way][0], grid_.rowOf(at.z) + ways[way][1]);
      for (int other = first; other < end; ++other) {
        const double y = spots_[other].position.y;
        if (std::abs(y - at.y) <= std::max(walkerStep + 0.01, grid_.cell) &&
            std::min(ceilings[spot], ceilings[other]) - std::max(y, at.y) >= walkerHeight - 0.01)
          neighbors[spot][way] = other;
      }
    }
  }
  return neighbors;
}

void Floors::measureClearance(const Neighbors& neighbors) {
  std::vector<int> queue;
  for (int spot = 0; spot < std::ssize(spots_); ++spot) {
    if (std::count(neighbors[spot].begin(), neighbors[spot].end(), none) == 0) continue;
    spots_[spot].clearance = grid_.cell / 2;
    queue.push_back(spot);
  }
  for (std::size_t next = 0; next < queue.size(); ++next) {
    for (const int other : neighbors[queue[next]]) {
      if (other == none || spots_[other].clearance > 0) continue;
      spots_[other].clearance = spots_[queue[next]].clearance + grid_.cell;
      queue.push_back(other);
    }
  }
}

void Floors::findRegions(const Neighbors& neighbors) {
  const auto isFree = [&](int spot) {
    return spot != none && spots_[spot].region == none && spots_[spot].clearance >= walkerRadius;
  };
  for (int seed = 0; seed < std::ssize(spots_); ++seed) {
    if (!isFree(seed)) continue;
    const int number = spots_[seed].region = static_cast<int>(regions_.size());
    Region& region = regions_.emplace_back();
    for (std::vector<int> open{seed}; !open.empty();) {
      const int spot = open.back();
      open.pop_back();
      region.bounds.include(spots_[spot].position);
      region.area += grid_.cell * grid_.cell;
      region.clearance = std::max(region.clearance, spots_[spot].clearance);
      for (const int other : neighbors[spot]) {
        if (!isFree(other)) continue;
        spots_[other].region = number;
        open.push_back(other);
      }
    }
  }
}

int Floors::regionAt(const Vec3& point, double reach) const {
  const auto [first, end] = spotsIn(grid_.columnOf(point.x), grid_.rowOf(point.z));
  for (int spot = first; spot < end; ++spot)
    if (std::abs(spots_[spot].position.y - point.y) <= reach) return spots_[spot].region;
  return none;
}

} // namespace snapyard::learn
