// Algorithm 1 of the paper. The numbers in the margin are its lines.
#include "core/snap/published_rules.hpp"

#include "core/snap/endings.hpp"
#include "core/snap/events.hpp"
#include "core/snap/piece_lists.hpp"

namespace snapyard::snap {
namespace {

/// Star can go back and forth between hub and tip for ever; this many turns for each piece asked for ends it.
constexpr std::int64_t turnsPerPiece = 20;
/// Pieces and pairings tried in one slice, give or take a turn.
constexpr int workPerSlice = 4096;

class PublishedRules final : public Generation {
public:
  PublishedRules(const GeneratorInput& input, Trace* trace)
      : description_(methodOf(input.settings)), method_(description_.create(input.settings)), rules_(input.settings),
        piecesList_(piecesList(input)), maxFails_(input.settings.integer("maxFails")),
        pieceDistance_(input.settings.number("pieceDistance")), checkOverlaps_(input.settings.flag("checkOverlaps")),
        random_(input.seed), map_(input.kit), trace_(trace) {
    method_->begin(random_);
    const Kinds starters = starterCandidates(input);
    tentative_.kind = starters[random_.below(starters.size())]; // 1
    largestSize_ = method_->largestSize(static_cast<int>(input.kit->pieces[tentative_.kind].connectors.size()));
    map_.reserve(largestSize_);
    map_.place(tentative_); // 2
    guide_ = 0;             // 3
    record(EventType::Started, {static_cast<int>(starters.size())});
    if (largestSize_ == 1) {
      finish(endAtOnePiece(map_.map()));
    } else if (map_.isFull(guide_)) {
      finish(endAtStuckGuide(map_, guide_, 0, 0));
    }
  }

  bool advance() override {
    for (work_ = 0; !end_ && work_ < workPerSlice;) takeTurn(); // 4, 21
    return !end_;
  }

  double progress() const override { return map_.size() / static_cast<double>(largestSize_); }

  Map takeMap() override {
    Map map = map_.takeMap();
    map.end = end_.value_or(End{});
    return map;
  }

private:
  void takeTurn() {
    overlapsThisTurn_ = 0;
    failCount_ = 0;         // 5
    bool connected = false; // 6
    do {                    // 7
      ++work_;
      tentative_.kind = piecesList_[random_.below(piecesList_.size())]; // 8
      record(EventType::TentativeDrawn);
      map_.listPairings(guide_, tentative_.kind, rules_, pairings_); // 9
      record(EventType::PairingsListed);
      while (!pairings_.empty() && !connected) { // 10
        drawPairing();                           // 11, 13
        connected = !overlaps();                 // 12, 14
      }
      if (connected) {                           // 15
        map_.snap(guide_, tentative_, pairing_); // 16
        record(EventType::Snapped);
      } else {        // 17
        ++failCount_; // 18
        record(EventType::TryFailed);
      }
    } while (!connected && failCount_ < maxFails_); // 19
    selectGuide(connected);                         // 20
  }

  void drawPairing() {
    ++work_;
    const auto drawn = pairings_.begin() + static_cast<std::ptrdiff_t>(random_.below(pairings_.size()));
    pairing_ = *drawn;
    pairings_.erase(drawn);
    const Map& map = map_.map();
    const auto guide = static_cast<std::size_t>(guide_);
    tentative_.pose = snappedPose(map.pieces[guide].pose, map.pieceAt(guide).connectors[pairing_.guide],
                                  map.kit->pieces[tentative_.kind].connectors[pairing_.tentative], pieceDistance_);
    record(EventType::PairingDrawn);
  }

  bool overlaps() {
    if (!checkOverlaps_) return false;
    const std::optional<Collision> collision = map_.findCollision(tentative_, guide_);
    if (!collision) return false;
    ++overlapsThisTurn_;
    record(EventType::Overlapped, std::bit_cast<std::array<std::int32_t, 3>>(*collision));
    return true;
  }

  void selectGuide(bool connected) {
    const GuideChoice choice = method_->nextGuide(map_, guide_, random_);
    if (choice.piece < 0) return finish(endByMethod(description_, choice));
    // The same guide with the same free connectors would only fail again.
    if (choice.piece == guide_ && !connected)
      return finish(endAtStuckGuide(map_, guide_, failCount_, overlapsThisTurn_));
    if (++turns_ >= turnsPerPiece * largestSize_) return finish(endAtBudget(map_, turns_));
    guide_ = choice.piece;
    record(EventType::GuideChosen, {choice.why, choice.a, choice.b});
  }

  void finish(End end) {
    end_ = std::move(end);
    record(EventType::Ended);
  }

  void record(EventType type, const std::array<std::int32_t, 3>& extra = {}) {
    if (trace_ == nullptr) return;
    trace_->add(makeEvent(type, map_.size(),
                          {guide_, tentative_.kind, failCount_, static_cast<int>(pairings_.size()), pairing_, extra}));
  }

  const MethodDescription& description_;
  std::unique_ptr<SelectionMethod> method_;
  MatchingRules rules_;
  Kinds piecesList_;
  int maxFails_;
  double pieceDistance_;
  bool checkOverlaps_;

  Random random_;
  Assembly map_;
  int guide_ = 0;
  int failCount_ = 0;
  Placement tentative_;
  std::vector<Pairing> pairings_;
  Pairing pairing_;

  Trace* trace_;
  std::int64_t largestSize_ = 1;
  std::int64_t turns_ = 0;
  int work_ = 0;
  int overlapsThisTurn_ = 0;
  std::optional<End> end_;
};

} // namespace

std::unique_ptr<Generation> startPublishedRules(const GeneratorInput& input, Trace* trace) {
  return std::make_unique<PublishedRules>(input, trace);
}

} // namespace snapyard::snap
