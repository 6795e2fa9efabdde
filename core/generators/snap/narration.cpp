// A snap run in words.
#include "core/generators/snap/narration.hpp"

#include "core/generators/snap/fences.hpp"
#include "core/generators/snap/listings.hpp"
#include "core/generators/snap/moments.hpp"

namespace snapyard::snap {
namespace {

class SnapNarrator final : public Narrator {
public:
  SnapNarrator(const GeneratorInput& input, const Map& map, const Trace& trace) : replay_(input, map, trace) {}

  std::vector<ListingLine> listing() const override { return listingOf(replay_.backtracks); }

  std::string sentence(std::size_t index) const override {
    const Replay::Step step = replay_.at(index);
    const Map& map = replay_.map;
    const std::string guide = replay_.labelOf(*step.guidePiece);
    const std::string& tentative = map.kit->pieces[step.tentativeKind].name;
    switch (step.type) {
    case EventType::Started:
      if (replay_.backtracks && step.extra[1] == 0) return "Start with " + tentative + ", which is locked.";
      if (replay_.backtracks)
        return "Start with " + tentative + ". The plan has " + counted(step.extra[1], "piece") + ".";
      return started(tentative, step.extra[0]);
    case EventType::TentativeDrawn: return "Draw " + tentative + " at random, to try on " + guide + ".";
    case EventType::PairingsListed: return listed(step, guide, tentative);
    case EventType::PairingDrawn:
      return "Try " + tentative + "'s " +
             connectorText(step.pairing.tentative, replay_.tentativeConnector(step, step.pairing)) +
             " on the guide's " + connectorText(step.pairing.guide, replay_.guideConnector(step, step.pairing)) + ".";
    case EventType::Overlapped:
      return "There it would overlap " + replay_.labelOf(*step.otherPiece) +
             ", so that pairing is struck out, leaving " +
             (step.pairingsLeft == 0 ? "none" : std::to_string(step.pairingsLeft)) + ".";
    case EventType::Fenced:
      return "There it would " + std::bit_cast<Breach>(step.extra).inWords() + ", so that pairing is struck out.";
    case EventType::Snapped:
      return replay_.labelOf(*step.otherPiece) + " snaps on to " + guide + howSnapped(step) + ".";
    case EventType::StageBegan: return stageBegun(step);
    case EventType::LoopClosed:
      return guide + " meets " + replay_.labelOf(*step.otherPiece) + ", and they are joined. That closes a loop.";
    case EventType::LockPlaced:
      return "Lock " + std::to_string(step.extra[0] + 1) + " bars the way into " + replay_.labelOf(*step.otherPiece) +
             ". Its key lies before it, in " + replay_.labelOf(*step.keyPiece) + ".";
    case EventType::TryFailed: return failed(step, tentative);
    case EventType::GuideChosen: return "The next guide is " + guide + ": " + whyGuide(step) + ".";
    case EventType::Retreated:
      return "The plan cannot be filled from here, so " + counted(step.extra[0], "piece") +
             (step.extra[0] == 1 ? " is" : " are") + " taken back.";
    case EventType::Ended: break;
    }
    return "The run ends with " + counted(step.pieceCount, "piece") + ". " + map.end.message;
  }

  Moment moment(std::size_t index) const override { return momentAt(replay_, replay_.at(index)); }

private:
  static std::string connectorText(int index, const Connector& connector) {
    return "connector " + std::to_string(index + 1) + " (" + pinsAndColor(connector) + ")";
  }

  static std::string howSnapped(const Replay::Step& step) {
    // In the order of `StageKind`.
    constexpr std::array fitted{", and begins the pass", "", ", on the way to a loop", " as a cap", " as a prop"};
    if (step.cause() == Cause::Fitted) return fitted[static_cast<std::size_t>(step.stage)];
    const double push = pushOf(step.extra);
    return (step.cause() == Cause::Locked ? ", where it is locked" : "") +
           (push > 0 ? ", pushed " + fixed(push, 2) + " m clear of what it overlapped" : "");
  }

  static std::string stageBegun(const Replay::Step& step) {
    const std::string pass = "Later pass " + std::to_string(step.extra[1]);
    switch (step.stage) {
    case StageKind::Structure: return pass + " begins, with pieces and a plan of its own.";
    case StageKind::Locks: return "The locks are spread along the main path, from the start to the goal.";
    case StageKind::Loops: return "Free connectors that meet are joined, and any loops still wanted are sought.";
    case StageKind::Caps: return "Each connector that is left gets a cap, if one fits.";
    case StageKind::Props: break;
    }
    return pass + " adds props.";
  }

  std::string started(const std::string& piece, int candidates) const {
    const bool most = methodOf(replay_.settings).startsWith == StartsWith::MostConnectors;
    const std::string how = candidates == 1 ? "the only candidate" : "drawn from " + counted(candidates, "candidate");
    return "Start with " + piece + ", " + how + ": the " + replay_.settings.text("method") + " method prefers " +
           (most ? "many" : "few") + " connectors. It is the first guide.";
  }

  std::string whyGuide(const Replay::Step& step) const {
    // In the order of `Place::Guide`.
    constexpr std::array planned{"the plan grows from it next", "it is the earliest piece that may still take one",
                                 "it may be the root of the next branch"};
    if (replay_.backtracks)
      return planned[static_cast<std::size_t>(step.extra[0])] +
             std::string(step.extra[1] == 1 ? ", and the goal is due" : "");
    return explain(methodOf(replay_.settings), {step.guide, step.extra[0], step.extra[1], step.extra[2]});
  }

  std::string listed(const Replay::Step& step, const std::string& guide, const std::string& tentative) const {
    if (replay_.map.kit->pieces[step.tentativeKind].connectors.empty()) return tentative + " has no connectors.";
    const std::vector<Pairing> possible = replay_.possiblePairings(step);
    if (possible.empty()) return guide + " has no free connector.";
    int wrongPins = 0;
    for (const Pairing pairing : possible)
      if (!step.rules->pinsMatch(replay_.guideConnector(step, pairing), replay_.tentativeConnector(step, pairing)))
        ++wrongPins;
    const int wrongColors = static_cast<int>(possible.size()) - step.pairingsLeft - wrongPins;
    Names causes;
    if (wrongPins > 0) causes.push_back("the pins rule out " + std::to_string(wrongPins));
    if (wrongColors > 0) causes.push_back("the colours rule out " + std::to_string(wrongColors));
    return "Of " + counted(static_cast<std::int64_t>(possible.size()), "pairing") + " of free connectors, " +
           (step.pairingsLeft == 0 ? "none" : std::to_string(step.pairingsLeft)) +
           (step.pairingsLeft > 1 ? " match" : " matches") + (causes.empty() ? "" : ": ") + join(causes, " and ") + ".";
  }

  std::string failed(const Replay::Step& step, const std::string& tentative) const {
    if (replay_.backtracks) return tentative + " cannot join, and is set aside.";
    const int allowed = std::max(1, replay_.settings.integer("maxFails"));
    return tentative + " cannot join. That is fail " + std::to_string(step.failCount) + " of " +
           std::to_string(allowed) + (step.failCount >= allowed ? ", so the turn is over." : ".");
  }

  Replay replay_;
};

} // namespace

std::unique_ptr<Narrator> makeNarrator(const GeneratorInput& input, const Map& map, const Trace& trace) {
  return std::make_unique<SnapNarrator>(input, map, trace);
}

} // namespace snapyard::snap
