// A snap run in words.
#include "core/generators/snap/narration.hpp"

#include "core/generators/snap/listings.hpp"
#include "core/generators/snap/moments.hpp"

#include <algorithm>

namespace snapyard::snap {
namespace {

/// The sentence for one step, whatever its event.
class Sentence {
public:
  Sentence(const Replay& replay, const Replay::Step& step)
      : replay_(replay), options_(replay.options), step_(step), guide_(replay.labelOf(*step.guidePiece)),
        other_(replay.labelOf(*step.otherPiece)), tentative_(replay.map.kit->pieces[step.tentativeKind].name) {}

  std::string operator()(const Started& started) const {
    const std::string start = "Start with " + tentative_;
    if (options_.backtracks())
      return start + (started.planned == 0 ? ", which is locked."
                                           : ". The plan has " + counted(started.planned, "piece") + ".");
    if (options_.method.name == "script") return start + ", as the script has it. It is the first guide.";
    const bool most = methodOf(options_.method).startsWith == StartsWith::MostConnectors;
    return start + ", " +
           (started.candidates == 1 ? "the only candidate" : "drawn from " + counted(started.candidates, "candidate")) +
           ": the " + options_.method.name + " method prefers " + (most ? "many" : "few") +
           " connectors. It is the first guide.";
  }

  std::string operator()(const TentativeDrawn& /*drawn*/) const {
    return "Draw " + tentative_ + " at random, to try on " + guide_ + ".";
  }

  std::string operator()(const PairingsListed& /*listed*/) const {
    if (replay_.map.kit->pieces[step_.tentativeKind].connectors.empty()) return tentative_ + " has no connectors.";
    const std::vector<Pairing> possible = replay_.possiblePairings(step_);
    if (possible.empty()) return guide_ + " has no free connector.";
    int wrongPins = 0;
    int wrongFacings = 0;
    for (const Pairing pairing : possible) {
      const Connector& guide = replay_.guideConnector(step_, pairing);
      const Connector& tentative = replay_.tentativeConnector(step_, pairing);
      if (!MatchingRules::facingsMatch(guide, tentative))
        ++wrongFacings;
      else if (!step_.rules->pinsMatch(guide, tentative))
        ++wrongPins;
    }
    const int wrongColors = static_cast<int>(possible.size()) - step_.pairingsLeft - wrongPins - wrongFacings;
    Names causes;
    if (wrongFacings > 0) causes.push_back("the ways they face rule out " + std::to_string(wrongFacings));
    if (wrongPins > 0) causes.push_back("the pins rule out " + std::to_string(wrongPins));
    if (wrongColors > 0) causes.push_back("the colours rule out " + std::to_string(wrongColors));
    return "Of " + counted(static_cast<std::int64_t>(possible.size()), "pairing") + " of free connectors, " +
           pairingsLeft() + (step_.pairingsLeft > 1 ? " match" : " matches") + (causes.empty() ? "" : ": ") +
           join(causes, " and ") + ".";
  }

  std::string operator()(const PairingDrawn& /*drawn*/) const {
    const Pairing pairing = step_.pairing;
    return "Try " + tentative_ + "'s " + connectorText(pairing.tentative, replay_.tentativeConnector(step_, pairing)) +
           " on the guide's " + connectorText(pairing.guide, replay_.guideConnector(step_, pairing)) + ".";
  }

  std::string operator()(const Overlapped& /*overlapped*/) const {
    return "There it would overlap " + other_ + (step_.otherPiece == step_.guidePiece ? " beyond their join" : "") +
           ", so that pairing is struck out, leaving " + pairingsLeft() + ".";
  }

  std::string operator()(const CrossedLimit& crossed) const { return struckOut(crossed.crossing.inWords()); }

  std::string operator()(const LeftHole& hole) const {
    const std::string connector = "connector " + std::to_string(hole.doorway.connector + 1);
    return struckOut("leave " +
                     (hole.doorway.piece == step_.pieceCount ? "its " + connector : connector + " of " + other_) +
                     " with no way to be capped or joined");
  }

  std::string operator()(const OpenedShortcut& /*shortcut*/) const {
    return struckOut("open on to " + other_ + ", which could lead round a lock");
  }

  std::string operator()(const Snapped& snapped) const {
    std::string how = snapped.cause == Cause::Fitted   ? purposeOf(step_.stage)
                      : snapped.cause == Cause::Locked ? ", where it is locked"
                                                       : "";
    if (snapped.push > 0) how += ", pushed " + fixed(snapped.push, 2) + " m clear of what it overlapped";
    return other_ + " snaps on to " + guide_ + how + ".";
  }

