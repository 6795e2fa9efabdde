// Retreats are as long as Luby, Sinclair and Zuckerman's restart sequence (1993): mostly short, and now and then
// long enough for any trap. The choices are then drawn afresh, so no list of those already tried is kept.
#include "core/snap/backtracking_rules.hpp"

#include "core/snap/endings.hpp"
#include "core/snap/loops.hpp"
#include "core/snap/piece_bag.hpp"
#include "core/snap/run.hpp"

#include <algorithm>

namespace snapyard::snap {
namespace {

/// Pieces may touch: boxes overlap only if one is deeper than this in the other.
constexpr double clearance = -0.0009;
/// The pieces and pairings that may be tried: so many in any case, and so many more for each piece of the longest map
/// so far.
constexpr std::int64_t leastBudget = 400'000;
constexpr std::int64_t budgetPerPiece = 1000;
/// How many pieces are tried as a branch's root in one turn.
constexpr int mostRoots = 16;

/// 1, 1, 2, 1, 1, 2, 4, 1, ... for an index from 1.
std::uint32_t luby(std::uint32_t index) {
  while (!std::has_single_bit(index + 1)) index -= std::bit_floor(index) - 1;
  return (index + 1) / 2;
}

class BacktrackingRules final : public Run {
public:
  BacktrackingRules(const GeneratorInput& input, Trace* trace)
      : Run(input, trace, clearance), input_(input), piecesList_(piecesList(input)),
        bag_(input), best_{.kit = input.kit} {}

  double progress() const override { return plan_.empty() ? 0 : map.size() / static_cast<double>(plan_.size()); }

  Map takeMap() override {
    Map made = end && end->unsatisfied ? std::move(best_) : map.takeMap();
    made.end = end.value_or(End{});
    if (input_.settings.flag("closeLoops")) closeLoops(made, rules, pieceDistance);
    return made;
  }

private:
  int planned() const { return static_cast<int>(plan_.size()); }

  void takeTurn() override {
    ++work;
    if (map.size() == 0) {
      if (!start()) return;
    } else if (!fillNextPlace()) {
      return retreat();
    }
    bag_.notePlaced(tentative.kind);
    if (map.size() > longest_) failures_ = 0;
    longest_ = std::max(longest_, map.size());
    if (map.size() < planned()) return;
    if (bag_.owed() > 0) return retreat();
    const std::string effort = removed_ == 0 ? "." : ", after taking back " + std::to_string(removed_) + ".";
    finish({EndReason::Complete, "The map has the " + counted(planned(), "piece") + " of its plan" + effort});
  }

  /// Another starter stands in only if the weights and counts allow none of the method's choice.
  bool start() {
    const Kinds starters = starterList(input_);
    const Kinds preferred = starterCandidates(input_);
    auto kind = bag_.drawStarter(preferred, random);
    if (!kind) kind = bag_.drawStarter(starters, random);
    tentative = {kind.value_or(preferred.front())};
    // Lengths are drawn from a stream of their own, so that starting again never shortens them.
    Random lengths(~input_.seed);
    plan_ = method->plan(static_cast<int>(input_.kit->pieces[tentative.kind].connectors.size()), lengths);
    if (longest_ == 0) map.reserve(planned());
    map.place(tentative);
    guide = 0;
    record(EventType::Started, {static_cast<int>(preferred.size()), planned()});
    impossible_ = bag_.whyImpossible(piecesList_, starters, planned());
    if (!kind)
      giveUp(EndReason::Impossible, "No piece may start the map: each starter has a weight or a most count of 0.");
    return kind.has_value();
  }

  bool fillNextPlace() {
    const Place& place = plan_[static_cast<std::size_t>(map.size())];
    overlaps_ = 0;
    if (place.guide == Place::Guide::Given) return tryGuide(place.piece, place);
    if (place.guide == Place::Guide::Earliest) {
      // Pieces before the last guide took nothing then, and the map has only grown since.
      for (int piece = map.size() > 1 ? static_cast<int>(map.map().joins.back().a.piece) : 0; piece < map.size();
           ++piece)
        if (!map.isFull(piece) && tryGuide(piece, place)) return true;
      return false;
    }
    // The planned root may be crowded in. After a failure it is sought among the newest pieces, which lie further out.
    const auto recent = std::min<std::size_t>(static_cast<std::size_t>(map.size()), std::size_t{mostRoots} * failures_);
    const int center =
        failures_ == 0 ? std::min(place.piece, map.tip()) : map.tip() - static_cast<int>(random.below(recent));
    for (int offset = 0, tried = 0; offset < 2 * map.size() && tried < mostRoots; ++offset) {
      const int piece = center + (offset % 2 == 0 ? -offset / 2 : offset / 2 + 1);
      // Rooted at the end of an earlier branch, it would only make that one longer.
      if (piece < 0 || piece > map.tip() || map.isFull(piece) ||
          (piece > 0 && !plan_[static_cast<std::size_t>(piece)].growsOn))
        continue;
      ++tried;
      if (tryGuide(piece, place)) return true;
    }
    return false;
  }

