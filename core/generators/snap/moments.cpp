#include "core/generators/snap/moments.hpp"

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
  if (is<TryFailed>(step.event) && !noneMatch) return;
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

void markCollision(const Replay& replay, const Step& step, const Collision& collision, Moment& moment) {
  const Map& map = replay.map;
  const Box own = collidersOf(map.kit->pieces[step.tentativeKind])[collision.ownBox];
  const Box other =
      placed(collidersOf(replay.pieceOf(*step.otherPiece))[collision.otherBox], step.otherPiece->placement.pose);
  moment.frames = {{placed(own, moment.ghost->placement.pose), Tone::Rejected}, {other, Tone::Rejected}};
  moment.labels.push_back({(moment.frames[0].box.center + other.center) * 0.5,
                           "overlaps " + replay.labelOf(*step.otherPiece), Tone::Rejected});
}

void markCrossing(const Replay& replay, const Step& step, const Crossing& crossing, Moment& moment) {
  const Box own = collidersOf(replay.map.kit->pieces[step.tentativeKind])[crossing.ownBox];
  moment.frames = {{placed(own, replay.snapped(step).pose), Tone::Rejected}};
  moment.labels.push_back({moment.frames[0].box.center, "would " + crossing.inWords(), Tone::Rejected});
}

void markHole(const Replay& replay, const Step& step, const Socket& doorway, Moment& moment) {
  const Placement owner = doorway.piece == step.pieceCount ? replay.snapped(step) : step.otherPiece->placement;
  const std::vector<Connector>& connectors = replay.map.kit->pieces[owner.kind].connectors;
  moment.labels.push_back(
      {Transform(owner.pose)(connectors.at(doorway.connector).position), "would stay open", Tone::Rejected});
}

/// The tentative piece, and what is right or wrong with it.
void markAttempt(const Replay& replay, const Step& step, Moment& moment) {
  const Event& event = step.event;
  const auto label = [&](const char* text, Tone tone) {
    moment.labels.push_back({placeOnGuide(replay, step, step.pairing), text, tone});
  };
  if (is<TentativeDrawn>(event)) {
    moment.ghost = {hovering(replay, step), Tone::Candidate};
  } else if (is<PairingsListed, TryFailed>(event)) {
    moment.ghost = {hovering(replay, step), step.pairingsLeft > 0 ? Tone::Candidate : Tone::Rejected};
    markPairings(replay, step, moment);
  } else if (is<PairingDrawn, Snapped>(event)) {
    moment.ghost = {replay.snapped(step), is<Snapped>(event) ? Tone::Accepted : Tone::Candidate};
    label(is<Snapped>(event) ? "snapped" : "try here", moment.ghost->tone);
  } else {
    moment.ghost = {replay.snapped(step), Tone::Rejected};
  }
  if (const auto* overlapped = std::get_if<Overlapped>(&event))
    markCollision(replay, step, overlapped->collision, moment);
  if (const auto* crossed = std::get_if<CrossedLimit>(&event)) markCrossing(replay, step, crossed->crossing, moment);
  if (const auto* hole = std::get_if<LeftHole>(&event)) markHole(replay, step, hole->doorway, moment);
  if (is<OpenedShortcut>(event))
    moment.labels.push_back({step.otherPiece->placement.pose.position, "would open on to this", Tone::Rejected});
}

bool hasGuide(const Step& step) { return !is<StageBegan, LockPlaced, Retreated, Ended>(step.event); }

std::vector<Moment::Variable> variablesAt(const Replay& replay, const Step& step) {
  const bool listed = step.trying && !is<TentativeDrawn>(step.event);
  const std::string pairing =
      "connector " + std::to_string(step.pairing.tentative + 1) + " on " + std::to_string(step.pairing.guide + 1);
  return {{"Guide", hasGuide(step) ? replay.labelOf(*step.guidePiece) : "none"},
          {"Tentative piece", step.trying ? replay.map.kit->pieces[step.tentativeKind].name : "none"},
          {"Pairings left", listed ? std::to_string(step.pairingsLeft) : "none"},
          {"Pairing", is<PairingDrawn, Snapped>(step.event) ? pairing : "none"},
          {"Fails",
           std::to_string(step.failCount) +
               (replay.options.backtracks() ? "" : " of " + std::to_string(std::max(1, replay.options.maxFails)))}};
}

} // namespace

std::string pinsAndColor(const Connector& connector) {
  return counted(connector.pins, "pin") + ", " + std::string(connectorColorNames[connector.color]);
}

Moment momentAt(const Replay& replay, const Step& step) {
  Moment moment{.line = listingLineOf(step.event, step.stage, replay.options.backtracks()),
                .variables = variablesAt(replay, step)};
  if (is<Ended>(step.event)) return moment;
  moment.passing = replay.piecesTakenBackLater(step);
  if (const auto* retreat = std::get_if<Retreated>(&step.event))
    moment.leaving = static_cast<std::size_t>(retreat->pieces);
  if (const auto* lock = std::get_if<LockPlaced>(&step.event)) {
    const std::string number = std::to_string(lock->lock + 1);
    moment.focus = step.otherPiece->placement;
    moment.labels = {{moment.focus->pose.position, "behind lock " + number, Tone::Rejected},
                     {step.keyPiece->placement.pose.position, "key " + number, Tone::Accepted}};
  }
  if (!hasGuide(step)) return moment;
  moment.focus = step.guidePiece->placement;
  if (step.trying) markAttempt(replay, step, moment);
  if (const auto* loop = std::get_if<LoopClosed>(&step.event)) {
    moment.ghost = {step.otherPiece->placement, Tone::Accepted};
    const Pairing ends{static_cast<std::uint16_t>(loop->join.a.connector)};
    moment.labels.push_back({placeOnGuide(replay, step, ends), "loop closed", Tone::Accepted});
  }
  const Bounds bounds = colliderBounds(replay.pieceOf(*step.guidePiece), step.guidePiece->placement.pose);
  moment.labels.push_back({bounds.center(), "guide", Tone::Focus});
  return moment;
}

} // namespace snapyard::snap
