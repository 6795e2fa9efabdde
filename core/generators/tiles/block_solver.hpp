#pragma once

#include "core/generators/tiles/terrain.hpp"

#include <span>

namespace snapyard::tiles {

/// Each layer of the cell must hold one of these variants.
struct Demand {
  Cell cell;
  Mask allowed;
};

/// Fills a patch inside its rim, which is its outermost cells. A rim cell that holds `noVariant` asks for nothing.
/// The result depends on the arguments and the weights alone, and never on what was solved before.
class BlockSolver {
public:
  struct Task {
    std::uint64_t seed = 0;
    std::span<const Demand> demands;
    /// Empty, or one for each cell of the patch.
    std::span<const TerrainTarget> targets;
    /// Leaves a cell as it was wherever it can.
    bool keep = false;
    /// It gives up after this many steps of propagation for each cell.
    int effort = 300;
  };

  /// The rules must outlive it.
  static std::unique_ptr<BlockSolver> make(const Rules& rules, Compensation compensation, bool checksRepairs);
  virtual ~BlockSolver() = default;

  /// False if it gave up, and then the patch is as it was.
  virtual bool solve(Patch& patch, const Task& task) = 0;
  /// How many variants arc consistency leaves in each layer of each cell. Empty if it leaves none somewhere.
  virtual std::vector<int> candidates(const Patch& patch, std::span<const Demand> demands) = 0;
  /// Those that it leaves in one cell, over all its layers.
  virtual Mask candidatesAt(const Patch& patch, Cell cell) = 0;

  /// One for each variant.
  std::vector<double> weights;
  /// How often it has cleared the surroundings of a dead end.
  std::int64_t repairs = 0;
};

} // namespace snapyard::tiles
