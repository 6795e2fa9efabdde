#include "core/generators/snap/backtracking/solver.hpp"

#include "core/assembly/walking.hpp"
#include "core/generators/snap/backtracking/markers.hpp"
#include "core/generators/snap/model/level.hpp"

namespace snapyard::snap {
namespace {

/// The pieces and pairings that may be tried: so many in any case, and so many more for each piece of the longest map.
constexpr std::int64_t leastBudget = 400'000;
constexpr std::int64_t budgetPerPiece = 1000;
/// How many colliders a piece may be pushed past.
constexpr int mostPushes = 32;

/// How far `moving` must go in a level direction to be just clear of `fixed`.
double distanceToClear(const OrientedBox& moving, const OrientedBox& fixed, const Vec3& direction) {
  const auto reachAlong = [](const OrientedBox& box, const Vec3& axis) {
    const Vec3 local = glm::abs(box.turn.inverse()(axis));
    return local.x * box.half.x + local.z * box.half.z;
  };
  double least = std::numeric_limits<double>::infinity();
  for (const Vec3& axis :
       {moving.turn({1, 0, 0}), moving.turn({0, 0, 1}), fixed.turn({1, 0, 0}), fixed.turn({0, 0, 1})}) {
    const double pace = glm::dot(direction, axis);
    if (std::abs(pace) < 1e-9) continue;
    const double ahead = glm::dot(fixed.center - moving.center, axis) * (pace > 0 ? 1 : -1);
    least = std::min(least, (ahead + reachAlong(moving, axis) + reachAlong(fixed, axis)) / std::abs(pace));
  }
  return least;
}

PlacementRules placementRulesOf(const Options& options) {
  return {.limits = Limits(*options.bounds, *options.keepOut),
          .gap = options.pieceDistance,
          .rejectsOverlaps = options.checkOverlaps || options.fixClipping,
          .limitsJoinOverlap = guaranteesOf(options.revision).limitsJoinOverlap};
}

} // namespace

Solver::Solver(const GeneratorInput& given, Trace* trace)
    : Builder(given.kit, placementRulesOf(optionsOf(given)), given.seed), input(given), options(optionsOf(input)),
      guarantees(guaranteesOf(options.revision)), guard(input, map, placing, locks),
      log(trace, map), best_{.kit = given.kit} {
  rules = &options.matching;
  keepsPassages = guarantees.keepsPassages;
}

void Solver::drawPairing() {
  ++work;
  const auto drawn = pairings.begin() + static_cast<std::ptrdiff_t>(random.below(pairings.size()));
  usePairing(*drawn);
  pairings.erase(drawn);
  log.record(PairingDrawn{attempt()});
}

void Solver::usePairing(Pairing chosen, double push) {
  pairing = chosen;
  tentative = map.attached(tentative.kind, pairing.on(guide), placing.gap + push);
}

void Solver::refuse(const Event& why) {
  lastRefusal = why;
  log.record(why);
}

std::optional<double> Solver::findRoom(double push) {
  const Attachment attachment = pairing.on(guide);
  const std::optional<Collision> first = placing.findCollision(map, tentative, attachment);
  std::optional<Collision> collision = first;
  for (int pushes = 1; collision && options.fixClipping && pushes <= mostPushes; ++pushes, ++work) {
    const Placement& other = map.map().pieces[collision->piece];
    push += distanceToClear(map.collidersOf(tentative.kind)[collision->ownBox].moved(Transform(tentative.pose)),
                            map.collidersOf(other.kind)[collision->otherBox].moved(Transform(other.pose)),
                            Turn::ofDegrees(map.map().poseOf(attachment.on).yaw).forward());
    usePairing(pairing, push);
    if (pushes < mostPushes) collision = placing.findCollision(map, tentative, attachment);
  }
  if (first && collision) {
    const Overlapped overlapped{attempt(), *first};
    first->piece == attachment.on.piece ? refuse(overlapped) : log.record(overlapped);
  } else if (const auto crossing = placing.limits.crossingBy(map.collidersOf(tentative.kind), tentative.pose)) {
    refuse(CrossedLimit{attempt(), *crossing});
  } else {
    return push;
  }
  return std::nullopt;
}

bool Solver::trySnap(const Growth& growth) {
  const std::optional<double> push = findRoom(0);
  if (!push) return false;
  add(tentative, pairing.on(guide));
  const auto objection = guard.judge(map.tip(), growth);
  if (!objection) {
    recordSnap(Cause::Drawn, *push);
    return true;
  }
  undoTo(map.tip());
  refuse(std::visit(Overloaded{[&](const Hole& hole) {
                                 return Event(LeftHole{attempt(), hole.doorway});
                               },
                               [&](const Shortcut& way) {
                                 return Event(OpenedShortcut{attempt(), way.to});
                               }},
                    *objection));
  return false;
}

bool Solver::growAt(const Socket& socket, std::uint32_t kind, const Growth& growth) {
  return fitAt(socket, kind, [&] { return !guard.judge(map.tip(), growth); });
}

void Solver::closeLoop(const Join& join) {
  map.closeLoop(join);
  log.record(LoopClosed{join});
}

std::optional<std::string> Solver::placeLocked(const Locked& locked) {
  const std::string label = locked.piece + " #" + std::to_string(map.size() + 1);
  const auto problem = [&](const std::string& text) {
    return "The locked piece " + label + " " + text + ". Unlock it.";
  };
  tentative = {kindNamed(*input.kit, locked.piece, "")};
  const bool hasRoom = bag.hasRoomFor(tentative.kind);
  const bool starts = map.size() == 0;
  guide = static_cast<int>(locked.on.piece);
  const double gap = options.fixClipping ? locked.gap : 0;
  starts ? placeStarter(tentative.kind)
         : usePairing({static_cast<std::uint16_t>(locked.on.connector), static_cast<std::uint16_t>(locked.by)}, gap);
  if (!hasRoom) return problem("is one more than its most count");
  if (const auto crossing = placing.limits.crossingBy(map.collidersOf(tentative.kind), tentative.pose))
    return problem("would " + crossing->inWords());
  if (starts) return std::nullopt;
  const std::optional<double> push = findRoom(gap);
  if (!push) return problem("would overlap another");
  add(tentative, pairing.on(guide));
  recordSnap(Cause::Locked, *push);
  return std::nullopt;
}

void Solver::placeStarter(std::uint32_t kind) {
  placeFirst({kind});
  guide = 0;
}

void Solver::recordSnap(Cause cause, double push) {
  const auto& [on, by] = map.map().joins.back();
  guide = static_cast<int>(on.piece);
  tentative = map.map().pieces.back();
  pairing = {static_cast<std::uint16_t>(on.connector), static_cast<std::uint16_t>(by.connector)};
  log.record(Snapped{attempt(), cause, push});
  longest_ = std::max(longest_, map.size());
}

void Solver::takeBackTo(int size) {
  const int count = map.size() - size;
  undoTo(size);
  removed += count;
  shared_ = std::min(shared_, size);
  if (count > 0) log.record(Retreated{count});
}

bool Solver::isBestYet() const {
  return std::tuple(stage, map.loops().size(), map.map().pieces.size()) >
         std::tuple(bestStage_, bestLoops_.size(), best_.pieces.size());
}

/// Copies only what differs, so that keeping the best map costs no more than building it.
void Solver::keepAsBest(std::string obstacle) {
  const Map& now = map.map();
  const auto copyFrom = [](auto& to, const auto& from, int first) {
    to.resize(static_cast<std::size_t>(first));
    to.insert(to.end(), from.begin() + first, from.end());
  };
  copyFrom(best_.pieces, now.pieces, shared_);
  copyFrom(best_.joins, now.joins, std::max(shared_ - 1, 0));
  bestLoops_ = map.loops();
  shared_ = map.size();
  bestStage_ = stage;
  bestPlanned_ = planned;
  obstacle_ = std::move(obstacle);
}

bool Solver::isSpent() const { return allWork() > leastBudget + budgetPerPiece * longest_ + extraBudget; }

void Solver::runOut() {
  const auto size = static_cast<int>(best_.pieces.size());
  const std::string where =
      size < bestPlanned_ ? " at " + std::to_string(size) + " of " + counted(bestPlanned_, "piece") : "";
  giveUp(EndReason::Budget, "The search ran out of steps" + where + ". " + obstacle_);
}

void Solver::giveUp(EndReason reason, const std::string& message) {
  if (best_.pieces.empty()) keepAsBest("");
  takeBackTo(shared_);
  locks.clear();
  end = {reason, message, true};
  log.recordEnd(failCount, static_cast<int>(best_.pieces.size()));
}

void Solver::finish(std::string message) {
  end = {EndReason::Complete, std::move(message)};
  log.recordEnd(failCount, map.size());
}

Map Solver::takeMap() {
  const bool unsatisfied = end && end->unsatisfied;
  best_.joins.insert(best_.joins.end(), bestLoops_.begin(), bestLoops_.end());
  Map made = unsatisfied ? std::move(best_) : takeMarkedMap(map, locks, lockedPath, guarantees.keysOnFloor);
  if (unsatisfied) made.start = markerIn(made, 0);
  made.end = end.value_or(End{});
  made.overlapsAllowed = !placing.rejectsOverlaps;
  auto level = std::make_shared<Level>();
  level->pieceDistance = options.pieceDistance;
  level->pushed = options.fixClipping;
  made.details = std::move(level);
  return made;
}

Stage::Status fail(Solver& solver, const std::string& obstacle) {
  if (solver.isBestYet()) solver.keepAsBest(obstacle);
  return Stage::Status::Failed;
}

std::string unmetCountOf(const Piece& piece) {
  return "No place was found for the least count of " + piece.name + ". Check that it matches other pieces" +
         (piece.role == Role::Prop ? " and leaves a way past" : "") + ", or lower that count.";
}

} // namespace snapyard::snap
