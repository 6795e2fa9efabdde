#pragma once

#include "core/generators/tiles/block_solver.hpp"

// A pattern is a patch at the origin that repeats over the plane without conflicts.
namespace snapyard::tiles {

/// Along either side of a pattern, in cells.
inline constexpr int longestPeriod = 16;

/// First the small pattern whose rim leaves the most variants open inside it, and then those of the same tiles that
/// do as well, such as its turns. Empty if none was found.
std::vector<Patch> bestPatterns(const Rules& rules, BlockSolver& solver);

/// A larger pattern that leaves more variants open, or else `best` itself.
Patch enlargedPattern(Patch best, const Rules& rules, const BlockSolver& solver, std::int32_t seed);

/// The variants that some chain of neighbours joins to those of a rim. No block inside it can hold any other.
Mask openWithin(const Mask& rim, const Rules& rules);
inline Mask openWithin(const Patch& pattern, const Rules& rules) {
  return openWithin(Mask::of(rules.count, pattern.values), rules);
}

} // namespace snapyard::tiles
