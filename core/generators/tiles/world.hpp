#pragma once

#include "core/generators/tiles/background.hpp"

#include <list>

namespace snapyard::tiles {

/// The endless world: Merrell's modifying in blocks, in the fixed passes that Boris the Brave showed to need no order.
///
/// The plane is ruled into squares. Pass 0 solves a block round each crossing of the lines, passes 1 and 2 a strip
/// along each line, and pass 3 each square. A block's rim is held as the passes before it left it, and blocks of one
/// pass never touch. So a cell depends on at most nine blocks, each seeded by where it is.
class World {
public:
  /// The small squares that `amend` has changed.
  using Amendments = std::map<Cell, Patch>;

  /// Of the blocks solved so far.
  struct Statistics {
    std::int64_t blocks = 0;
    std::int64_t fallbacks = 0;
    std::int64_t repairs = 0;

    bool mostFellBack() const { return 2 * fallbacks > blocks; }
    /// Says that, and what follows from it.
    std::string fallbackWarning() const;
  };

  /// The lines run through cells at `firstLine` plus a multiple of `period`, so that the origin is well inside a
  /// square.
  static constexpr int period = 48;
  static constexpr int firstLine = -16;
  static constexpr std::size_t mostBlocksKept = 400;

  /// The pins only steer its background. `amend` meets them.
  World(std::shared_ptr<const Rules> rules, std::int32_t seed, const Options& options,
        std::span<const Demand> pins = {});

  const Rules& rules() const { return *rules_; }
  const Background& background() const { return background_; }
  const Terrain& terrain() const { return terrain_; }
  BlockSolver& solver() { return *solver_; }
  const Statistics& statistics() const { return statistics_; }
  std::size_t blocksKept() const { return blocks_.size(); }

  /// The rest need a background.
  Patch read(const Rect& rect);
  /// Solves the cells of `rect` again so that they meet the demands, and changes as few as it can. False if it failed.
  bool amend(const Rect& rect, std::span<const Demand> demands);
  const Amendments& amendments() const { return amended_; }
  void restore(Amendments earlier) { amended_ = std::move(earlier); }

private:
  /// A pass, and which block of it.
  using Key = std::pair<int, Cell>;

  void calibrate();
  void prepareStrictSolver(const Revision& revision);
  Patch after(int passes, const Rect& rect);
  const Patch& block(const Key& key);
  bool solve(Patch& patch, int salt, BlockSolver::Task task);

  std::shared_ptr<const Rules> rules_;
  std::int32_t seed_;
  Terrain terrain_;
  std::unique_ptr<BlockSolver> solver_;
  /// For a set with soft zeros: tried first, and allows none of them.
  std::unique_ptr<const Rules> strictRules_;
  std::unique_ptr<BlockSolver> strictSolver_;
  Background background_;
  Statistics statistics_;
  /// The most recently used first.
  std::list<std::pair<Key, Patch>> blocks_;
  std::map<Key, decltype(blocks_)::iterator> places_;
  Amendments amended_;
};

} // namespace snapyard::tiles
