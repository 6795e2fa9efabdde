// Trial runs decide whether a piece is ever placed. The matches only say why not, and which pieces to wait for.
#include "core/generators/snap/kit_findings.hpp"

#include "core/base/error.hpp"
#include "core/generators/snap/input_check.hpp"
#include "core/generators/snap/kit_findings_matches.hpp"
#include "core/generators/snap/kit_findings_trials.hpp"

#include <algorithm>

namespace snapyard::snap {
namespace {

using Kind = Finding::Kind;

bool isAmong(const Kinds& kinds, std::uint32_t kind) {
  return std::find(kinds.begin(), kinds.end(), kind) != kinds.end();
}

/// Whether the piece would be on the starter list but for being a goal.
bool isGoalAndStarter(const GeneratorInput& input, const Piece& piece) {
  const std::optional<Names>& starters = optionsOf(input).starterList;
  return optionsOf(input).backtracks() && optionsOf(input).useStarter && piece.role == Role::Structure && piece.goal &&
         (starters ? contains(*starters, piece.name) : piece.enabled && piece.starter != Starter::No);
}

/// For an input that fails its check. Nothing is ever placed then, so only the cause is given.
Finding whyNoRunBegins(const GeneratorInput& input, const InputError& error) {
  const std::vector<Piece>& pieces = input.kit->pieces;
  if (starterList(input).empty())
    for (std::uint32_t kind = 0; kind < pieces.size(); ++kind)
      if (isGoalAndStarter(input, pieces[kind]))
        return {Kind::NoMap,
                kind,
                {},
                "It is marked as a goal, so it cannot start a map, and no other piece is a starter.",
                "Take its goal mark off, or make another piece a starter."};
  return {Kind::NoMap, Finding::noPiece, {}, error.what() + std::string("."), "No map is made until then.", "The kit"};
}

class KitFindings final : public RuleCheck {
public:
  explicit KitFindings(GeneratorInput input) : input_(std::move(input)), pieces_(input_.kit->pieces) {
    try {
      checkInput(input_);
    } catch (const InputError& error) {
      findings_.push_back(whyNoRunBegins(input_, error));
      return;
    }
    matches_.emplace(input_);
    possible_ = matches_->reachableFrom(matches_->roots());
    likely_ = startsLocked() || (backtracking() && !requiredStarters(input_).empty())
                  ? possible_
                  : matches_->reachableFrom(starterCandidates(input_));
    std::erase_if(possible_, [&](std::uint32_t kind) { return isNeverDrawn(pieces_[kind]); });
    trials_.emplace(input_, possible_);
  }

  bool advance() override { return trials_ && trials_->advance(); }

  std::vector<Finding> takeFindings() override {
    if (!trials_) return std::move(findings_);
    for (std::uint32_t kind = 0; kind < pieces_.size(); ++kind) {
      if (!isMeantForUse(kind)) continue;
      if (!trials_->placed(kind)) {
        explainAbsence(kind);
      } else if (pieces_[kind].connectors.empty()) {
        add(Kind::MatchesNothing, kind, "It has no connectors, so a map that starts with it ends there.",
            "Add a connector.");
      }
      for (std::uint32_t connector = 0; connector < pieces_[kind].connectors.size(); ++connector)
        checkPartners(kind, connector);
    }
    if (!trials_->anyFinished())
      findings_.push_back({Kind::NoMap,
                           Finding::noPiece,
                           {},
                           "None of " + counted(trials_->count(), "trial map") + " was finished.",
                           trials_->failure(),
                           "The kit"});
    return std::move(findings_);
  }

  std::vector<Socket> doorways() const override {
    std::vector<Socket> sockets;
    for (std::uint32_t kind = 0; kind < pieces_.size(); ++kind) {
      const Piece& piece = pieces_[kind];
      if (piece.role != Role::Structure || !(matches_ ? isMeantForUse(kind) : piece.enabled)) continue;
      for (std::uint32_t index = 0; index < piece.connectors.size(); ++index)
        if (const std::string& name = piece.connectors[index].reserved;
            name.empty() || (matches_ && matches_->growsRoomsOn(name)))
          sockets.push_back({kind, index});
    }
    return sockets;
  }

private:
  bool backtracking() const { return optionsOf(input_).backtracks(); }
  bool startsLocked() const { return backtracking() && !optionsOf(input_).locked->empty(); }
  bool isNeverDrawn(const Piece& piece) const {
    return backtracking() && (piece.maxCount == 0 || (piece.weight == 0 && piece.minCount == 0));
  }

  /// False for a piece that has been switched off, by its own mark or by a list.
  bool isMeantForUse(std::uint32_t kind) const {
    const Piece& piece = pieces_[kind];
    if (matches_->isDrawn(kind) || isAmong(matches_->roots(), kind) || isAmong(starters_, kind)) return true;
    if (isGoalAndStarter(input_, piece)) return true;
    return piece.enabled &&
           (piece.role != Role::Structure || (piece.starter == Starter::Only && !optionsOf(input_).starterList));
  }