  /// Tries every piece that is allowed, in every pairing.
  bool tryGuide(int piece, const Place& place) {
    guide = piece;
    failCount = 0;
    record(EventType::GuideChosen, {static_cast<int>(place.guide)});
    bag_.refill(piecesList_, planned() - map.size(), place.growsOn, shortOfCounts_, random);
    while (const auto kind = bag_.draw(random)) {
      tentative.kind = *kind;
      record(EventType::TentativeDrawn);
      for (listPairings(); !pairings.empty(); ++overlaps_) {
        drawPairing();
        if (findOverlap()) continue;
        snapTentative();
        return true;
      }
      ++failCount;
      record(EventType::TryFailed);
    }
    return false;
  }

  void retreat() {
    shortOfCounts_ = bag_.owed() > 0 && bag_.owed() >= planned() - map.size();
    if (map.size() > static_cast<int>(best_.pieces.size())) keepAsBest();
    if (impossible_) return giveUp(EndReason::Impossible, *impossible_);
    if (work > leastBudget + budgetPerPiece * longest_)
      return giveUp(EndReason::Budget, "The search ran out of steps at " + std::to_string(best_.pieces.size()) +
                                           " of " + counted(bestPlanned_, "piece") + ". " + obstacle_);
    // At least the guide that was stuck must go. In a star, the other arms' newer pieces go with it.
    const bool guideIsGiven =
        map.size() < planned() && plan_[static_cast<std::size_t>(map.size())].guide == Place::Guide::Given;
    const int stride = guideIsGiven && guide > 0 ? map.size() - guide : 1;
    takeBackTo(static_cast<int>(std::max<std::int64_t>(0, map.size() - std::int64_t{stride} * luby(++failures_))));
  }

  void takeBackTo(int size) {
    const int count = map.size() - size;
    for (; map.size() > size; map.removeTip()) bag_.noteRemoved(map.map().pieces.back().kind);
    removed_ += count;
    shared_ = std::min(shared_, size);
    if (count > 0) record(EventType::Retreated, {count});
  }

  /// Copies only what differs, so that keeping the best map costs no more than building it.
  void keepAsBest() {
    const Map& now = map.map();
    const auto copyFrom = [](auto& to, const auto& from, int first) {
      to.resize(static_cast<std::size_t>(first));
      to.insert(to.end(), from.begin() + first, from.end());
    };
    copyFrom(best_.pieces, now.pieces, shared_);
    copyFrom(best_.joins, now.joins, std::max(shared_ - 1, 0));
    shared_ = map.size();
    bestPlanned_ = planned();
    const Piece* owed = shortOfCounts_ ? bag_.firstOwed() : nullptr;
    obstacle_ = owed != nullptr ? "No place was found for the least count of " + owed->name +
                                      ". Check that it matches other pieces, or lower that count."
                                : obstacleAt(map, guide, overlaps_);
  }

  void giveUp(EndReason reason, const std::string& message) {
    if (best_.pieces.empty()) keepAsBest();
    takeBackTo(shared_);
    finish({reason, message, true}, static_cast<int>(best_.pieces.size()));
  }

  GeneratorInput input_;
  Kinds piecesList_;
  PieceBag bag_;
  std::vector<Place> plan_;
  /// Why the counts cannot be met. The map is still built as far as it goes, to show.
  std::optional<std::string> impossible_;
  /// Retreats since the map was last longer than ever before.
  std::uint32_t failures_ = 0;
  /// The last of them came about because the least counts needed every place that was left.
  bool shortOfCounts_ = false;
  int longest_ = 0;
  int overlaps_ = 0;
  std::int64_t removed_ = 0;

  /// The longest map so far, how many pieces it shares with the current one, and what stopped it.
  Map best_;
  int shared_ = 0;
  int bestPlanned_ = 0;
  std::string obstacle_;
};

} // namespace

std::unique_ptr<Generation> startBacktrackingRules(const GeneratorInput& input, Trace* trace) {
  return std::make_unique<BacktrackingRules>(input, trace);
}

} // namespace snapyard::snap
