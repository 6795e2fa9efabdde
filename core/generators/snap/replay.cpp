#include "core/generators/snap/replay.hpp"

#include <algorithm>

namespace snapyard::snap {
namespace {

std::optional<Attempt> attemptIn(const Event& event) {
  return std::visit(
      [](const auto& happened) -> std::optional<Attempt> {
        if constexpr (requires { happened.attempt; }) {
          return happened.attempt;
        } else {
          return std::nullopt;
        }
      },
      event);
}

/// The variables, as far as the event has them.
Attempt variablesIn(const Event& event) {
  return std::visit(
      Overloaded{[](const Started& started) { return Attempt{.tentativeKind = started.kind}; },
                 [](const GuideChosen& chosen) {
                   return Attempt{.guide = chosen.choice.piece, .failCount = chosen.failCount};
                 },
                 [](const Printed& printed) { return Attempt{.guide = printed.guide}; },
                 [](const GuideTaken& taken) { return Attempt{.guide = taken.guide}; },
                 [](const LoopClosed& loop) { return Attempt{.guide = static_cast<int>(loop.join.a.piece)}; },
                 [](const Ended& ended) { return Attempt{.failCount = ended.failCount}; },
                 [&](const auto& /*other*/) { return attemptIn(event).value_or(Attempt{}); }},
      event);
}

std::uint32_t otherPieceIn(const Event& event) {
  return std::visit(Overloaded{[](const Overlapped& overlapped) { return overlapped.collision.piece; },
                               [](const LeftHole& hole) { return hole.doorway.piece; },
                               [](const OpenedShortcut& shortcut) { return shortcut.piece; },
                               [](const LoopClosed& loop) { return loop.join.b.piece; },
                               [](const LockPlaced& lock) { return lock.pieceBehind; },
                               [](const auto& /*other*/) { return std::uint32_t{0}; }},
                    event);
}

} // namespace

Replay::Replay(const GeneratorInput& input, const Map& finished, const Trace& trace)
    : map(finished), options(optionsOf(input)), trace_(trace) {
  StageBegan began;
  std::vector<int> standing;
  const auto standingAt = [&](std::size_t index) { return index < standing.size() ? standing[index] : 0; };
  for (const TraceEvent& stored : trace.events()) {
    const std::size_t number = subjects_.size();
    const auto event = stored.as<Event>();
    const Attempt variables = variablesIn(event);
    const int tip = standing.empty() ? -1 : standing.back();
    if (is<Started, StageBegan>(event)) began = is<Started>(event) ? StageBegan{} : std::get<StageBegan>(event);
    const auto* lock = std::get_if<LockPlaced>(&event);
    Subjects& about = subjects_.emplace_back(Subjects{
        standingAt(static_cast<std::size_t>(variables.guide)), standingAt(otherPieceIn(event)), tip,
        standingAt(lock != nullptr ? lock->pieceWithKey : 0), began.stage, static_cast<std::uint8_t>(began.pass)});
    if (is<Started, Snapped>(event)) {
      const Placement placement = is<Started>(event) ? Placement{variables.tentativeKind} : snapped(at(number));
      about.other = about.tip = static_cast<int>(placed_.size());
      placed_.push_back({placement, static_cast<int>(standing.size()), tip});
      standing.push_back(about.tip);
    }
    if (is<Started>(event)) about.guide = about.tip;
    if (is<Snapped>(event)) {
      uses_.push_back({about.guide, variables.pairing.guide, number, about.tip});
      uses_.push_back({about.tip, variables.pairing.tentative, number, about.tip});
    }
    for (; is<Retreated>(event) && standing.size() > stored.pieceCount; standing.pop_back())
      placed_[static_cast<std::size_t>(standing.back())].removedAt = number;
  }
  std::stable_sort(uses_.begin(), uses_.end(), [](const Use& a, const Use& b) { return a.piece < b.piece; });
}

Replay::Step Replay::at(std::size_t step) const {
  const TraceEvent& stored = trace_.events().at(step);
  const auto event = stored.as<Event>();
  const Subjects& about = subjects_[step];
  return {variablesIn(event),
          step,
          event,
          stored.pieceCount,
          &placed_[static_cast<std::size_t>(about.guide)],
          &placed_[static_cast<std::size_t>(about.other)],
          &placed_[static_cast<std::size_t>(about.key)],
          about.stage,
          about.pass == 0 ? &options.matching : &(*options.passes)[about.pass - 1U].matching,
          attemptIn(event).has_value()};
}

std::string Replay::labelOf(const Placed& placed) const {
  return pieceOf(placed).name + " #" + std::to_string(placed.index + 1);
}

std::vector<Placement> Replay::piecesTakenBackLater(const Step& step) const {
  std::vector<Placement> pieces;
  for (int at = subjects_[step.number].tip; at >= 0 && placed_[static_cast<std::size_t>(at)].removedAt != SIZE_MAX;) {
    const Placed& placed = placed_[static_cast<std::size_t>(at)];
    pieces.push_back(placed.placement);
    at = placed.before;
  }
  return pieces;
}

const Connector& Replay::guideConnector(const Step& step, Pairing pairing) const {
  return pieceOf(*step.guidePiece).connectors[pairing.guide];
}

const Connector& Replay::tentativeConnector(const Step& step, Pairing pairing) const {
  return map.kit->pieces[step.tentativeKind].connectors[pairing.tentative];
}

std::vector<Pairing> Replay::possiblePairings(const Step& step) const {
  const int guide = subjects_[step.number].guide;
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
  const double push = is<Snapped>(step.event) ? std::get<Snapped>(step.event).push : 0;
  return {step.tentativeKind, snappedPose(step.guidePiece->placement.pose, guideConnector(step, step.pairing),
                                          tentativeConnector(step, step.pairing), options.pieceDistance + push)};
}

} // namespace snapyard::snap
