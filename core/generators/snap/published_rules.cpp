#include "core/generators/snap/published_rules.hpp"

#include "core/assembly/walking.hpp"
#include "core/generators/snap/model/endings.hpp"
#include "core/generators/snap/model/events.hpp"
#include "core/generators/snap/model/piece_lists.hpp"

namespace snapyard::snap {
namespace {

/// Boxes closer than this overlap.
constexpr double leastGap = 0.001;
/// Star can go back and forth between hub and tip for ever; this many turns for each piece asked for ends it.
constexpr std::int64_t turnsPerPiece = 20;
/// A run pauses after about this many pieces have been drawn, so that its host can show progress.
constexpr int drawsPerSlice = 2048;

/// The paper's `selMethod`: the chosen method, and the ways in which a run ends.
class Selector {
public:
  Selector(const GeneratorInput& input, const Recorder& log)
      : input_(input), log_(log), description_(methodOf(optionsOf(input).method)),
        method_(description_.create(optionsOf(input).method)) {}

  Started selectStartingPiece(const Kinds& list, Random& random) {
    method_->begin(random);
    const Kinds candidates = candidatesAmong(list, input_, method_->wishAmong(list, *input_.kit));
    const std::uint32_t kind = candidates[random.below(candidates.size())];
    largestSize_ = method_->largestSize(doorwaysOf(input_.kit->pieces[kind]));
    return {kind, static_cast<int>(candidates.size())};
  }

  /// Whether nothing is to be, or can be, joined to the starting piece.
  bool endsAtStart(const Assembly& map) {
    log_.recordPrinted(method_->takeRemarks().printed, 0);
    if (largestSize_ == 1) {
      finish(endAtOnePiece(map.map()), map, 0);
    } else if (map.isFull(0)) {
      finish(endAtStuckGuide(map, 0, 0, 0), map, 0);
    }
    return end_.has_value();
  }

  /// What came of the last guide's turn.
  struct Outcome {
    int guide;
    bool connected;
    int failCount;
    int overlaps;
  };

  std::optional<int> selectGuidePiece(const Assembly& map, const Outcome& last, Random& random) {
    const GuideChoice choice = method_->nextGuide(map, last.guide, random);
    const Remarks remarks = method_->takeRemarks();
    log_.recordPrinted(remarks.printed, last.guide);
    if (choice.piece < 0) {
      finish(endByMethod(description_, choice, remarks.reason), map, last.failCount);
    } else if (choice.piece == last.guide && !last.connected) {
      // The same guide with the same free connectors would only fail again.
      finish(endAtStuckGuide(map, last.guide, last.failCount, last.overlaps), map, last.failCount);
    } else if (++turns_ >= turnsPerPiece * largestSize_) {
      finish(endAtBudget(map, turns_), map, last.failCount);
    } else {
      log_.record(GuideChosen{last.failCount, choice, log_.keep(remarks.reason)});
      return choice.piece;
    }
    return std::nullopt;
  }

  std::int64_t largestSize() const { return largestSize_; }
  End end() const { return end_.value_or(End{}); }

private:
  void finish(End how, const Assembly& map, int failCount) {
    end_ = std::move(how);
    log_.recordEnd(failCount, map.size());
  }

  const GeneratorInput& input_;
  const Recorder& log_;
  const MethodDescription& description_;
  std::unique_ptr<SelectionMethod> method_;
  std::int64_t largestSize_ = 1;
  std::int64_t turns_ = 0;
  std::optional<End> end_;
};

/// Algorithm 1 of the paper, with its names. The numbers in the margin are its lines.
/// It pauses between two turns, and gives the guide piece to go on from. Once the run has ended it gives none.
std::optional<int> generateMap(const Options& options, const Kinds& piecesList, const Kinds& starterList,
                               Selector& selMethod, Assembly& map, std::optional<int> guidePiece, Random& random,
                               const Recorder& log) {
  if (!guidePiece) {
    const Started startingPiece =
        selMethod.selectStartingPiece(options.useStarter ? starterList : piecesList, random); // 1
    map.reserve(selMethod.largestSize());
    map.place({startingPiece.kind}); // 2
    guidePiece = 0;                  // 3
    log.record(startingPiece);
    if (selMethod.endsAtStart(map)) return std::nullopt;
  }
  std::vector<Pairing> connList;
  int draws = 0;
  do { // 4
    const int guide = *guidePiece;
    int overlaps = 0;
    int failCount = 0;                                                       // 5
    std::optional<Pairing> connection;                                       // 6
    do {                                                                     // 7
      Placement tentativePiece{piecesList[random.below(piecesList.size())]}; // 8
      const auto variables = [&](Pairing pairing = {}) {
        const int left = static_cast<int>(connList.size()) - (connection ? 1 : 0);
        return Attempt{guide, tentativePiece.kind, failCount, left, pairing};
      };
      ++draws;
      log.record(TentativeDrawn{variables()});
      map.listPairings(guide, tentativePiece.kind, options.matching, connList); // 9
      log.record(PairingsListed{variables()});
      while (!connList.empty() && !connection) { // 10
        const auto item = connList.begin() + static_cast<std::ptrdiff_t>(random.below(connList.size()));
        connection = *item; // 11
        log.record(PairingDrawn{variables(*item)});
        tentativePiece = map.attached(tentativePiece.kind, item->on(guide), options.pieceDistance);
        if (const auto overlap =
                options.checkOverlaps ? map.findCollision(tentativePiece, guide, leastGap) : std::nullopt) { // 12
          log.record(Overlapped{variables(*item), *overlap});
          ++overlaps;
          connList.erase(item); // 13
          connection.reset();   // 14
        }
      }
      if (connection) {                               // 15
        map.snap(guide, tentativePiece, *connection); // 16
        log.record(Snapped{variables(*connection)});
      } else {       // 17
        ++failCount; // 18
        log.record(TryFailed{variables()});
      }
    } while (!connection && failCount < options.maxFails);                                                      // 19
    guidePiece = selMethod.selectGuidePiece(map, {guide, connection.has_value(), failCount, overlaps}, random); // 20
  } while (guidePiece && draws < drawsPerSlice);                                                                // 21
  return guidePiece;
}

/// Keeps the algorithm's values between its slices.
class PublishedRules final : public Generation {
public:
  PublishedRules(const GeneratorInput& input, Trace* trace)
      : input_(input), piecesList_(piecesList(input)),
        starterList_(optionsOf(input).useStarter ? starterList(input) : Kinds()), random_(input.seed), map_(input.kit),
        log_(trace, map_), selMethod_(input_, log_) {}

  bool advance() override {
    if (map_.size() > 0 && !guidePiece_) return false;
    guidePiece_ =
        generateMap(optionsOf(input_), piecesList_, starterList_, selMethod_, map_, guidePiece_, random_, log_);
    return guidePiece_.has_value();
  }

  double progress() const override { return map_.size() / static_cast<double>(selMethod_.largestSize()); }

  Map takeMap() override {
    Map made = map_.takeMap();
    made.end = selMethod_.end();
    made.start = markerIn(made, 0);
    made.overlapsAllowed = !optionsOf(input_).checkOverlaps;
    return made;
  }

private:
  const GeneratorInput input_;
  const Kinds piecesList_;
  const Kinds starterList_;
  Random random_;
  Assembly map_;
  Recorder log_;
  Selector selMethod_;
  std::optional<int> guidePiece_;
};

} // namespace

std::unique_ptr<Generation> startPublishedRules(const GeneratorInput& input, Trace* trace) {
  return std::make_unique<PublishedRules>(input, trace);
}

} // namespace snapyard::snap
