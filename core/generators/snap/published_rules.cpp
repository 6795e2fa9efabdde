// Algorithm 1 of the paper. The numbers in the margin are its lines; `Run::advance` is the loop of lines 4 and 21.
#include "core/generators/snap/published_rules.hpp"

#include "core/generators/snap/endings.hpp"
#include "core/generators/snap/piece_lists.hpp"
#include "core/generators/snap/run.hpp"

namespace snapyard::snap {
namespace {

/// Boxes closer than this overlap.
constexpr double leastGap = 0.001;
/// Star can go back and forth between hub and tip for ever; this many turns for each piece asked for ends it.
constexpr std::int64_t turnsPerPiece = 20;

class PublishedRules final : public Run {
public:
  PublishedRules(const GeneratorInput& input, Trace* trace)
      : Run(input, trace, leastGap), description_(methodOf(input.settings)),
        method_(description_.create(input.settings)), piecesList_(piecesList(input)),
        maxFails_(input.settings.integer("maxFails")) {
    method_->begin(random);
    const Kinds starters = starterCandidates(input);
    tentative.kind = starters[random.below(starters.size())]; // 1
    largestSize_ = method_->largestSize(doorwaysOf(input.kit->pieces[tentative.kind]));
    map.reserve(largestSize_);
    map.place(tentative); // 2
    guide = 0;            // 3
    record(EventType::Started, {static_cast<int>(starters.size())});
    if (largestSize_ == 1) {
      finish(endAtOnePiece(map.map()));
    } else if (map.isFull(guide)) {
      finish(endAtStuckGuide(map, guide, 0, 0));
    }
  }

  double progress() const override { return map.size() / static_cast<double>(largestSize_); }

  Map takeMap() override {
    Map made = map.takeMap();
    made.end = end.value_or(End{});
    return made;
  }

private:
  void takeTurn() override {
    int overlaps = 0;
    failCount = 0;                                                    // 5
    bool connected = false;                                           // 6
    do {                                                              // 7
      tentative.kind = piecesList_[random.below(piecesList_.size())]; // 8
      record(EventType::TentativeDrawn);
      listPairings();                           // 9
      while (!pairings.empty() && !connected) { // 10
        drawPairing();                          // 11, 13
        connected = !findOverlap();             // 12, 14
        overlaps += connected ? 0 : 1;
      }
      if (connected) {   // 15
        snapTentative(); // 16
      } else {           // 17
        ++failCount;     // 18
        record(EventType::TryFailed);
      }
    } while (!connected && failCount < maxFails_); // 19
    selectGuide(connected, overlaps);              // 20
  }

  void selectGuide(bool connected, int overlaps) {
    const GuideChoice choice = method_->nextGuide(map, guide, random);
    if (choice.piece < 0) return finish(endByMethod(description_, choice));
    // The same guide with the same free connectors would only fail again.
    if (choice.piece == guide && !connected) return finish(endAtStuckGuide(map, guide, failCount, overlaps));
    if (++turns_ >= turnsPerPiece * largestSize_) return finish(endAtBudget(map, turns_));
    guide = choice.piece;
    record(EventType::GuideChosen, {choice.why, choice.a, choice.b});
  }

  const MethodDescription& description_;
  std::unique_ptr<SelectionMethod> method_;
  Kinds piecesList_;
  int maxFails_;
  std::int64_t largestSize_ = 1;
  std::int64_t turns_ = 0;
};

} // namespace

std::unique_ptr<Generation> startPublishedRules(const GeneratorInput& input, Trace* trace) {
  return std::make_unique<PublishedRules>(input, trace);
}

} // namespace snapyard::snap
