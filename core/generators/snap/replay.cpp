#include "core/generators/snap/replay.hpp"

#include "core/generators/snap/level_data.hpp"

#include <algorithm>

namespace snapyard::snap {

Replay::Replay(const GeneratorInput& input, const Map& finished, const Trace& trace)
    : map(finished), settings(input.settings), backtracks(settings.text("rules") == "backtracking"),
      trace_(trace), rules_{MatchingRules(settings)} {
  for (const Settings& pass : passesOf(settings)) rules_.emplace_back(pass);
  StageKind stage = StageKind::Structure;
  std::uint8_t pass = 0;
  std::vector<int> standing;
  const auto standingAt = [&](int index) {
    return index >= 0 && index < static_cast<int>(standing.size()) ? standing[static_cast<std::size_t>(index)] : 0;
  };
  for (const TraceEvent& event : trace.events()) {
    const std::size_t number = casts_.size();
    const EventDetails details = detailsOf(event);
    const EventType type = typeOf(event);
    const int tip = standing.empty() ? -1 : standing.back();
    if (type == EventType::Started || type == EventType::StageBegan) {
      stage = static_cast<StageKind>(type == EventType::Started ? 0 : details.extra[0]);
      pass = static_cast<std::uint8_t>(type == EventType::Started ? 0 : details.extra[1]);
    }
    const bool locks = type == EventType::LockPlaced;
    const int other = type == EventType::Overlapped || locks ? details.extra[1]
                      : type == EventType::LoopClosed        ? details.extra[0]
                                                             : -1;
    Cast& cast = casts_.emplace_back(Cast{standingAt(details.guide), standingAt(other), tip,
                                          standingAt(locks ? details.extra[2] : -1), stage, pass});
    if (type == EventType::Started || type == EventType::Snapped) {
      const Placement placement = type == EventType::Started ? Placement{details.tentativeKind} : snapped(at(number));
      cast.other = cast.tip = static_cast<int>(placed_.size());
      placed_.push_back({placement, static_cast<int>(standing.size()), tip});
      standing.push_back(cast.tip);
    }
    if (type == EventType::Started) cast.guide = cast.tip;
    if (type == EventType::Snapped) {
      uses_.push_back({cast.guide, details.pairing.guide, number, cast.tip});
      uses_.push_back({cast.tip, details.pairing.tentative, number, cast.tip});
    }
    for (; type == EventType::Retreated && standing.size() > event.pieceCount; standing.pop_back())
      placed_[static_cast<std::size_t>(standing.back())].removedAt = number;
  }
  std::stable_sort(uses_.begin(), uses_.end(), [](const Use& a, const Use& b) { return a.piece < b.piece; });
}

Replay::Step Replay::at(std::size_t step) const {
  const TraceEvent& event = trace_.events().at(step);
  return {detailsOf(event),
          step,
          typeOf(event),
          event.pieceCount,
          &placed_[static_cast<std::size_t>(casts_[step].guide)],
          &placed_[static_cast<std::size_t>(casts_[step].other)],
          &placed_[static_cast<std::size_t>(casts_[step].key)],
          casts_[step].stage,
          &rules_[casts_[step].pass]};
}

std::string Replay::labelOf(const Placed& placed) const {
  return pieceOf(placed).name + " #" + std::to_string(placed.index + 1);
}

std::vector<Placement> Replay::doomedPieces(const Step& step) const {
  std::vector<Placement> doomed;
  for (int at = casts_[step.number].tip; at >= 0 && placed_[static_cast<std::size_t>(at)].removedAt != SIZE_MAX;) {
    const Placed& placed = placed_[static_cast<std::size_t>(at)];
    doomed.push_back(placed.placement);
    at = placed.before;
  }
  return doomed;
}

const Connector& Replay::guideConnector(const Step& step, Pairing pairing) const {
  return pieceOf(*step.guidePiece).connectors[pairing.guide];
}

const Connector& Replay::tentativeConnector(const Step& step, Pairing pairing) const {
  return map.kit->pieces[step.tentativeKind].connectors[pairing.tentative];
}

std::vector<Pairing> Replay::possiblePairings(const Step& step) const {
  const int guide = casts_[step.number].guide;
  std::vector<bool> used(pieceOf(*step.guidePiece).connectors.size());
  auto use = std::partition_point(uses_.begin(), uses_.end(), [&](const Use& other) { return other.piece < guide; });
  for (; use != uses_.end() && use->piece == guide && use->step <= step.number; ++use)
    if (placed_[static_cast<std::size_t>(use->by)].removedAt > step.number) used[use->connector] = true;
  std::vector<Pairing> pairings;
  for (std::size_t connector = 0; connector < used.size(); ++connector)
    for (std::size_t own = 0; !used[connector] && own < map.kit->pieces[step.tentativeKind].connectors.size(); ++own)
      pairings.push_back({static_cast<std::uint16_t>(connector), static_cast<std::uint16_t>(own)});
  std::erase_if(pairings, [&](Pairing pairing) {
    return !guideConnector(step, pairing).reserved.empty() || !tentativeConnector(step, pairing).reserved.empty();
  });
  return pairings;
}

Placement Replay::snapped(const Step& step) const {
  const double push = step.type == EventType::Snapped ? pushOf(step.extra) : 0;
  return {step.tentativeKind,
          snappedPose(step.guidePiece->placement.pose, guideConnector(step, step.pairing),
                      tentativeConnector(step, step.pairing), settings.number("pieceDistance") + push)};
}

} // namespace snapyard::snap
