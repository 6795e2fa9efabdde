#pragma once

#include "core/map/generator.hpp"
#include "core/snap/events.hpp"

namespace snapyard::snap {

/// Answers questions about any step of a recorded run, without running it again.
class Replay {
public:
  /// The map and the trace must outlive it.
  Replay(const GeneratorInput& input, const Map& finished, const Trace& trace);

  struct Step : EventDetails {
    EventType type;
    std::uint32_t pieceCount;
  };
  Step at(std::size_t step) const;

  const Connector& guideConnector(const Step& step, Pairing pairing) const;
  const Connector& tentativeConnector(const Step& step, Pairing pairing) const;
  /// Every pair of a free connector of the guide and a connector of the tentative piece, matching or not.
  std::vector<Pairing> possiblePairings(const Step& step) const;
  /// Where the step's pairing puts the tentative piece.
  Placement snapped(const Step& step) const;

  const Map& map;
  const Settings settings;
  const MatchingRules rules;

private:
  const Trace& trace_;
  /// For each used connector, how many pieces the map had once it was used. Sorted.
  std::vector<std::pair<Socket, std::uint32_t>> uses_;
};

} // namespace snapyard::snap
