#pragma once

#include "core/map/generator.hpp"
#include "core/snap/events.hpp"

namespace snapyard::snap {

/// What both sets of rules work with: Algorithm 1's variables, the trying of a pairing, and the trace.
class Run : public Generation {
public:
  bool advance() final;

protected:
  /// Colliders overlap unless they are `clearance` apart.
  Run(const GeneratorInput& input, Trace* recorder, double clearance);

  /// Places at most one piece.
  virtual void takeTurn() = 0;

  /// Fills `pairings` for the guide and the tentative piece.
  void listPairings();
  /// Takes one out of `pairings` at random, and puts the tentative piece there.
  void drawPairing();
  /// What the tentative piece runs into, if overlaps are checked.
  std::optional<Collision> findOverlap();
  void snapTentative();

  /// `pieceCount` is that of the map that will be handed over, if it is not the current one.
  void finish(End how, std::optional<int> pieceCount = {});
  void record(EventType type, const std::array<std::int32_t, 3>& extra = {}) {
    if (trace_ != nullptr)
      trace_->add(makeEvent(type, map.size(),
                            {guide, tentative.kind, failCount, static_cast<int>(pairings.size()), pairing_, extra}));
  }

  const MethodDescription& description;
  const std::unique_ptr<SelectionMethod> method;
  const MatchingRules rules;
  const double pieceDistance;

  Random random;
  Assembly map;
  int guide = 0;
  int failCount = 0;
  Placement tentative;
  std::vector<Pairing> pairings;
  std::optional<End> end;
  /// The pieces and pairings tried so far.
  std::int64_t work = 0;

private:
  bool checkOverlaps_;
  double clearance_;
  Pairing pairing_;
  Trace* trace_;
};

} // namespace snapyard::snap
