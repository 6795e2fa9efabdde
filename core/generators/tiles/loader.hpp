#pragma once

#include "core/base/random.hpp"
#include "core/generators/tiles/block_solver.hpp"

#include <deque>
#include <unordered_map>

namespace snapyard::tiles {

enum class Event : std::uint16_t {
  Start,
  /// Details: the cell's index in the region, its variant, how many candidates it had, and 1 for a conflict.
  Place,
  /// The cell, the cell that caused it, its candidates before and after, and the first three that were struck out.
  Strike,
  End
};

/// The cells of a region in the order "rows", "travel", "random" or "spiral".
std::vector<int> loadOrder(const Rect& region, const std::string& order, std::int32_t seed);

/// The thesis's generators, its section 6: cells are placed one by one as they are loaded, and never taken back.
/// It also replays what the block solver made, to record the propagation for the timeline.
class Loader {
public:
  struct Options {
    std::int32_t seed = 0;
    Compensation compensation = Compensation::Rotation;
    /// How far AC-3 reaches from a placed cell. At 1, only neighbours are looked at. 0 is for a replay: no limit.
    int radius = 1;
  };

  /// The rules, the patch and the trace, which may be null, must outlive it. `wishes` may be empty.
  Loader(const Rules& rules, Patch& patch, std::vector<Wish> wishes, const Options& options, Trace* trace);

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
  std::vector<Wish> wishes_;
  Options options_;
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
