#include "core/generators/snap/moments.hpp"

#include "core/generators/snap/fences.hpp"
#include "core/generators/snap/listings.hpp"
#include "core/kit/piece_geometry.hpp"

#include <algorithm>
#include <set>

namespace snapyard::snap {
namespace {

using Step = Replay::Step;

Bounds colliderBounds(const Piece& piece, const Pose& pose) {
  Bounds bounds{pose.position, pose.position};
  for (const Box& box : collidersOf(piece)) bounds.include(OrientedBox::of(placed(box, pose)).bounds());
  return bounds;
}

/// Before a pairing is drawn the tentative piece has no place, so it waits above the guide.
Placement hovering(const Replay& replay, const Step& step) {
  const Map& map = replay.map;
  const Bounds below = colliderBounds(replay.pieceOf(*step.guidePiece), step.guidePiece->placement.pose);
  const Bounds own = colliderBounds(map.kit->pieces[step.tentativeKind], {});
  Vec3 position = below.center() - own.center();
  position.y = below.high.y - own.low.y + 0.2 * (glm::length(below.size()) + glm::length(own.size()));
  return {step.tentativeKind, {position, 0}};
}

Vec3 placeOnGuide(const Replay& replay, const Step& step, Pairing pairing) {
  return Transform(step.guidePiece->placement.pose)(replay.guideConnector(step, pairing).position);
}

void markPairings(const Replay& replay, const Step& step, Moment& moment) {
  const Transform ghost(moment.ghost->placement.pose);
  const std::vector<Pairing> possible = replay.possiblePairings(step);
  const auto matches = [&](Pairing pairing) {
    return step.rules->match(replay.guideConnector(step, pairing), replay.tentativeConnector(step, pairing));
  };
  const bool noneMatch = std::none_of(possible.begin(), possible.end(), matches);
  // Once its matching pairings have all collided, there is nothing left to light.
  if (step.type == EventType::TryFailed && !noneMatch) return;
  std::set<std::pair<bool, int>> labelled;
  for (const Pairing pairing : possible) {
    if (!noneMatch && !matches(pairing)) continue;
    const Connector& guide = replay.guideConnector(step, pairing);
    const Connector& own = replay.tentativeConnector(step, pairing);
    const Vec3 from = placeOnGuide(replay, step, pairing);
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
      placed(collidersOf(replay.pieceOf(*step.otherPiece))[collision.otherBox], step.otherPiece->placement.pose);
  moment.frames = {{placed(own, moment.ghost->placement.pose), Tone::Rejected}, {other, Tone::Rejected}};
  moment.labels.push_back({(moment.frames[0].box.center + other.center) * 0.5,
                           "overlaps " + replay.labelOf(*step.otherPiece), Tone::Rejected});
}

std::vector<Moment::Variable> variablesAt(const Replay& replay, const Step& step) {
  const bool trying = step.type >= EventType::TentativeDrawn && step.type <= EventType::TryFailed;
  const bool listed = trying && step.type != EventType::TentativeDrawn;
  const bool paired = step.type == EventType::PairingDrawn || step.type == EventType::Snapped;
  const std::string pairing =
      "connector " + std::to_string(step.pairing.tentative + 1) + " on " + std::to_string(step.pairing.guide + 1);
  return {{"Guide", step.type >= EventType::Ended ? "none" : replay.labelOf(*step.guidePiece)},
          {"Tentative piece", trying ? replay.map.kit->pieces[step.tentativeKind].name : "none"},
          {"Pairings left", listed ? std::to_string(step.pairingsLeft) : "none"},
          {"Pairing", paired ? pairing : "none"},
          {"Fails",
           std::to_string(step.failCount) +
               (replay.backtracks ? "" : " of " + std::to_string(std::max(1, replay.settings.integer("maxFails"))))}};
}

} // namespace

std::string pinsAndColor(const Connector& connector) {
  return counted(connector.pins, "pin") + ", " + std::string(connectorColorNames[connector.color]);
}

Moment momentAt(const Replay& replay, const Step& step) {
  Moment moment{.line = step.isOfStage() ? listingLineOf(step.stage) : listingLineOf(step.type, replay.backtracks),
                .variables = variablesAt(replay, step)};
  if (step.type == EventType::Ended) return moment;
  moment.passing = replay.doomedPieces(step);
  if (step.type == EventType::Retreated) {
    moment.leaving = static_cast<std::size_t>(step.extra[0]);
    return moment;
  }
  if (step.type == EventType::StageBegan) return moment;
  if (step.type == EventType::LockPlaced) {
    const std::string number = std::to_string(step.extra[0] + 1);
    moment.focus = step.otherPiece->placement;
    moment.labels = {{moment.focus->pose.position, "behind lock " + number, Tone::Rejected},
                     {step.keyPiece->placement.pose.position, "key " + number, Tone::Accepted}};
    return moment;
  }
  moment.focus = step.guidePiece->placement;
  switch (step.type) {
  case EventType::TentativeDrawn: moment.ghost = {hovering(replay, step), Tone::Candidate}; break;
  case EventType::PairingsListed:
  case EventType::TryFailed:
    moment.ghost = {hovering(replay, step), step.pairingsLeft > 0 ? Tone::Candidate : Tone::Rejected};
    markPairings(replay, step, moment);
    break;
  case EventType::PairingDrawn:
    moment.ghost = {replay.snapped(step), Tone::Candidate};
    moment.labels.push_back({placeOnGuide(replay, step, step.pairing), "try here", Tone::Candidate});
    break;
  case EventType::Overlapped:
    moment.ghost = {replay.snapped(step), Tone::Rejected};
    markCollision(replay, step, moment);
    break;
  case EventType::Fenced: {
    const auto breach = std::bit_cast<Breach>(step.extra);
    moment.ghost = {replay.snapped(step), Tone::Rejected};
    const Box own = collidersOf(replay.map.kit->pieces[step.tentativeKind])[static_cast<std::size_t>(breach.ownBox)];
    moment.frames = {{placed(own, moment.ghost->placement.pose), Tone::Rejected}};
    moment.labels.push_back({moment.frames[0].box.center, "would " + breach.inWords(), Tone::Rejected});
    break;
  }
  case EventType::LoopClosed:
    moment.ghost = {step.otherPiece->placement, Tone::Accepted};
    moment.labels.push_back({placeOnGuide(replay, step, step.pairing), "loop closed", Tone::Accepted});
    break;
  case EventType::Snapped:
    moment.ghost = {replay.snapped(step), Tone::Accepted};
    moment.labels.push_back({placeOnGuide(replay, step, step.pairing), "snapped", Tone::Accepted});
    break;
  default: break;
  }
  const Bounds bounds = colliderBounds(replay.pieceOf(*step.guidePiece), step.guidePiece->placement.pose);
  moment.labels.push_back({bounds.center(), "guide", Tone::Focus});
  return moment;
}

} // namespace snapyard::snap