  void add(Kind kind, std::uint32_t piece, std::string problem, std::string advice) {
    findings_.push_back({kind, piece, {}, std::move(problem), std::move(advice)});
  }
  void addNever(std::uint32_t kind, const std::string& cause, const char* advice) {
    add(Kind::NeverPlaced, kind, "It can never be placed: " + cause + ".", advice);
  }
  void addLeftOut(std::uint32_t kind, const std::string& cause, const char* advice) {
    add(Kind::LeftOut, kind, "It is never placed: " + cause + ".", advice);
  }

  void explainAbsence(std::uint32_t kind) {
    const Piece& piece = pieces_[kind];
    if (isNeverDrawn(piece)) return addLeftOut(kind, "its weight or its most count is 0", "Raise it to use the piece.");
    if (!matches_->isDrawn(kind)) return piece.role == Role::Structure ? explainStarter(kind) : explainFitting(kind);
    if (piece.connectors.empty()) return addNever(kind, "it has no connectors", "Add a connector.");
    // A piece that is missing from unfinished maps may only be waiting for what stopped them.
    if (possible_.contains(kind) && !trials_->anyFinished()) return;
    const auto isReserved = [](const Connector& connector) { return !connector.reserved.empty(); };
    if (piece.role == Role::Structure && std::all_of(piece.connectors.begin(), piece.connectors.end(), isReserved))
      return addNever(kind, "all its connectors are reserved, so it has none to be joined by", "Free one of them.");
    if (!likely_.contains(kind))
      return addNever(kind, "no chain of matching connectors leads to it from a starting piece",
                      "Give it a connector that matches one of another piece.");
    add(Kind::NeverPlaced, kind,
        "It seems that it can never be placed: its connectors match, but none of " +
            counted(trials_->count(), "trial map") + " has it.",
        "Check that it has room where it would join, that its other connectors can be joined or capped, and that the "
        "map is large enough to reach it.");
  }

  /// For a cap or a prop that no stage draws.
  void explainFitting(std::uint32_t kind) {
    if (!backtracking())
      return addLeftOut(kind, "the published rules have no caps or props", "Choose the backtracking rules to use it.");
    if (pieces_[kind].role == Role::Cap) return addLeftOut(kind, "caps are turned off", "Turn them on to use it.");
    addLeftOut(kind, "no pass of props draws it", "Add such a pass to use it.");
  }

  /// For a piece that could only start a map.
  void explainStarter(std::uint32_t kind) {
    if (startsLocked() && !isAmong(matches_->roots(), kind))
      return addLeftOut(kind, "it is a starter only, and a locked piece starts the map", "Unlock that to use it.");
    if (!optionsOf(input_).useStarter && !isAmong(matches_->roots(), kind))
      return addNever(kind, "it is a starter only, and no starter list is in use", "Turn on useStarter.");
    if (isGoalAndStarter(input_, pieces_[kind]))
      return addNever(kind, "it is a starter only and a goal, and a goal cannot start a map", "Take one mark off.");
    if (!isAmong(starterCandidates(input_), kind))
      return addNever(kind, "it is a starter only, and the method prefers another starter for its number of connectors",
                      "Raise starterConTol.");
    if (trials_->anyFinished())
      addNever(kind, "it is a starter only, and none of " + counted(trials_->count(), "trial map") + " starts with it",
               "Check that it keeps within the bounds, and that a whole map can grow from it.");
  }

  void checkPartners(std::uint32_t kind, std::uint32_t index) {
    const Piece& piece = pieces_[kind];
    const Connector& connector = piece.connectors[index];
    if (!matches_->isOffered(kind, connector)) return;
    const int partners = matches_->partnersOf(kind, connector);
    const std::string described =
        "With " + counted(connector.pins, "pin") + " and " + std::string(connectorColorNames[connector.color]) +
        (connector.reserved.empty() ? "" : ", reserved for " + inQuotes(connector.reserved)) + ", it matches nothing";
    if (partners == 0) {
      // A cap or a prop needs only one connector that matches.
      if (piece.role != Role::Structure && trials_->placed(kind)) return;
      findings_.push_back(
          {Kind::MatchesNothing, kind, index, described + ".", "Change its pins or colour, or the colour matrix."});
    } else if (partners == 1 && matches_->matchesItself(kind, connector) && hasOthersInUse(kind)) {
      findings_.push_back({Kind::MatchesOnlyItself, kind, index,
                           described + " but itself, on another copy of this piece.",
                           "If that is not meant, change its pins or colour."});
    }
  }

  bool hasOthersInUse(std::uint32_t kind) const {
    for (std::uint32_t other = 0; other < pieces_.size(); ++other)
      if (other != kind && (matches_->isDrawn(other) || isAmong(starters_, other))) return true;
    return false;
  }

  const GeneratorInput input_;
  const std::vector<Piece>& pieces_;
  const Kinds starters_ = starterList(input_);
  std::optional<KitMatches> matches_;
  /// What matches lead to from any piece that may start a map, and from those that the method prefers.
  std::set<std::uint32_t> possible_;
  std::set<std::uint32_t> likely_;
  std::optional<TrialRuns> trials_;
  std::vector<Finding> findings_;
};

} // namespace

std::unique_ptr<RuleCheck> checkKit(const GeneratorInput& input) { return std::make_unique<KitFindings>(input); }

} // namespace snapyard::snap
