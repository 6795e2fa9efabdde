#include "core/navigation/floor_grid.hpp"

#include <algorithm>
#include <cmath>

namespace snapyard::navigation {

void FloorGrid::findRuns(const Heightfield& field, const Window& core, RunCollector& runs) {
  findCells(field);
  if (cells_.empty()) return;
  const Window& window = field.window();
  for (int row = 0; row + window.width() < window.area(); row += window.width())
    for (int column = row; column + 1 < row + window.width(); ++column) {
      if (firstCell_[column] == firstCell_[column + 1]) continue;
      linkColumns(column, column + 1, East);
      linkColumns(column, column + window.width(), South);
    }
  findDrops(field);
  measureClearance();
  erode();
  for (int z = core.fromZ; z < core.toZ; ++z)
    for (int x = core.fromX, column = window.indexOf(x, z); x < core.toX; ++x, ++column)
      for (std::uint32_t cell = firstCell_[column]; cell < firstCell_[column + 1]; ++cell)
        if (isWalkable(cell) && (x == core.fromX || !isWalkable(cells_[cell].links[West])))
          addRun(cell, x, z, core.toX, runs);
}

void FloorGrid::findCells(const Heightfield& field) {
  cells_.clear();
  firstCell_.assign(field.window().area() + 1, 0);
  for (int column = 0; column < field.window().area(); ++column) {
    for (const Span* span = field.lowestIn(column); span != nullptr; span = field.above(*span)) {
      const double clutter = span->top - span->floorHigh;
      if (span->excluded || clutter > voxels_.climb) continue;
      const Span* roof = field.above(*span);
      // The cells of a slope overlap in height, so no step lies between them. Something low and steep on the floor
      // must be stepped over, but gives no height for the next step. A riser hides the slope that leads up to it in
      // its own column, so the foothold follows the slope one column further.
      cells_.push_back({.top = span->top,
                        .ceiling = roof != nullptr ? roof->bottom : std::numeric_limits<double>::infinity(),
                        .entry = clutter > Voxels::tolerance ? span->top : span->floorLow,
                        .foothold = 2 * span->floorHigh - span->floorLow});
    }
    firstCell_[column + 1] = static_cast<std::uint32_t>(cells_.size());
  }
}

/// Links go both ways. Where the agent's step reaches several cells of a column, the nearest in height is taken.
void FloorGrid::linkColumns(int column, int neighbor, Direction direction) {
  const int back = direction == East ? West : North;
  std::uint32_t lowest = firstCell_[neighbor];
  const std::uint32_t end = firstCell_[neighbor + 1];
  for (std::uint32_t index = firstCell_[column]; index < firstCell_[column + 1]; ++index) {
    Cell& cell = cells_[index];
    while (lowest < end && cells_[lowest].ceiling < cell.top + voxels_.headroom) ++lowest;
    for (std::uint32_t at = lowest; at < end && cells_[at].top + voxels_.headroom <= cell.ceiling; ++at) {
      Cell& other = cells_[at];
      if (other.entry - cell.foothold > voxels_.climb || cell.entry - other.foothold > voxels_.climb) continue;
      const double rise = std::abs(other.top - cell.top);
      std::uint32_t& there = cell.links[direction];
      std::uint32_t& here = other.links[back];
      if (there != none && std::abs(cells_[there].top - cell.top) <= rise) continue;
      if (here != none && std::abs(cells_[here].top - other.top) <= rise) continue;
      if (there != none) cells_[there].links[back] = none;
      if (here != none) cells_[here].links[direction] = none;
      there = at;
      here = index;
    }
  }
}

void FloorGrid::findDrops(const Heightfield& field) {
  const Window& window = field.window();
  const std::array offsets{1, window.width(), -1, -window.width()};
  const auto isDrop = [&](const Cell& cell, int neighbor) {
    for (const Span* span = field.lowestIn(neighbor); span != nullptr; span = field.above(*span))
      if (span->top > cell.top + (span->excluded ? -voxels_.climb : Voxels::tolerance))
        return span->bottom >= cell.top + voxels_.headroom;
    return true;
  };
  const Window inner = window.grown(-1);
  for (int z = inner.fromZ; z < inner.toZ; ++z)
    for (int x = inner.fromX, column = window.indexOf(x, z); x < inner.toX; ++x, ++column)
      for (std::uint32_t index = firstCell_[column]; index < firstCell_[column + 1]; ++index)
        for (const Direction direction : {East, South, West, North})
          if (Cell& cell = cells_[index]; cell.links[direction] == none)
            cell.drops[direction % 2] = cell.drops[direction % 2] || isDrop(cell, column + offsets[direction]);
}

bool FloorGrid::isSafe(const Cell& cell) const {
  // Beside a drop, even diagonally, the floor may fill only a sliver of the column.
  if (cell.drops[0] || cell.drops[1]) return false;
  double highestEntry = cell.entry;
  double lowestFoothold = cell.foothold;
  for (const Direction direction : {East, South, West, North}) {
    if (cell.links[direction] == none) continue;
    const Cell& neighbor = cells_[cell.links[direction]];
    if (neighbor.drops[1 - direction % 2]) return false;
    highestEntry = std::max(highestEntry, neighbor.entry);
    lowestFoothold = std::min(lowestFoothold, neighbor.foothold);
  }
  // A ledge that is one column deep does not make two steps of one that is too high.
  if (highestEntry - lowestFoothold > voxels_.climb + std::max(cell.foothold - cell.entry, 0.0)) return false;
  // With a very high step, the two ways to the diagonal neighbour can end on different floors.
  if (cell.links[East] == none || cell.links[South] == none) return true;
  const std::uint32_t eastFirst = cells_[cell.links[East]].links[South];
  const std::uint32_t southFirst = cells_[cell.links[South]].links[East];
  return eastFirst == southFirst || eastFirst == none || southFirst == none;
}

void FloorGrid::measureClearance() {
  clearance_.assign(cells_.size(), 0);
  const auto past = [&](std::uint32_t link) {
    return static_cast<std::uint8_t>(link == none ? 1 : std::min(clearance_[link] + 1, voxels_.radius + 1));
  };
  for (std::size_t cell = 0; cell < cells_.size(); ++cell)
    if (isSafe(cells_[cell])) clearance_[cell] = past(cells_[cell].links[West]);
  for (std::size_t cell = cells_.size(); cell-- > 0;)
    clearance_[cell] = std::min(clearance_[cell], past(cells_[cell].links[East]));
}

/// Keeps the cells round which a disc of the agent's radius is clear, row by row.
void FloorGrid::erode() {
  std::vector<int> halfWidths;
  for (int row = 1; row <= voxels_.radius; ++row)
    halfWidths.push_back(static_cast<int>(std::sqrt(voxels_.radius * voxels_.radius - row * row)));
  const auto isClear = [&](std::uint32_t cell, Direction direction) {
    for (const int halfWidth : halfWidths) {
      cell = cells_[cell].links[direction];
      if (cell == none || clearance_[cell] <= halfWidth) return false;
    }
    return true;
  };
  walkable_.resize(cells_.size());
  for (std::uint32_t cell = 0; cell < cells_.size(); ++cell)
    walkable_[cell] = clearance_[cell] > voxels_.radius && isClear(cell, North) && isClear(cell, South) ? 1 : 0;
}

void FloorGrid::addRun(std::uint32_t cell, int x, int z, int endX, RunCollector& runs) const {
  runs.start(x, z);
  for (bool touchedSouth = false; x < endX && isWalkable(cell); ++x, cell = cells_[cell].links[East]) {
    runs.extend(cells_[cell].top);
    const std::uint32_t south = cells_[cell].links[South];
    if (isWalkable(south) && !touchedSouth) runs.touch(x, z + 1, cells_[south].top);
    touchedSouth = isWalkable(south);
  }
  if (isWalkable(cell)) runs.touch(x, z, cells_[cell].top);
}

} // namespace snapyard::navigation
