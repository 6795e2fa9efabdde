#include "core/generators/tiles/line_set.hpp"

#include <numeric>

namespace snapyard::tiles {
namespace {

constexpr std::size_t mostLines = 32;
/// A line repeats within so many cells, and within so many repeats of the pattern.
constexpr int longestLine = 12;
constexpr int mostRepeatsInLine = 6;
constexpr int stepsForLines = 200'000;
/// Side by side, every pair of lines must be tried across every other pair.
constexpr std::size_t mostLinesThatTouch = 8;
/// Wide enough to hold every neighbour of a crossing's neighbours.
constexpr int crossingMargin = 3;

Rect boundsOf(std::span<const Cell> cells) {
  Cell low = cells[0];
  Cell high = cells[0];
  for (const Cell cell : cells) {
    low = {std::min(low.x, cell.x), std::min(low.z, cell.z)};
    high = {std::max(high.x, cell.x), std::max(high.z, cell.z)};
  }
  return Rect::spanning(low, high);
}

/// The lines of one course that meet a rectangle, by lane.
struct LaneTable {
  const Course* course = nullptr;
  int firstLane = 0;
  std::vector<const LaidLine*> lines;

  const LaidLine* at(Cell cell) const { return course != nullptr ? lines[course->laneOf(cell) - firstLane] : nullptr; }
};

} // namespace

LineSet::LineSet(const Rules& rules, BlockSolver& solver, Patch pattern)
    : rules_(rules), pattern_(std::move(pattern)), period_(std::lcm(pattern_.rect.width, pattern_.rect.depth)),
      record_(rules, pattern_.rect) {
  std::vector<Cell> cells;
  cells.reserve(pattern_.rect.area());
  for (int index = 0; index < pattern_.rect.area(); ++index) cells.push_back(pattern_.rect.cellAt(index));
  record_.explore([&](const Rect& rect) { return pattern_.repeatedOver(rect); }, cells, solver);
  placedOnPattern_ = record_.placed();
  findLines(solver);
  crosses_.resize(lines_.size());
  for (int a = 0; a < std::ssize(lines_); ++a) {
    for (int b = 0; b < std::ssize(lines_); ++b) {
      if (lines_[a].course >= lines_[b].course || !findCrossings(a, b, solver)) continue;
      crosses_[a] |= 1U << b;
      crosses_[b] |= 1U << a;
    }
  }
  mayTouch_ = fitSideBySide();
}

bool LineSet::isPhaseLocked() const {
  return std::any_of(placedOnPattern_.begin(), placedOnPattern_.end(),
                     [&](const Mask& placed) { return placed != placedOnPattern_[0]; });
}

void LineSet::findLines(BlockSolver& solver) {
  int steps = stepsForLines;
  for (int length = period_; length <= std::min(longestLine, mostRepeatsInLine * period_); length += period_) {
    for (int course = 0; course < std::ssize(coursesOf(rules_.grid)); ++course) {
      for (int phase = 0; phase < pattern_.rect.area() && steps > 0; ++phase) {
        const Cell cell = pattern_.rect.cellAt(phase);
        if (record_.at(cell) == rules_.live) continue;
        LineSearch search(rules_, pattern_, {course, length, cell}, steps);
        rules_.live.forEach([&](Variant variant) {
          if (record_.at(cell).has(variant) || lines_.size() == mostLines) return;
          if (std::optional<EndlessLine> line = search.lineWith(variant)) addLine(std::move(*line), solver);
        });
      }
    }
  }
}

void LineSet::addLine(EndlessLine line, BlockSolver& solver) {
  const LaidLine alone{static_cast<int>(lines_.size()), line.firstLane};
  lines_.push_back(std::move(line));
  brought_.push_back(record_.explore(
      [&](const Rect& rect) {
        return paint(rect, {&alone, 1});
      },
      cellsOf(alone), solver));
}

std::vector<Cell> LineSet::cellsOf(const LaidLine& laid) const {
  std::vector<Cell> cells;
  for (int lane = 0; lane < lines_[laid.line].width(); ++lane)
    for (int place = 0; place < lines_[laid.line].length(); ++place)
      cells.push_back(courseOf(laid.line).cellAt(laid.firstLane + lane, place));
  return cells;
}

std::vector<Cell> LineSet::cellsOf(const LaidLine& a, const LaidLine& b) const {
  const Course& first = courseOf(a.line);
  const Course& second = courseOf(b.line);
  std::vector<Cell> cells;
  for (int lane = a.firstLane; lane < a.firstLane + lines_[a.line].width(); ++lane)
    for (int other = b.firstLane; other < b.firstLane + lines_[b.line].width(); ++other)
      cells.push_back(first.cellAt(lane, (other - lane * second.laneOf(first.across)) * second.laneOf(first.along)));
  return cells;
}

LineSet::CrossingKey LineSet::keyOf(const LaidLine& a, const LaidLine& b) const {
  const int repeat = std::lcm(lines_[a.line].length(), lines_[b.line].length());
  return {a.line, floorModulo(a.firstLane, repeat), b.line, floorModulo(b.firstLane, repeat)};
}

/// Once drawn, a line cannot stop, so each way in which the two can meet must have a solution.
bool LineSet::findCrossings(int a, int b, BlockSolver& solver) {
  const int repeat = std::lcm(lines_[a].length(), lines_[b].length());
  // Otherwise their lanes do not meet in exactly one cell.
  if (std::abs(courseOf(b).laneOf(courseOf(a).along)) != 1 || repeat > mostRepeatsInLine * period_) return false;
  for (int first = 0; first < repeat; first += period_)
    for (int second = 0; second < repeat; second += period_)
      if (!findCrossing({a, lines_[a].firstLane + first}, {b, lines_[b].firstLane + second}, solver)) return false;
  return true;
}

bool LineSet::findCrossing(const LaidLine& a, const LaidLine& b, BlockSolver& solver) {
  const std::vector<Cell> cells = cellsOf(a, b);
  Patch patch = paint(boundsOf(cells).grown(crossingMargin), std::array{a, b});
  const Rect inside = patch.rect.grown(-1);
  std::vector<Demand> held;
  for (int index = 0; index < inside.area(); ++index)
    if (const Cell cell = inside.cellAt(index); std::find(cells.begin(), cells.end(), cell) == cells.end())
      held.push_back({cell, Mask::of(rules_.count, {patch.at(cell), patch.at(cell) + patch.layers})});
  if (!solver.solve(patch, {.demands = held, .effort = 30})) return false;
  std::vector<Variant>& values = crossings_[keyOf(a, b)];
  for (const Cell cell : cells) values.insert(values.end(), patch.at(cell), patch.at(cell) + patch.layers);
  return true;
}

bool LineSet::goTogether(int a, int b) const {
  return lines_[a].course == lines_[b].course || (crosses_[a] >> b & 1U) != 0;
}

/// Two neighbours lie on at most two lines of each course, so it is enough to try pairs across pairs.
bool LineSet::fitSideBySide() const {
  if (lines_.size() > mostLinesThatTouch) return false;
  std::vector<std::vector<LaidLine>> runs;
  for (int a = 0; a < std::ssize(lines_); ++a) {
    const EndlessLine& line = lines_[a];
    if (line.length() != period_ || courseOf(a).reach(rules_.grid) > 1) return false;
    runs.push_back({{a, line.firstLane}});
    const int next = line.firstLane + line.width();
    for (int b = 0; b < std::ssize(lines_); ++b)
      if (lines_[b].course == line.course && floorModulo(next - lines_[b].firstLane, period_) == 0)
        runs.push_back({{a, line.firstLane}, {b, next}});
  }
  for (const std::vector<LaidLine>& first : runs) {
    if (!rules_.allows(paint(boundsOf(cellsOf(first.back())).grown(crossingMargin), first))) return false;
    for (const std::vector<LaidLine>& second : runs) {
      bool cross = lines_[first[0].line].course < lines_[second[0].line].course;
      std::vector<Cell> cells;
      for (const LaidLine& a : first) {
        for (const LaidLine& b : second) {
          cross = cross && goTogether(a.line, b.line);
          for (const Cell cell : cross ? cellsOf(a, b) : std::vector<Cell>()) cells.push_back(cell);
        }
      }
      std::vector<LaidLine> both = first;
      both.insert(both.end(), second.begin(), second.end());
      if (cross && !rules_.allows(paint(boundsOf(cells).grown(crossingMargin), both))) return false;
    }
  }
  return true;
}

Patch LineSet::paint(const Rect& rect, std::span<const LaidLine> laid) const {
  Patch patch = pattern_.repeatedOver(rect);
  if (laid.empty()) return patch;
  std::array<LaneTable, 2> tables;
  for (const LaidLine& each : laid) {
    const Course* course = &courseOf(each.line);
    LaneTable& table = tables[tables[0].course == nullptr || tables[0].course == course ? 0 : 1];
    const auto [first, last] = course->lanesOver(rect);
    if (table.course == nullptr) table = {course, first, std::vector<const LaidLine*>(last - first + 1)};
    const int end = std::min(each.firstLane + lines_[each.line].width(), last + 1);
    for (int lane = std::max(each.firstLane, first); lane < end; ++lane) table.lines[lane - first] = &each;
  }
  if (tables[1].course != nullptr && tables[1].course < tables[0].course) std::swap(tables[0], tables[1]);

  const auto cellsAt = [&](Cell cell, const LaidLine* a, const LaidLine* b) {
    const LaidLine& own = a != nullptr ? *a : *b;
    const int lane = courseOf(own.line).laneOf(cell) - own.firstLane;
    // A crossing is missing only while it is being looked for.
    const auto crossing = a != nullptr && b != nullptr ? crossings_.find(keyOf(*a, *b)) : crossings_.end();
    if (b == nullptr || crossing == crossings_.end())
      return lines_[own.line].at(lane, courseOf(own.line).placeOf(cell));
    const int index = lane * lines_[b->line].width() + tables[1].course->laneOf(cell) - b->firstLane;
    return &crossing->second[index * patch.layers];
  };
  for (Cell cell{rect.x, rect.z}; cell.z < rect.z + rect.depth; ++cell.z) {
    for (cell.x = rect.x; cell.x < rect.x + rect.width; ++cell.x) {
      const LaidLine* a = tables[0].at(cell);
      const LaidLine* b = tables[1].at(cell);
      if (a != nullptr || b != nullptr) std::copy_n(cellsAt(cell, a, b), patch.layers, patch.at(cell));
    }
  }
  return patch;
}

} // namespace snapyard::tiles
