#pragma once

#include "core/generators/snap/events.hpp"
#include "core/map/generator.hpp"

namespace snapyard::snap {

/// What both sets of rules work with: Algorithm 1's variables, the trying of a pairing, and the trace.
class Run : public Generation {
public:
  bool advance() final;

  /// Fills `pairings` for the guide and the tentative piece.
  void listPairings();
  /// Takes one out of `pairings` at random, and puts the tentative piece there.
  void drawPairing();
  /// Puts the tentative piece where a pairing has it, and `push` further from the guide.
  void usePairing(Pairing chosen, double push = 0);
  /// What the tentative piece runs into, if overlaps are checked.
  std::optional<Collision> findOverlap();
  void snapTentative(const std::array<std::int32_t, 3>& extra = {});

  /// `pieceCount` is that of the map that will be handed over, if it is not the current one.
  void finish(End how, std::optional<int> pieceCount = {});
  void record(EventType type, const std::array<std::int32_t, 3>& extra = {}) {
    if (trace_ != nullptr)
      trace_->add(makeEvent(type, map.size(),
                            {guide, tentative.kind, failCount, static_cast<int>(pairings.size()), pairing, extra}));
  }

  MatchingRules rules;
  const double pieceDistance;
  const bool checkOverlaps;
  /// Colliders overlap unless they are this far apart.
  const double clearance;

  Random random;
  Assembly map;
  int guide = 0;
  int failCount = 0;
  Placement tentative;
  Pairing pairing;
  std::vector<Pairing> pairings;
  std::optional<End> end;
  /// The pieces and pairings tried so far.
  std::int64_t work = 0;

protected:
  Run(const GeneratorInput& input, Trace* recorder, double leastApart);

  /// Does a small, bounded amount of work.
  virtual void takeTurn() = 0;

private:
  Trace* trace_;
};

} // namespace snapyard::snap
