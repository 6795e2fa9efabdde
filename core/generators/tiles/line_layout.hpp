#pragma once

#include "core/generators/tiles/line_set.hpp"

namespace snapyard::tiles {

/// Where one world's endless lines lie. Each lane starts a line by chance, as often as its tiles' weights ask.
/// Lines that cannot cross cannot be in one world, so the seed chooses between them.
class LineLayout {
public:
  /// The rules must outlive it. `weights` has one for each variant.
  LineLayout(std::shared_ptr<const LineSet> set, const Rules& rules, std::vector<double> weights, std::int32_t seed);

  Patch over(const Rect& rect) const;

  /// Lays or clears the lines through a pin's cell if it cannot be met otherwise, and keeps them so from then on.
  /// False if that does not help.
  bool makeRoomFor(const Demand& pin, BlockSolver& solver);

private:
  static constexpr int noLine = -1;
  /// For one course, by first lane: the line that a pin needs there, or `noLine` for a lane that it needs bare.
  using FixedLanes = std::map<int, int>;

  void chooseLines();
  double oddsOf(int line, const std::vector<double>& weights) const;
  int widthOf(int line) const { return line == noLine ? 1 : set_->lines()[line].width(); }
  bool clashes(int course, const LaidLine& laid) const;
  void drawRun(int course, int run, std::vector<LaidLine>& laid) const;
  std::vector<LaidLine> linesOver(const Rect& rect) const;
  std::vector<LaidLine> linesThrough(Cell cell) const;
  bool canMeet(const Demand& pin, BlockSolver& solver) const;
  bool tryWith(std::span<const LaidLine> laid, const Demand& pin, BlockSolver& solver);
  void fixLanes(Cell cell, std::span<const LaidLine> laid);

  std::shared_ptr<const LineSet> set_;
  const Rules* rules_;
  std::vector<double> weights_;
  std::int32_t seed_;
  /// The lines in the order in which this seed prefers them.
  std::vector<int> order_;
  /// For each line, against the bare pattern; 0 if this world has none of it.
  std::vector<double> odds_;
  std::vector<FixedLanes> fixed_;
};

} // namespace snapyard::tiles
