#include "core/navigation/floor_grid.hpp"

#include <algorithm>
#include <cmath>

namespace snapyard::navigation {

void FloorGrid::findRuns(const Heightfield& field, const Window& core, RunCollector& runs) {
  field_ = &field;
  cells_.clear();
  strips_.clear();
  steps_.clear();
  seams_.clear();
  firstStep_.assign(1, 0);
  for (int row = 0; row < field.window().depth(); ++row) {
    addRow(row);
    if (row > 0) linkToRowBefore(row);
  }
  firstStep_.push_back(firstStep_.back());
  findSafeColumns();
  erode();
  addRuns(core, runs);
}

/// Where the agent's step reaches several cells of a column, the nearest in height is taken.
template <typename Visit> void FloorGrid::pairUp(const Stack& a, const Stack& b, const Visit& visit) {
  const auto mayStep = [&](const Cell& one, const Cell& other) {
    return other.ceiling >= one.top + voxels_.headroom && other.top + voxels_.headroom <= one.ceiling &&
           other.entry - one.foothold <= voxels_.climb && one.entry - other.foothold <= voxels_.climb;
  };
  if (a.end - a.first == 1 && b.end - b.first == 1 && mayStep(cells_[a.first], cells_[b.first]))
    return visit(a.first, b.first);
  // Those of `a`, and then those of `b`.
  partners_.assign(a.end - a.first + b.end - b.first, none);
  const auto ofA = [&](std::uint32_t cell) -> std::uint32_t& { return partners_[cell - a.first]; };
  const auto ofB = [&](std::uint32_t cell) -> std::uint32_t& { return partners_[a.end - a.first + cell - b.first]; };
  const auto rise = [&](std::uint32_t one, std::uint32_t other) {
    return std::abs(cells_[one].top - cells_[other].top);
  };
  for (std::uint32_t own = a.first, lowest = b.first; own < a.end; ++own) {
    while (lowest < b.end && cells_[lowest].ceiling < cells_[own].top + voxels_.headroom) ++lowest;
    for (std::uint32_t at = lowest; at < b.end && cells_[at].top + voxels_.headroom <= cells_[own].ceiling; ++at) {
      if (!mayStep(cells_[own], cells_[at]) || (ofA(own) != none && rise(own, ofA(own)) <= rise(own, at)) ||
          (ofB(at) != none && rise(at, ofB(at)) <= rise(own, at)))
        continue;
      if (ofA(own) != none) ofB(ofA(own)) = none;
      if (ofB(at) != none) ofA(ofB(at)) = none;
      ofA(own) = at;
      ofB(at) = own;
    }
  }
  for (std::uint32_t own = a.first; own < a.end; ++own) visit(own, ofA(own));
  for (std::uint32_t at = b.first; at < b.end; ++at)
    if (ofB(at) == none) visit(none, at);
}

bool FloorGrid::isDrop(const Cell& cell, const Stretch& beside) const {
  for (std::uint32_t index = beside.firstSpan; index < beside.endSpan; ++index)
    if (const Span& span = field_->spans()[index];
        span.top > cell.top + (span.excluded ? -voxels_.climb : Voxels::tolerance))
      return span.bottom >= cell.top + voxels_.headroom;
  return true;
}

bool FloorGrid::isSteep(const Cell& a, const Cell& b) const {
  return 2 * std::max(a.entry - b.foothold, b.entry - a.foothold) > voxels_.climb;
}

void FloorGrid::addRow(int row) {
  std::swap(stacks_, stacksBefore_);
  stacks_.clear();
  const std::vector<Span>& spans = field_->spans();
  const Stretch* before = nullptr;
  for (const Stretch& stretch : field_->stretchesOf(row)) {
    const auto first = static_cast<std::uint32_t>(cells_.size());
    for (std::uint32_t index = stretch.firstSpan; index < stretch.endSpan; ++index) {
      const Span& span = spans[index];
      const double clutter = span.top - span.floorHigh;
      if (span.excluded || clutter > voxels_.climb) continue;
      // The cells of a slope overlap in height, so no step lies between them. Something low and steep on the floor
      // must be stepped over, but gives no height for the next step. A riser hides the slope that leads up to it in
      // its own column, so the foothold follows the slope one column further.
      cells_.push_back({.top = span.top,
                        .ceiling = index + 1 < stretch.endSpan ? spans[index + 1].bottom : -Span::noFloor,
                        .entry = clutter > Voxels::tolerance ? span.top : span.floorLow,
                        .foothold = 2 * span.floorHigh - span.floorLow,
                        .from = stretch.from,
                        .to = stretch.to});
    }
    const Stack own{first, static_cast<std::uint32_t>(cells_.size())};
    const Stack west = stacks_.empty() ? Stack{first, first} : stacks_.back();
    if (west.first < own.end) {
      pairUp(west, own, [&](std::uint32_t a, std::uint32_t b) {
        if (b == none) {
          if (isDrop(cells_[a], stretch)) strips_[cells_[a].strip].dropsAlong.add(stretch.from - 1);
          return;
        }
        cells_[b].strip = a != none ? cells_[a].strip : static_cast<std::uint32_t>(strips_.size());
        Strip& strip = a != none ? strips_[cells_[a].strip] : strips_.emplace_back(Strip{row, b});
        if (a == none) {
          if (before != nullptr && isDrop(cells_[b], *before)) strip.dropsAlong.add(stretch.from);
        } else {
          cells_[a].east = b;
          if (isSteep(cells_[a], cells_[b])) strip.steep |= ColumnSet::between(stretch.from - 1, stretch.from + 1);
        }
        if (isSteep(cells_[b], cells_[b])) strip.steep |= ColumnSet::between(stretch.from, stretch.to);
        strip.to = stretch.to;
      });
    }
    stacks_.push_back(own);
    before = &stretch;
  }
}

void FloorGrid::linkToRowBefore(int row) {
  const std::span<const Stretch> north = field_->stretchesOf(row - 1);
  const std::span<const Stretch> south = field_->stretchesOf(row);
  for (std::size_t above = 0, below = 0; above < north.size();) {
    const int from = std::max(north[above].from, south[below].from);
    const int to = std::min(north[above].to, south[below].to);
    const auto link = [&](std::uint32_t a, std::uint32_t b) {
      if (a == none || b == none) {
        const Cell& alone = cells_[std::min(a, b)];
        if (isDrop(alone, a == none ? north[above] : south[below]))
          strips_[alone.strip].dropsAcross |= ColumnSet::between(from, to);
        return;
      }
      steps_.push_back({a, b, from, to});
      if (isSteep(cells_[a], cells_[b]))
        for (const std::uint32_t cell : {a, b}) strips_[cells_[cell].strip].steep |= ColumnSet::between(from, to);
      Strip& strip = strips_[cells_[a].strip];
      if (strip.lastSeam == none || seams_[strip.lastSeam].south != cells_[b].strip ||
          seams_[strip.lastSeam].to != from) {
        strip.lastSeam = static_cast<std::uint32_t>(seams_.size());
        seams_.push_back({cells_[a].strip, cells_[b].strip, from});
      }
      seams_[strip.lastSeam].to = to;
    };
    if (stacksBefore_[above].first < stacksBefore_[above].end || stacks_[below].first < stacks_[below].end)
      pairUp(stacksBefore_[above], stacks_[below], link);
    above += north[above].to == to ? 1 : 0;
    below += south[below].to == to ? 1 : 0;
  }
  firstStep_.push_back(static_cast<std::uint32_t>(steps_.size()));
}

const FloorGrid::Cell& FloorGrid::cellAt(std::uint32_t strip, int column) const {
  const Cell* cell = &cells_[strips_[strip].firstCell];
  while (cell->to <= column) cell = &cells_[cell->east];
  return *cell;
}

/// A ledge that is one column deep does not make two steps of one that is too high.
bool FloorGrid::isFalseStep(std::uint32_t strip, int column) const {
  const Strip& own = strips_[strip];
  const Cell& cell = cellAt(strip, column);
  double highestEntry = cell.entry;
  double lowestFoothold = cell.foothold;
  const auto include = [&](const Cell& neighbor) {
    highestEntry = std::max(highestEntry, neighbor.entry);
    lowestFoothold = std::min(lowestFoothold, neighbor.foothold);
  };
  if (column > cells_[own.firstCell].from) include(cellAt(strip, column - 1));
  if (column + 1 < own.to) include(cellAt(strip, column + 1));
  for (int row = std::max(own.row - 1, 0); row <= own.row; ++row) {
    const Step* end = steps_.data() + firstStep_[row + 1];
    for (const Step* step = std::partition_point(steps_.data() + firstStep_[row], end,
                                                 [&](const Step& other) { return other.to <= column; });
         step != end && step->from <= column; ++step) {
      if (&cells_[step->north] == &cell) include(cells_[step->south]);
      if (&cells_[step->south] == &cell) include(cells_[step->north]);
    }
  }
  return highestEntry - lowestFoothold > voxels_.climb + std::max(cell.foothold - cell.entry, 0.0);
}

void FloorGrid::findSafeColumns() {
  // Beside a drop, even diagonally, the floor may fill only a sliver of the column.
  for (Strip& strip : strips_)
    strip.safe = ColumnSet::between(cells_[strip.firstCell].from, strip.to) - strip.dropsAlong - strip.dropsAcross -
                 strip.dropsAcross.movedEast() - strip.dropsAcross.movedWest();
  for (Seam& seam : seams_) {
    Strip& north = strips_[seam.north];
    Strip& south = strips_[seam.south];
    seam.columns = ColumnSet::between(seam.from, seam.to);
    north.safe = north.safe - (seam.columns & south.dropsAlong);
    south.safe = south.safe - (seam.columns & north.dropsAlong);
    north.leadsSouth |= seam.columns;
  }
  // With a very high step, the two ways to the diagonal neighbour can end on different floors.
  for (const Seam& seam : seams_)
    if (Strip& north = strips_[seam.north]; north.leadsSouth.has(seam.to) && seam.to < strips_[seam.south].to)
      north.safe = north.safe - ColumnSet::between(seam.to - 1, seam.to);
  for (std::uint32_t index = 0; index < strips_.size(); ++index) {
    Strip& strip = strips_[index];
    (strip.steep & strip.safe).forEach([&](int column) {
      if (isFalseStep(index, column)) strip.safe = strip.safe - ColumnSet::between(column, column + 1);
    });
  }
}

/// Keeps the columns round which a disc of the agent's radius is safe. It works inwards from the disc's furthest rows.
void FloorGrid::erode() {
  auto& [northwards, southwards, nextNorthwards, nextSouthwards] = scratch_;
  walkable_.resize(strips_.size());
  for (std::size_t strip = 0; strip < strips_.size(); ++strip) walkable_[strip] = strips_[strip].safe;
  northwards = southwards = walkable_;
  for (int row = voxels_.radius - 1, narrowed = 0; row >= 0; --row) {
    for (; narrowed < static_cast<int>(std::sqrt(voxels_.radius * voxels_.radius - row * row)); ++narrowed)
      for (ColumnSet& columns : walkable_) columns = columns & columns.movedEast() & columns.movedWest();
    nextNorthwards.assign(strips_.size(), {});
    nextSouthwards.assign(strips_.size(), {});
    for (const Seam& seam : seams_) {
      nextNorthwards[seam.south] |= seam.columns & northwards[seam.north] & walkable_[seam.south];
      nextSouthwards[seam.north] |= seam.columns & southwards[seam.south] & walkable_[seam.north];
    }
    std::swap(northwards, nextNorthwards);
    std::swap(southwards, nextSouthwards);
  }
  for (std::size_t strip = 0; strip < strips_.size(); ++strip) walkable_[strip] = northwards[strip] & southwards[strip];
}

void FloorGrid::addRuns(const Window& core, RunCollector& runs) {
  const Window& window = field_->window();
  const ColumnSet inCore = ColumnSet::between(core.fromX - window.fromX, core.toX - window.fromX);
  std::sort(seams_.begin(), seams_.end(),
            [](const Seam& a, const Seam& b) { return std::pair(a.north, a.from) < std::pair(b.north, b.from); });
  auto firstSeam = seams_.begin();
  for (std::uint32_t strip = 0; strip < strips_.size(); ++strip) {
    const int z = window.fromZ + strips_[strip].row;
    if (z < core.fromZ || z >= core.toZ) continue;
    while (firstSeam != seams_.end() && firstSeam->north < strip) ++firstSeam;
    const Cell* cell = &cells_[strips_[strip].firstCell];
    (walkable_[strip] & inCore).forEachStretch([&](int from, int to) {
      runs.start(window.fromX + from, z);
      for (int column = from; column < to; column = cell->to) {
        while (cell->to <= column) cell = &cells_[cell->east];
        runs.extend(cell->top, std::min(cell->to, to) - column);
      }
      for (auto seam = firstSeam; seam != seams_.end() && seam->north == strip && seam->from < to; ++seam)
        if (seam->to > from)
          (walkable_[seam->south] & ColumnSet::between(std::max(from, seam->from), std::min(to, seam->to)))
              .forEachStretch([&](int column, int /*end*/) {
                runs.touch(window.fromX + column, z + 1, cellAt(seam->south, column).top);
              });
      if (walkable_[strip].has(to)) runs.touch(window.fromX + to, z, (cell->to > to ? *cell : cells_[cell->east]).top);
    });
  }
}

} // namespace snapyard::navigation
