#pragma once

#include "core/generators/tiles/block_solver.hpp"

namespace snapyard::tiles {

/// A pattern that repeats without conflicts. Every block starts from it, and so always has a solution.
struct Background {
  /// Its first cell is at the origin. It has no cells if none was found.
  Patch pattern;
  /// Why there is none, and whether that proves that the set cannot fill the plane.
  std::string problem;
  bool impossible = false;

  bool found() const { return problem.empty(); }
  Patch over(const Rect& rect) const;
};

/// Of the patterns found, takes the one whose rim leaves the most variants open inside it. The seed matters only
/// for a set that no small pattern leaves wholly open.
Background findBackground(const Rules& rules, BlockSolver& solver, std::int32_t seed);

/// The variants that some chain of neighbours joins to the background. No block can hold any other.
Mask openWithin(const Background& background, const Rules& rules);

/// For a variant that is not live: "nothing fits its side towards [1, 0]".
std::string whyNeverPlaced(const Rules& rules, Variant variant);

} // namespace snapyard::tiles
