#pragma once

#include "core/base/random.hpp"
#include "core/generators/tiles/block_solver.hpp"

#include <deque>
#include <unordered_map>

namespace snapyard::tiles {

/// The indexes of a region's cells, in the order in which the chosen solver places them.
std::vector<int> loadOrder(const Rect& region, const Options& options, std::int32_t seed);

/// The thesis's generators, its section 6: cells are placed one by one as they are loaded, and never taken back.
/// It also replays what the block solver made, to record the propagation for the timeline.
class SequentialSolver {
public:
  struct Setup {
    std::int32_t seed = 0;
    Compensation compensation = Compensation::Rotation;
    /// How far AC-3 reaches from a placed cell. At 1, only neighbours are looked at. 0 is for a replay: no limit.
    int radius = 1;
  };

  /// The rules, the patch and the trace, which may be null, must outlive it. `targets` may be empty.
  SequentialSolver(const Rules& rules, Patch& patch, std::vector<TerrainTarget> targets, const Setup& setup,
                   Trace* trace);

  /// Call for each pin before anything is placed.
  void demand(const Demand& demand);
  /// Chooses the cell's tiles. True if they conflict with a neighbour.
  bool choose(int index);
  /// Notes in the trace that the cell is placed, and strikes out what it rules out.
  void settle(int index, std::uint32_t pieceCount, bool conflict);

private:
  const Mask& candidatesOf(int index) const;
  double weightOf(Variant variant, int index, int layer, int& misfits) const;
  void propagate(int origin, std::uint32_t pieceCount);

  const Rules& rules_;
  Patch& patch_;
  std::vector<TerrainTarget> targets_;
  Setup setup_;
  Trace* trace_;
  Random random_;
  std::vector<double> weights_;
  std::vector<double> ideal_;
  /// By tile, of those placed so far.
  std::vector<int> counts_;
  int placedCount_ = 0;
  std::vector<bool> placed_;
  /// The ground that is still possible, for the cells that are narrowed but not yet placed.
  std::unordered_map<int, Mask> candidates_;
  std::unordered_map<int, Mask> demands_;
};

} // namespace snapyard::tiles
