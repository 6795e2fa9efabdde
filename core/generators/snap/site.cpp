#include "core/generators/snap/site.hpp"

namespace snapyard::snap {
namespace {

/// Pieces may touch: boxes overlap only if one is over 0.9 mm deep in the other.
constexpr double touching = -0.0009;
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

} // namespace

Site::Site(const GeneratorInput& given, Trace* trace)
    : Run(given, trace, touching), input(given), fences(given.settings), bag(*given.kit), best_{.kit = given.kit} {
  level.pieceDistance = pieceDistance;
  level.pushed = given.settings.flag("fixClipping");
}

bool Site::snapIfClear(Cause cause, double pushed) {
  const std::optional<double> push = level.pushed    ? pushClear(pushed)
                                     : findOverlap() ? std::nullopt
                                                     : std::optional(0.0);
  if (!push) return false;
  if (const auto breach = fences.breachBy(map.collidersOf(tentative.kind), tentative.pose)) {
    lastBreach = breach;
    record(EventType::Fenced, std::bit_cast<std::array<std::int32_t, 3>>(*breach));
    return false;
  }
  commit(cause, *push);
  return true;
}

std::optional<double> Site::pushClear(double push) {
  const Vec3 direction =
      Turn::ofDegrees(map.map().poseOf({static_cast<std::uint32_t>(guide), pairing.guide}).yaw).forward();
  std::optional<Collision> first;
  for (int pushes = 0; pushes < mostPushes; ++pushes, ++work) {
    const auto collision = map.findCollision(tentative, guide, clearance);
    if (!collision) return push;
    if (!first) first = collision;
    const Placement& other = map.map().pieces[collision->piece];
    push += distanceToClear(map.collidersOf(tentative.kind)[collision->ownBox].moved(Transform(tentative.pose)),
                            map.collidersOf(other.kind)[collision->otherBox].moved(Transform(other.pose)), direction);
    usePairing(pairing, push);
  }
  record(EventType::Overlapped, std::bit_cast<std::array<std::int32_t, 3>>(first.value_or(Collision{})));
  return std::nullopt;
}

bool Site::isClear(const Placement& placement, int joined, int partner) const {
  return !fences.breachBy(map.collidersOf(placement.kind), placement.pose) &&
         !((checkOverlaps || level.pushed) && map.findCollision(placement, joined, clearance, partner));
}

bool Site::mayFit(const Piece& piece, const Connector& own, const Connector& target) const {
  // A cap must be made for a reserved connector, or a wall would stand where a prop was meant to.
  const bool offered = piece.role == Role::Structure
                           ? own.reserved.empty()
                           : own.reserved == target.reserved || (piece.role == Role::Prop && own.reserved.empty());
  return offered && rules.match(target, own);
}

bool Site::fitAt(const Socket& socket, std::uint32_t kind) {
  const Piece& piece = input.kit->pieces[kind];
  const Connector& target = map.connectorAt(socket);
  guide = static_cast<int>(socket.piece);
  tentative.kind = kind;
  const std::size_t count = piece.connectors.size();
  const std::size_t first = count > 1 ? random.below(count) : 0;
  for (std::size_t turn = 0; turn < count; ++turn, ++work) {
    const std::size_t index = (first + turn) % count;
    if (!mayFit(piece, piece.connectors[index], target)) continue;
    usePairing({static_cast<std::uint16_t>(socket.connector), static_cast<std::uint16_t>(index)});
    if (!isClear(tentative, guide)) continue;
    commit(Cause::Fitted);
    return true;
  }
  return false;
}

std::optional<std::string> Site::placeLocked(const Locked& locked) {
  const std::string label = locked.piece + " #" + std::to_string(map.size() + 1);
  const auto problem = [&](const std::string& text) {
    return "The locked piece " + label + " " + text + ". Unlock it.";
  };
  tentative = {kindNamed(*input.kit, locked.piece, "")};
  const bool hasRoom = bag.hasRoomFor(tentative.kind);
  const bool starts = map.size() == 0;
  guide = static_cast<int>(locked.on.piece);
  const double gap = level.pushed ? locked.gap : 0;
  starts ? placeStarter()
         : usePairing({static_cast<std::uint16_t>(locked.on.connector), static_cast<std::uint16_t>(locked.by)}, gap);
  if (!hasRoom) return problem("is one more than its most count");
  if (const auto breach = fences.breachBy(map.collidersOf(tentative.kind), tentative.pose))
    return problem("would " + breach->inWords());
  if (!starts && !snapIfClear(Cause::Locked, gap)) return problem("would overlap another");
  return std::nullopt;
}

void Site::placeStarter() {
  map.place(tentative);
  bag.notePlaced(tentative.kind);
  guide = 0;
}

void Site::commit(Cause cause, double push) {
  snapTentative(snapExtra(cause, push));
  bag.notePlaced(tentative.kind);
  longest_ = std::max(longest_, map.size());
}

void Site::takeBackTo(int size) {
  const int count = map.size() - size;
  for (; map.size() > size; map.removeTip()) bag.noteRemoved(map.map().pieces.back().kind);
  removed += count;
  shared_ = std::min(shared_, size);
  if (count > 0) record(EventType::Retreated, {count});
}

bool Site::isBestYet() const {
  return std::tuple(stage, map.loops().size(), map.map().pieces.size()) >
         std::tuple(bestStage_, bestLoops_.size(), best_.pieces.size());
}

/// Copies only what differs, so that keeping the best map costs no more than building it.
void Site::keepAsBest(std::string obstacle) {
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

bool Site::isSpent() const { return work > leastBudget + budgetPerPiece * longest_ + extraBudget; }

void Site::runOut() {
  const auto size = static_cast<int>(best_.pieces.size());
  const std::string where =
      size < bestPlanned_ ? " at " + std::to_string(size) + " of " + counted(bestPlanned_, "piece") : "";
  giveUp(EndReason::Budget, "The search ran out of steps" + where + ". " + obstacle_);
}

void Site::giveUp(EndReason reason, const std::string& message) {
  if (best_.pieces.empty()) keepAsBest("");
  takeBackTo(shared_);
  level.dropLocks();
  finish({reason, message, true}, static_cast<int>(best_.pieces.size()));
}

Map Site::takeMap() {
  best_.joins.insert(best_.joins.end(), bestLoops_.begin(), bestLoops_.end());
  Map made = end && end->unsatisfied ? std::move(best_) : map.takeMap();
  made.end = end.value_or(End{});
  made.details = std::make_shared<const Level>(std::move(level));
  return made;
}

Stage::Status fail(Site& site, const std::string& obstacle) {
  if (site.isBestYet()) site.keepAsBest(obstacle);
  return Stage::Status::Failed;
}

std::string unmetCountOf(const Piece& piece) {
  return "No place was found for the least count of " + piece.name +
         ". Check that it matches other pieces, or lower that count.";
}

} // namespace snapyard::snap
