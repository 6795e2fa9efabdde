// Retreats are as long as Luby, Sinclair and Zuckerman's restart sequence (1993): mostly short, and now and then
// long enough for any trap. The choices are then drawn afresh, so no list of those already tried is kept.
#include "core/generators/snap/backtracking/plan_filler.hpp"

#include "core/generators/snap/model/endings.hpp"

#include <bit>
#include <utility>

namespace snapyard::snap {
namespace {

/// How many pieces are tried as a branch's root in one turn.
constexpr int mostRoots = 16;

/// 1, 1, 2, 1, 1, 2, 4, 1, ... for an index from 1.
std::uint32_t luby(std::uint32_t index) {
  while (!std::has_single_bit(index + 1)) index -= std::bit_floor(index) - 1;
  return (index + 1) / 2;
}

} // namespace

PlanFiller::PlanFiller(Solver& on, const MethodOptions& options, Kinds drawn)
    : solver(on), method(methodOf(options).create(options)), kinds(std::move(drawn)), first(on.map.size()),
      floor(first) {
  solver.bag.owe(kinds);
}

void PlanFiller::makePlan(std::int32_t stream) {
  const Assembly& map = solver.map;
  std::vector<FixedPiece> fixed;
  for (int piece = first; piece < map.size(); ++piece) {
    const int guide =
        piece == first ? -1 : static_cast<int>(map.map().joins[static_cast<std::size_t>(piece - 1)].a.piece) - first;
    fixed.push_back({guide, map.freeConnectors(piece)});
  }
  Random lengths(stream);
  plan_ = method->plan(fixed, lengths);
  solver.work += method->effort();
  // Locked pieces that fill the plan still leave room for the goal.
  if (!goals.empty() && floor > first && plan_.size() == fixed.size()) plan_.push_back({Place::Guide::Earliest});
  fixedEnd_ = map.size();
  solver.planned = first + static_cast<int>(plan_.size());
  followers_.assign(plan_.size(), 0);
  for (auto place = plan_.begin() + 1; place != plan_.end(); ++place)
    if (place->guide != Place::Guide::Earliest && std::cmp_less(place->piece, plan_.size()))
      ++followers_[static_cast<std::size_t>(place->piece)];
  joinable_ = kinds;
  joinable_.insert(joinable_.end(), goals.begin(), goals.end());
}

Growth PlanFiller::growth(int size) const {
  return {&joinable_, solver.rules, solver.planned - size, [this](std::uint32_t piece) { return placesLeftOn(piece); }};
}

int PlanFiller::placesLeftOn(std::uint32_t piece) const {
  const Assembly& map = solver.map;
  const auto index = static_cast<int>(piece);
  if (index < first || map.size() == solver.planned) return 0;
  if (placeOf(map.size()).guide == Place::Guide::Earliest)
    return index >= earliestGuide() ? solver.planned - map.size() : 0;
  const int joined = doorwaysOf(map.map().pieceAt(piece)) - map.freeConnectors(index) - (index > 0 ? 1 : 0);
  return followers_[static_cast<std::size_t>(index - first)] - joined;
}

/// Pieces before the last guide took nothing then, and the map has only grown since.
int PlanFiller::earliestGuide() const {
  return solver.map.size() > fixedEnd_ ? static_cast<int>(solver.map.map().joins.back().a.piece) : first;
}

Stage::Status PlanFiller::step() {
  if (solver.map.size() == first) {
    if (const Status status = begin(); status != Status::Working) return status;
    // A plan that is made again says the same again.
    if (solver.removed == 0) solver.log.recordPrinted(method->takeRemarks().printed, first);
  } else if (solver.map.size() < solver.planned && !fillNextPlace()) {
    return retreat();
  }
  if (solver.map.size() > longest_) failures_ = 0;
  longest_ = std::max(longest_, solver.map.size());
  if (solver.map.size() < solver.planned) return Status::Working;
  const bool goalMissing = !goals.empty() && !solver.map.map().pieceAt(static_cast<std::size_t>(solver.map.tip())).goal;
  return solver.bag.owed() > 0 || goalMissing ? retreat() : Status::Done;
}

bool PlanFiller::fillNextPlace() {
  const Assembly& map = solver.map;
  const Place& place = placeOf(map.size());
  refusals_ = 0;
  solver.lastRefusal.reset();
  if (place.guide == Place::Guide::Given) return tryGuide(first + place.piece, place);
  if (place.guide == Place::Guide::Near) return tryRootsNear(place);
  const int from = earliestGuide();
  for (int offset = 0; offset < map.size() - from; ++offset) {
    // The goal goes as far out as it can.
    const int piece = isGoalsTurn() ? map.tip() - offset : from + offset;
    if (!map.isFull(piece) && tryGuide(piece, place)) return true;
    if (!isGoalsTurn() && solver.guard.mustGrowFrom(piece)) break;
  }
  return false;
}

bool PlanFiller::tryRootsNear(const Place& place) {
  const Assembly& map = solver.map;
  // The planned root may be crowded in. After a failure it is sought among the newest pieces, which lie further out.
  const auto recent =
      std::min<std::size_t>(static_cast<std::size_t>(map.size() - first), std::size_t{mostRoots} * failures_);
  const int center = failures_ == 0 ? std::min(first + place.piece, map.tip())
                                    : map.tip() - static_cast<int>(solver.random.below(recent));
  for (int offset = 0, tried = 0; offset < 2 * (map.size() - first) && tried < mostRoots; ++offset) {
    const int piece = center + (offset % 2 == 0 ? -offset / 2 : offset / 2 + 1);
    // Rooted at the end of an earlier branch, it would only make that one longer.
    if (piece < first || piece > map.tip() || map.isFull(piece) || (piece > first && !placeOf(piece).growsOn)) continue;
    ++tried;
    if (tryGuide(piece, place)) return true;
  }
  return false;
}

/// Tries every piece that is allowed, in every pairing.
bool PlanFiller::tryGuide(int piece, const Place& place) {
  solver.guide = piece;
  solver.failCount = 0;
  solver.log.record(GuideTaken{piece, place.guide, isGoalsTurn()});
  const Growth after = growth(solver.map.size() + 1);
  if (isGoalsTurn()) {
    solver.bag.refillOnce(goals);
  } else {
    solver.bag.refill(kinds, placesLeft(), place.growsOn, shortOfCounts_, solver.random);
  }
  while (const auto kind = solver.bag.draw(solver.random)) {
    solver.tentative.kind = *kind;
    solver.log.record(TentativeDrawn{solver.attempt()});
    ++solver.work;
    solver.map.listPairings(piece, *kind, *solver.rules, solver.pairings);
    solver.log.record(PairingsListed{solver.attempt()});
    for (; !solver.pairings.empty(); ++refusals_) {
      solver.drawPairing();
      if (solver.trySnap(after)) return true;
    }
    ++solver.failCount;
    solver.log.record(TryFailed{solver.attempt()});
  }
  return false;
}

std::string PlanFiller::obstacle() const {
  if (const Piece* owed = shortOfCounts_ ? solver.bag.firstOwed() : nullptr) return unmetCountOf(*owed);
  if (isGoalsTurn() && refusals_ == 0)
    return "No goal matches a free connector of " + pieceLabel(solver.map.map(), solver.guide) +
           ". Check the goal's connectors.";
  const Map& map = solver.map.map();
  const std::string matching = "What matches " + pieceLabel(map, solver.guide) + " would overlap or ";
  const Event refusal = solver.lastRefusal.value_or(TryFailed{});
  if (is<Overlapped>(refusal))
    return matching +
           "reach into it far from their join. Connectors at the pieces' edges, or smaller colliders, may help.";
  if (const auto* crossed = std::get_if<CrossedLimit>(&refusal))
    return matching + crossed->crossing.inWords() + ". More room or a smaller map may help.";
  if (is<OpenedShortcut>(refusal))
    return matching + "open on to another piece, which could lead round a lock. Caps, walls or more room may help.";
  if (const auto* hole = std::get_if<LeftHole>(&refusal)) {
    const auto [piece, connector] = hole->doorway;
    const Piece& owner = piece < map.pieces.size() ? map.pieceAt(piece) : map.kit->pieces[hole->attempt.tentativeKind];
    return solver.guard.explainHole(owner.name, owner, connector);
  }
  return obstacleAt(solver.map, solver.guide, refusals_);
}

Stage::Status PlanFiller::retreat() {
  const Assembly& map = solver.map;
  shortOfCounts_ = solver.bag.owed() > 0 && solver.bag.owed() >= placesLeft();
  if (solver.isBestYet()) solver.keepAsBest(obstacle());
  if (const Status status = whenStuck(failures_); status != Status::Working) return status;
  if (solver.isSpent()) return Status::Failed;
  // At least the guide that was stuck must go. In a star, the other arms' newer pieces go with it.
  const bool guideIsGiven = map.size() < solver.planned && placeOf(map.size()).guide == Place::Guide::Given;
  const int stride = guideIsGiven && solver.guide >= fixedEnd_ ? map.size() - solver.guide : 1;
  solver.takeBackTo(
      static_cast<int>(std::max<std::int64_t>(floor, map.size() - std::int64_t{stride} * luby(++failures_))));
  return Status::Working;
}

} // namespace snapyard::snap
