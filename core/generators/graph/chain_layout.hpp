#pragma once

#include "core/generators/graph/chains.hpp"
#include "core/generators/graph/events.hpp"
#include "core/generators/graph/placer.hpp"

namespace snapyard::graph {

/// Extends a valid layout by one chain: the paper's section 3.3 and Pseudocode 2.
class ChainLayout {
public:
  /// When a body last moved: as a count of moves, and as a step of the trace.
  struct MoveTime {
    std::int64_t order = 0;
    std::size_t step = 0;
  };

  /// All must outlive it. The trace may be null.
  ChainLayout(const Problem& problem, const Chains& chains, Layout& layout, Spaces& spaces, Random& random,
              Trace* trace);

  /// One try, which aims further from the sketch the more have failed. If it fails, the layout is as it was.
  /// It gives up after `mostSteps`.
  bool add(int chain, int failures, std::int64_t mostSteps);

  /// Lays every chain of an empty layout at these places, which keep every rule.
  void adopt(const std::vector<Place>& places);

  std::int64_t steps() const { return placer_.steps(); }
  /// The earlier bodies that were in the way of the last try, or out of its reach.
  const std::vector<int>& blamed() const { return blamed_; }
  /// For each body.
  const std::vector<MoveTime>& movedAt() const { return movedAt_; }

  std::vector<Vec2> sketch;
  /// How far a branch may turn away from the sketch at each room, in degrees.
  double bend = 0;
  /// How much further than sketched a branch reaches at each room. Long strides open up a crowded tree.
  double stride = 1;

private:
  /// A sketch draws a long loop wider than its rooms can reach, and its two ends would then never meet.
  double shrinkageOf(const Chain& chain, int failures) const;
  Vec2 jitter(double reach);
  Vec2 targetOf(const Chain::Step& step, double noise);
  Place nearestValidPlace(const Chain::Step& step, const Vec2& target);
  /// False if the body can take no variant at all.
  bool place(const Chain::Step& step, double noise);
  bool anneal();
  void perturb(int body, double energy);
  /// `Kind` is the event that it records.
  template <typename Kind> void move(int body, const Place& place);
  Move describe(int body, const Place& place) const;
  MoveTime nextMoveTime();
  void undo();

  const Problem& problem_;
  const Chains& chains_;
  Layout& layout_;
  Random& random_;
  Trace* trace_;
  Placer placer_;

  int chain_ = 0;
  std::int64_t lastStep_ = 0;
  double shrinkage_ = 1;
  double energy_ = 0;
  double temperature_ = 0;
  /// Every fault has at least one of its bodies here.
  std::vector<int> suspects_;
  std::vector<int> blamed_;
  std::vector<std::pair<int, Place>> history_;
  std::vector<MoveTime> movedAt_;
  std::int64_t moves_ = 0;
  /// How often each chain has failed, with any sketch. The hard ones are annealed for longer.
  std::vector<int> undone_;
  /// For each body, how the sketch is turned there.
  std::vector<Turn> turns_;
};

} // namespace snapyard::graph
