#pragma once

#include "core/generators/tiles/block_solver.hpp"

#include <optional>

// Trial placements. Arc consistency alone passes tiles that nothing can complete, such as a wall with only one end.
namespace snapyard::tiles {

/// How far trials reach while a background is worked out, in cells.
inline constexpr int usualTrialRadius = 10;

/// The smallest window round the demand's cell, solved again so that it is met, as a pin would be.
/// Nothing if no window up to that radius could be solved. The ground is left as it was.
std::optional<Patch> tryToMeet(const Demand& demand, const Ground& ground, BlockSolver& solver, int widest);

/// Records which variants have been placed on each cell of a repeating pattern.
class PlacementRecord {
public:
  struct Entry {
    /// The cell's index in the pattern.
    int phase;
    Variant variant;
  };

  /// The rules must outlive it.
  PlacementRecord(const Rules& rules, const Rect& period);

  /// Tries on the given cells each variant that their phases have not had. Gives what was new.
  std::vector<Entry> explore(const Ground& ground, std::span<const Cell> cells, BlockSolver& solver);

  const Mask& at(Cell cell) const { return placed_[phaseOf(cell)]; }
  /// By phase.
  const std::vector<Mask>& placed() const { return placed_; }
  Mask anywhere() const;

private:
  int phaseOf(Cell cell) const;
  void record(const Patch& patch, std::vector<Entry>& added);

  const Rules& rules_;
  Rect period_;
  std::vector<Mask> placed_;
  int failures_ = 0;
};

} // namespace snapyard::tiles
