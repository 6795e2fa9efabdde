// Retreats are as long as Luby, Sinclair and Zuckerman's restart sequence (1993): mostly short, and now and then
// long enough for any trap. The choices are then drawn afresh, so no list of those already tried is kept.
#include "core/generators/snap/stages/plan_filler.hpp"

#include "core/generators/snap/endings.hpp"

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

PlanFiller::PlanFiller(Site& on, const Settings& settings, Kinds drawn)
    : site(on), method(methodOf(settings).create(settings)), kinds(std::move(drawn)), first(on.map.size()),
      floor(first) {
  site.bag.owe(kinds);
}

void PlanFiller::makePlan(std::int32_t stream) {
  const Assembly& map = site.map;
  std::vector<Stem> stems;
  for (int piece = first; piece < map.size(); ++piece) {
    const int guide =
        piece == first ? -1 : static_cast<int>(map.map().joins[static_cast<std::size_t>(piece - 1)].a.piece) - first;
    stems.push_back({guide, map.freeConnectors(piece)});
  }
  Random lengths(stream);
  plan_ = method->plan(stems, lengths);
  // Locked pieces that fill the plan still leave room for the goal.
  if (!goals.empty() && floor > first && plan_.size() == stems.size()) plan_.push_back({Place::Guide::Earliest});
  stemsEnd_ = map.size();
  site.planned = first + static_cast<int>(plan_.size());
}

Stage::Status PlanFiller::step() {
  if (site.map.size() == first) {
    if (const Status status = begin(); status != Status::Working) return status;
  } else if (site.map.size() < site.planned && !fillNextPlace()) {
    return retreat();
  }
  if (site.map.size() > longest_) failures_ = 0;
  longest_ = std::max(longest_, site.map.size());
  if (site.map.size() < site.planned) return Status::Working;
  const bool goalMissing = !goals.empty() && !site.map.map().pieceAt(static_cast<std::size_t>(site.map.tip())).goal;
  return site.bag.owed() > 0 || goalMissing ? retreat() : Status::Done;
}

bool PlanFiller::fillNextPlace() {
  const Assembly& map = site.map;
  const Place& place = placeOf(map.size());
  refusals_ = 0;
  site.lastBreach.reset();
  if (place.guide == Place::Guide::Given) return tryGuide(first + place.piece, place);
  if (place.guide == Place::Guide::Near) return tryRootsNear(place);
  // Pieces before the last guide took nothing then, and the map has only grown since.
  const int from = map.size() > stemsEnd_ ? static_cast<int>(map.map().joins.back().a.piece) : first;
  for (int offset = 0; offset < map.size() - from; ++offset) {
    // The goal goes as far out as it can.
    const int piece = isGoalsTurn() ? map.tip() - offset : from + offset;
    if (!map.isFull(piece) && tryGuide(piece, place)) return true;
  }
  return false;
}

bool PlanFiller::tryRootsNear(const Place& place) {
  const Assembly& map = site.map;
  // The planned root may be crowded in. After a failure it is sought among the newest pieces, which lie further out.
  const auto recent =
      std::min<std::size_t>(static_cast<std::size_t>(map.size() - first), std::size_t{mostRoots} * failures_);
  const int center = failures_ == 0 ? std::min(first + place.piece, map.tip())
                                    : map.tip() - static_cast<int>(site.random.below(recent));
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
  site.guide = piece;
  site.failCount = 0;
  site.record(EventType::GuideChosen, {static_cast<int>(place.guide), isGoalsTurn() ? 1 : 0});
  if (isGoalsTurn()) {
    site.bag.refillOnce(goals);
  } else {
    site.bag.refill(kinds, placesLeft(), place.growsOn, shortOfCounts_, site.random);
  }
  while (const auto kind = site.bag.draw(site.random)) {
    site.tentative.kind = *kind;
    site.record(EventType::TentativeDrawn);
    for (site.listPairings(); !site.pairings.empty(); ++refusals_) {
      site.drawPairing();
      if (site.snapIfClear()) return true;
    }
    ++site.failCount;
    site.record(EventType::TryFailed);
  }
  return false;
}

std::string PlanFiller::obstacle() const {
  if (const Piece* owed = shortOfCounts_ ? site.bag.firstOwed() : nullptr) return unmetCountOf(*owed);
  if (isGoalsTurn() && refusals_ == 0)
    return "No goal matches a free connector of " + pieceLabel(site.map.map(), site.guide) +
           ". Check the goal's connectors.";
  if (site.lastBreach)
    return "What matches " + pieceLabel(site.map.map(), site.guide) + " would overlap or " +
           site.lastBreach->inWords() + ". More room or a smaller map may help.";
  return obstacleAt(site.map, site.guide, refusals_);
}

Stage::Status PlanFiller::retreat() {
  const Assembly& map = site.map;
  shortOfCounts_ = site.bag.owed() > 0 && site.bag.owed() >= placesLeft();
  if (site.isBestYet()) site.keepAsBest(obstacle());
  if (const Status status = whenStuck(failures_); status != Status::Working) return status;
  if (site.isSpent()) return Status::Failed;
  // At least the guide that was stuck must go. In a star, the other arms' newer pieces go with it.
  const bool guideIsGiven = map.size() < site.planned && placeOf(map.size()).guide == Place::Guide::Given;
  const int stride = guideIsGiven && site.guide >= stemsEnd_ ? map.size() - site.guide : 1;
  site.takeBackTo(
      static_cast<int>(std::max<std::int64_t>(floor, map.size() - std::int64_t{stride} * luby(++failures_))));
  return Status::Working;
}

} // namespace snapyard::snap
