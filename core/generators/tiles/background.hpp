#pragma once

#include "core/generators/tiles/line_layout.hpp"
#include "core/generators/tiles/revision.hpp"

namespace snapyard::tiles {

/// A plane without conflicts. Every block starts from it, and so always has a solution.
/// It is a pattern that repeats, with endless lines over it for the tiles that can stand nowhere else.
class Background {
public:
  /// Some ground that a background of this set can show, and the cells that are typical of it.
  struct Sample {
    Ground ground;
    std::vector<Cell> cells;
  };

  /// The rules must outlive it. Where a pin can be met only on certain backgrounds, it takes one of those.
  Background(const Rules& rules, BlockSolver& solver, std::int32_t seed, const Revision& revision,
             std::span<const Demand> pins);

  bool found() const { return problem_.empty(); }
  /// Why there is none, and whether that proves that the set cannot fill the plane.
  const std::string& problem() const { return problem_; }
  bool impossible() const { return rules_.live.count() == 0; }

  /// The rest need it to be found.
  Patch over(const Rect& rect) const;
  const Patch& pattern() const { return pattern_; }
  /// The variants of its pattern and its lines.
  Mask variants() const;
  /// Each pattern, line and crossing that any seed or pin can bring about.
  std::vector<Sample> samples() const;

private:
  void findChoices(std::vector<Patch> patterns, BlockSolver& solver);
  void choose(BlockSolver& solver, std::int32_t seed, std::span<const Demand> pins);

  const Rules& rules_;
  std::string problem_;
  Patch pattern_;
  /// Patterns that no line or block leads between, such as stripes that run one way or the other.
  std::vector<std::shared_ptr<const LineSet>> choices_;
  std::shared_ptr<const LineSet> chosen_;
  std::optional<LineLayout> lines_;
  /// The cell of the pattern that lies at the origin.
  Cell offset_;
};

} // namespace snapyard::tiles
