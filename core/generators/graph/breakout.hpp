#pragma once

#include "core/generators/graph/chains.hpp"
#include "core/generators/graph/placer.hpp"

namespace snapyard::graph {

/// The search for graphs that chains do not solve. Every room is in from the start, and moves along its neighbours'
/// walls. A rule that stays broken weighs ever more, until others give way to it (Morris's breakout method, 1993).
class Breakout {
public:
  /// All must outlive it.
  Breakout(const Problem& problem, const Chains& chains, Spaces& spaces, Random& random);

  /// Whether it needs to begin, or begin again.
  bool isStale() const { return roundsLeft_ <= 0; }
  void begin(const std::vector<Vec2>& sketch);
  /// Moves rooms for a while. True once no rule is broken.
  bool advance(std::int64_t mostSteps);

  const std::vector<Place>& places() const { return layout_.places(); }
  /// Besides its geometry, which the spaces count.
  std::int64_t steps() const { return moves_ / 8; }

private:
  /// The nearest point to `target` at which the option touches the neighbour.
  std::optional<Vec2> contactNear(const HalfEdge& halfEdge, int option, const Vec2& target) const;
  Place drawPlace(int body);
  /// In room spacings.
  double gapOf(const HalfEdge& halfEdge, const Place& place) const;
  float& weightOfPair(int a, int b);
  /// Of the rules that the body would break there. It stops counting past `enough`. Fills `blamed_`.
  double costOf(int body, const Place& place, double enough);
  void tryMove(int body);
  /// False if no rule is broken.
  bool raiseWeights();

  const Problem& problem_;
  const Chains& chains_;
  Spaces& spaces_;
  Random& random_;
  Layout layout_;
  Placer placer_;
  /// What each door's rule weighs beyond 1, and each overlap's, by a hash of its two bodies.
  std::vector<float> doorWeights_;
  std::vector<float> pairWeights_;
  /// For each body: its cost, which is negative if it is not known, and `roundsLeft_` when a fault was last near it.
  std::vector<double> costs_;
  std::vector<std::int64_t> stirredAt_;
  std::vector<int> blamed_;
  std::vector<Layout::Neighbor> near_;
  int beginnings_ = 0;
  std::int64_t roundsLeft_ = 0;
  std::int64_t moves_ = 0;
};

} // namespace snapyard::graph
