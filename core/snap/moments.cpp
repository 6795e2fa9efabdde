#include "core/snap/moments.hpp"

#include "core/kit/piece_geometry.hpp"
#include "core/snap/endings.hpp"

#include <algorithm>
#include <set>

namespace snapyard::snap {
namespace {

using Step = Replay::Step;

/// In the order of `EventType`.
constexpr std::array<int, 9> listingLines{1, 8, 9, 11, 13, 16, 18, 20, 21};

Bounds colliderBounds(const Piece& piece, const Pose& pose) {
  Bounds bounds{pose.position, pose.position};
  for (const Box& box : collidersOf(piece)) bounds.include(OrientedBox::of(placed(box, pose)).bounds());
  return bounds;
}

/// Before a pairing is drawn the tentative piece has no place, so it waits above the guide.
Placement hovering(const Map& map, const Step& step) {
  const auto guide = static_cast<std::size_t>(step.guide);
  const Bounds below = colliderBounds(map.pieceAt(guide), map.pieces[guide].pose);
  const Bounds own = colliderBounds(map.kit->pieces[step.tentativeKind], {});
  Vec3 position = below.center() - own.center();
  position.y = below.high.y - own.low.y + 0.2 * (glm::length(below.size()) + glm::length(own.size()));
  return {step.tentativeKind, {position, 0}};
}

void markPairings(const Replay& replay, const Step& step, Moment& moment) {
  const Transform ghost(moment.ghost->placement.pose);
  const std::vector<Pairing> possible = replay.possiblePairings(step);
  const auto matches = [&](Pairing pairing) {
    return replay.rules.match(replay.guideConnector(step, pairing), replay.tentativeConnector(step, pairing));
  };
  const bool noneMatch = std::none_of(possible.begin(), possible.end(), matches);
  // Once its matching pairings have all collided, there is nothing left to light.
  if (step.type == EventType::TryFailed && !noneMatch) return;
  std::set<std::pair<bool, int>> labelled;
  for (const Pairing pairing : possible) {
    if (!noneMatch && !matches(pairing)) continue;
    const Connector& guide = replay.guideConnector(step, pairing);
    const Connector& own = replay.tentativeConnector(step, pairing);
    const Vec3 from = replay.map.poseOf({static_cast<std::uint32_t>(step.guide), pairing.guide}).position;
    const Tone tone = noneMatch ? Tone::Rejected : Tone::Candidate;
    moment.lines.push_back({from, ghost(own.position), tone});
    if (labelled.insert({true, pairing.guide}).second) moment.labels.push_back({from, pinsAndColor(guide), tone});
    if (labelled.insert({false, pairing.tentative}).second)
      moment.labels.push_back({ghost(own.position), pinsAndColor(own), tone});
  }
}

void markCollision(const Replay& replay, const Step& step, Moment& moment) {
  const auto collision = std::bit_cast<Collision>(step.extra);
  const Map& map = replay.map;
  const Box own = collidersOf(map.kit->pieces[step.tentativeKind])[collision.ownBox];
  const Box other =
      placed(collidersOf(map.pieceAt(collision.piece))[collision.otherBox], map.pieces[collision.piece].pose);
  moment.frames = {{placed(own, moment.ghost->placement.pose), Tone::Rejected}, {other, Tone::Rejected}};
  moment.labels.push_back({(moment.frames[0].box.center + other.center) * 0.5,
                           "overlaps " + pieceLabel(map, static_cast<int>(collision.piece)), Tone::Rejected});
}

std::vector<Moment::Variable> variablesAt(const Replay& replay, const Step& step) {
  const bool trying = step.type >= EventType::TentativeDrawn && step.type <= EventType::TryFailed;
  const bool listed = trying && step.type != EventType::TentativeDrawn;
  const bool paired = step.type == EventType::PairingDrawn || step.type == EventType::Snapped;
  const std::string pairing =
      "connector " + std::to_string(step.pairing.tentative + 1) + " on " + std::to_string(step.pairing.guide + 1);
  return {{"Guide", step.type == EventType::Ended ? "none" : pieceLabel(replay.map, step.guide)},
          {"Tentative piece", trying ? replay.map.kit->pieces[step.tentativeKind].name : "none"},
          {"Pairings left", listed ? std::to_string(step.pairingsLeft) : "none"},
          {"Pairing", paired ? pairing : "none"},
          {"Fails",
           std::to_string(step.failCount) + " of " + std::to_string(std::max(1, replay.settings.integer("maxFails")))}};
}

} // namespace

std::string pinsAndColor(const Connector& connector) {
  return counted(connector.pins, "pin") + ", " + std::string(connectorColorNames[connector.color]);
}

Moment momentAt(const Replay& replay, const Step& step) {
  Moment moment{.line = listingLines[static_cast<std::size_t>(step.type)], .variables = variablesAt(replay, step)};
  if (step.type == EventType::Ended) return moment;
  const auto guide = static_cast<std::uint32_t>(step.guide);
  moment.focus = guide;
  switch (step.type) {
  case EventType::TentativeDrawn: moment.ghost = {hovering(replay.map, step), Tone::Candidate}; break;
  case EventType::PairingsListed:
  case EventType::TryFailed:
    moment.ghost = {hovering(replay.map, step), step.pairingsLeft > 0 ? Tone::Candidate : Tone::Rejected};
    markPairings(replay, step, moment);
    break;
  case EventType::PairingDrawn:
    moment.ghost = {replay.snapped(step), Tone::Candidate};
    moment.labels.push_back({replay.map.poseOf({guide, step.pairing.guide}).position, "try here", Tone::Candidate});
    break;
  case EventType::Overlapped:
    moment.ghost = {replay.snapped(step), Tone::Rejected};
    markCollision(replay, step, moment);
    break;
  case EventType::Snapped:
    moment.ghost = {replay.snapped(step), Tone::Accepted};
    moment.labels.push_back({replay.map.poseOf({guide, step.pairing.guide}).position, "snapped", Tone::Accepted});
    break;
  default: break;
  }
  const Bounds bounds = colliderBounds(replay.map.pieceAt(guide), replay.map.pieces[guide].pose);
  moment.labels.push_back({bounds.center(), "guide", Tone::Focus});
  return moment;
}

} // namespace snapyard::snap
