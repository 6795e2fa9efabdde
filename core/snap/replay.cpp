#include "core/snap/replay.hpp"

#include <algorithm>

namespace snapyard::snap {

Replay::Replay(const GeneratorInput& input, const Map& finished, const Trace& trace)
    : map(finished), settings(input.settings), rules(settings), trace_(trace) {
  for (const Join& join : map.joins) {
    uses_.emplace_back(join.a, join.b.piece + 1);
    uses_.emplace_back(join.b, join.b.piece + 1);
  }
  std::sort(uses_.begin(), uses_.end());
}

Replay::Step Replay::at(std::size_t step) const {
  const TraceEvent& event = trace_.events().at(step);
  return {detailsOf(event), typeOf(event), event.pieceCount};
}

const Connector& Replay::guideConnector(const Step& step, Pairing pairing) const {
  return map.pieceAt(static_cast<std::size_t>(step.guide)).connectors[pairing.guide];
}

const Connector& Replay::tentativeConnector(const Step& step, Pairing pairing) const {
  return map.kit->pieces[step.tentativeKind].connectors[pairing.tentative];
}

std::vector<Pairing> Replay::possiblePairings(const Step& step) const {
  const auto guide = static_cast<std::uint32_t>(step.guide);
  std::vector<Pairing> pairings;
  for (std::uint32_t connector = 0; connector < map.pieceAt(guide).connectors.size(); ++connector) {
    const Socket socket{guide, connector};
    const auto use = std::lower_bound(uses_.begin(), uses_.end(), std::pair{socket, 0U});
    if (use != uses_.end() && use->first == socket && use->second <= step.pieceCount) continue;
    for (std::size_t own = 0; own < map.kit->pieces[step.tentativeKind].connectors.size(); ++own)
      pairings.push_back({static_cast<std::uint16_t>(connector), static_cast<std::uint16_t>(own)});
  }
  return pairings;
}

Placement Replay::snapped(const Step& step) const {
  return {step.tentativeKind,
          snappedPose(map.pieces[static_cast<std::size_t>(step.guide)].pose, guideConnector(step, step.pairing),
                      tentativeConnector(step, step.pairing), settings.number("pieceDistance"))};
}

} // namespace snapyard::snap