  std::string operator()(const TryFailed& /*failed*/) const {
    if (options_.backtracks()) return tentative_ + " cannot join, and is set aside.";
    const int allowed = std::max(1, options_.maxFails);
    return tentative_ + " cannot join. That is fail " + std::to_string(step_.failCount) + " of " +
           std::to_string(allowed) + (step_.failCount >= allowed ? ", so the turn is over." : ".");
  }

  std::string operator()(const GuideChosen& chosen) const {
    return "The next guide is " + guide_ + ": " +
           explain(methodOf(options_.method), chosen.choice, replay_.textAt(chosen.reason)) + ".";
  }

  std::string operator()(const Printed& printed) const { return "The script prints: " + replay_.textAt(printed.text); }

  std::string operator()(const GuideTaken& taken) const {
    const char* why = taken.how == Place::Guide::Given      ? "the plan grows from it next"
                      : taken.how == Place::Guide::Earliest ? "it is the earliest piece that may still take one"
                                                            : "it may be the root of the next branch";
    return "The next guide is " + guide_ + ": " + why + (taken.forGoal ? ", and the goal is due." : ".");
  }

  std::string operator()(const StageBegan& began) const {
    const std::string pass = "Later pass " + std::to_string(began.pass);
    switch (began.stage) {
    case StageKind::Structure: return pass + " begins, with pieces and a plan of its own.";
    case StageKind::Locks: return "The locks are spread along the main path, from the start to the goal.";
    case StageKind::Loops: return "Free connectors that meet are joined, and any loops still wanted are sought.";
    case StageKind::Caps: return "Each connector that is left gets a cap, if one fits.";
    case StageKind::Props: break;
    }
    return pass + " adds props.";
  }

  std::string operator()(const LoopClosed& /*loop*/) const {
    return guide_ + " meets " + other_ + ", and they are joined. That closes a loop.";
  }

  std::string operator()(const LockPlaced& placed) const {
    return "Lock " + std::to_string(placed.lock + 1) + " bars the way into " + other_ +
           ". Its key lies before it, in " + replay_.labelOf(*step_.keyPiece) + ".";
  }

  std::string operator()(const Retreated& retreat) const {
    return "The plan cannot be filled from here, so " + counted(retreat.pieces, "piece") +
           (retreat.pieces == 1 ? " is" : " are") + " taken back.";
  }

  /// As in the results, caps and props do not count as pieces.
  std::string operator()(const Ended& /*ended*/) const {
    const Map& map = replay_.map;
    const auto pieces = std::count_if(map.pieces.begin(), map.pieces.end(), [&](const Placement& placement) {
      return map.kit->pieces[placement.kind].role == Role::Structure;
    });
    return "The run ends with " + counted(pieces, "piece") + ". " + map.end.message;
  }

private:
  static std::string connectorText(int index, const Connector& connector) {
    return "connector " + std::to_string(index + 1) + " (" + pinsAndColor(connector) + ")";
  }

  static std::string struckOut(const std::string& fault) {
    return "There it would " + fault + ", so that pairing is struck out.";
  }

  static const char* purposeOf(StageKind stage) {
    switch (stage) {
    case StageKind::Structure: return ", and begins the pass";
    case StageKind::Loops: return ", on the way to a loop";
    case StageKind::Caps: return " as a cap";
    case StageKind::Props: return " as a prop";
    case StageKind::Locks: break;
    }
    return "";
  }

  std::string pairingsLeft() const { return step_.pairingsLeft == 0 ? "none" : std::to_string(step_.pairingsLeft); }

  const Replay& replay_;
  const Options& options_;
  const Replay::Step& step_;
  std::string guide_;
  std::string other_;
  const std::string& tentative_;
};

class SnapNarrator final : public Narrator {
public:
  SnapNarrator(const GeneratorInput& input, const Map& map, const Trace& trace) : replay_(input, map, trace) {}

  std::vector<ListingLine> listing() const override { return listingOf(replay_.options.backtracks()); }

  std::string sentence(std::size_t index) const override {
    const Replay::Step step = replay_.at(index);
    return std::visit(Sentence(replay_, step), step.event);
  }

  Moment moment(std::size_t index) const override { return momentAt(replay_, replay_.at(index)); }

private:
  Replay replay_;
};

} // namespace

std::unique_ptr<Narrator> makeNarrator(const GeneratorInput& input, const Map& map, const Trace& trace) {
  return std::make_unique<SnapNarrator>(input, map, trace);
}

} // namespace snapyard::snap
