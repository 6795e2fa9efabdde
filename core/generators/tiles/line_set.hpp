#pragma once

#include "core/generators/tiles/endless_line.hpp"
#include "core/generators/tiles/trials.hpp"

namespace snapyard::tiles {

/// A line of a `LineSet`, and where it lies.
struct LaidLine {
  int line;
  int firstLane;
};

/// A pattern, and the endless lines that can be laid over it. No block can start a river that has no bends and no
/// source, so the background must bring it. There is a line only for a variant that no block can place without one.
/// Nothing here depends on the seed.
class LineSet {
public:
  /// The rules must outlive it.
  LineSet(const Rules& rules, BlockSolver& solver, Patch pattern);

  const Patch& pattern() const { return pattern_; }
  /// Each line fits again after so many lanes.
  int period() const { return period_; }
  const std::vector<EndlessLine>& lines() const { return lines_; }
  const Course& courseOf(int line) const { return coursesOf(rules_.grid)[lines_[line].course]; }
  /// What blocks can place on each cell of the bare pattern.
  const std::vector<Mask>& placedOnPattern() const { return placedOnPattern_; }
  /// What they can place only because of this line.
  const std::vector<PlacementRecord::Entry>& broughtBy(int line) const { return brought_[line]; }
  /// With the lines too.
  Mask placed() const { return record_.anywhere(); }
  /// Whether moving the pattern changes what may stand on a cell.
  bool isPhaseLocked() const;

  /// Whether one world can have both: they are parallel, or can cross wherever they meet.
  bool goTogether(int a, int b) const;
  /// How many lanes of the pattern must lie between parallel lines.
  int gap(int course) const { return mayTouch_ ? 0 : coursesOf(rules_.grid)[course].reach(rules_.grid); }

  /// The lines have at most two courses, go together and keep their gaps.
  Patch paint(const Rect& rect, std::span<const LaidLine> laid) const;
  /// The cells of one length of the line.
  std::vector<Cell> cellsOf(const LaidLine& laid) const;
  /// The cells where two lines cross.
  std::vector<Cell> cellsOf(const LaidLine& a, const LaidLine& b) const;

private:
  /// Two lines, the earlier course first, each with the phase of its lane.
  using CrossingKey = std::array<int, 4>;

  void findLines(BlockSolver& solver);
  void addLine(EndlessLine line, BlockSolver& solver);
  CrossingKey keyOf(const LaidLine& a, const LaidLine& b) const;
  bool findCrossings(int a, int b, BlockSolver& solver);
  bool findCrossing(const LaidLine& a, const LaidLine& b, BlockSolver& solver);
  bool fitSideBySide() const;

  const Rules& rules_;
  Patch pattern_;
  int period_;
  PlacementRecord record_;
  std::vector<Mask> placedOnPattern_;
  std::vector<EndlessLine> lines_;
  std::vector<std::vector<PlacementRecord::Entry>> brought_;
  /// For each line, a bit for each line that it can cross.
  std::vector<std::uint32_t> crosses_;
  /// In the order of `cellsOf`.
  std::map<CrossingKey, std::vector<Variant>> crossings_;
  bool mayTouch_ = false;
};

} // namespace snapyard::tiles
