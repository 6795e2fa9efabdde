#pragma once

#include "core/generators/graph/breakout.hpp"
#include "core/generators/graph/chain_layout.hpp"
#include "core/generators/graph/sketch.hpp"

namespace snapyard::graph {

/// Neighbouring seeds would begin with much the same draws.
std::int32_t mixedSeed(std::int32_t seed);

/// Lays the chains out in turn, and backtracks when one will not fit: the paper's Pseudocode 1.
class Search {
public:
  /// All must outlive it. The trace may be null, and is emptied whenever a layout is begun from nothing.
  Search(const Problem& problem, const Chains& chains, Spaces& spaces, Trace* trace, std::int32_t seed,
         const Options& options);

  /// Tries one chain, for at most so many steps. True if the layout is then whole.
  bool advance(std::int64_t mostSteps);
  /// Sets about another layout, from nothing or, as the paper does, from the first half of this one.
  void beginAnother(bool keepHalf);

  /// Placements, moves and their like in other work, since the search began.
  std::int64_t steps() const { return chainLayout_.steps() + sketching_ + (breakout_ ? breakout_->steps() : 0); }
  const Layout& layout() const { return layout_; }
  const std::vector<ChainLayout::MoveTime>& movedAt() const { return chainLayout_.movedAt(); }
  /// The valid layout with the most rooms so far, and the chain that it could not take.
  const std::vector<Place>& fullest() const { return isFullest() ? layout_.places() : fullest_; }
  int stuckChain() const { return isFullest() ? next_ : stuckChain_; }

private:
  bool isFullest() const { return fullestCount_ < layout_.placedCount(); }
  bool breakOut(std::int64_t mostSteps);
  void clear();
  void restart();
  void backtrack();
  /// Lifts the chain and all that hangs on it.
  void takeBack(int chain, std::optional<int> failed);
  /// A chain that this one hangs on, or itself if there is none.
  int drawParent(int chain);

  const Problem& problem_;
  const Chains& chains_;

  Trace* trace_;
  Random random_;
  Layout layout_;
  ChainLayout chainLayout_;
  Sketcher sketcher_;
  bool followDrawing_;
  std::optional<Breakout> breakout_;
  std::int64_t breakoutSteps_ = 0;

  /// The first chain that is not laid.
  int next_ = 0;
  std::vector<bool> laid_;
  /// For each chain, since the sketch was drawn.
  std::vector<int> failures_;
  int sketches_ = 0;
  std::int64_t sketching_ = 0;
  /// The furthest chain reached with this sketch, and the failures since.
  int furthest_ = 0;
  std::int64_t failuresSince_ = 0;
  std::vector<Place> fullest_;
  int fullestCount_ = -1;
  int stuckChain_ = 0;
};

} // namespace snapyard::graph
