// A snap run in words.
#include "core/snap/narration.hpp"

#include "core/snap/endings.hpp"
#include "core/snap/moments.hpp"

namespace snapyard::snap {
namespace {

class SnapNarrator final : public Narrator {
public:
  SnapNarrator(const GeneratorInput& input, const Map& map, const Trace& trace) : replay_(input, map, trace) {}

  /// Numbered as Algorithm 1 is.
  std::vector<ListingLine> listing() const override {
    return {{0, "Choose a starting piece"},
            {0, "Put it on the empty map"},
            {0, "Make it the guide"},
            {0, "Repeat"},
            {1, "Set the fails to 0"},
            {1, "Begin with no pairing"},
            {1, "Repeat"},
            {2, "Draw a tentative piece"},
            {2, "List the pairings that match"},
            {2, "While some remain and none fits"},
            {3, "Draw one of them"},
            {3, "If the piece would overlap"},
            {4, "strike the pairing out"},
            {4, "and go on without one"},
            {2, "If a pairing fits"},
            {3, "snap the piece to the guide"},
            {2, "Otherwise"},
            {3, "count a fail"},
            {1, "until it snaps or tries run out"},
            {1, "Choose the next guide"},
            {0, "until there is none"}};
  }

  std::string sentence(std::size_t index) const override {
    const Replay::Step step = replay_.at(index);
    const Map& map = replay_.map;
    const std::string guide = pieceLabel(map, step.guide);
    const std::string& tentative = map.kit->pieces[step.tentativeKind].name;
    switch (step.type) {
    case EventType::Started: return started(tentative, step.extra[0]);
    case EventType::TentativeDrawn: return "Draw " + tentative + " at random, to try on " + guide + ".";
    case EventType::PairingsListed: return listed(step, guide, tentative);
    case EventType::PairingDrawn:
      return "Try " + tentative + "'s " +
             connectorText(step.pairing.tentative, replay_.tentativeConnector(step, step.pairing)) +
             " on the guide's " + connectorText(step.pairing.guide, replay_.guideConnector(step, step.pairing)) + ".";
    case EventType::Overlapped:
      return "There it would overlap " + pieceLabel(map, step.extra[1]) + ", so that pairing is struck out, leaving " +
             (step.pairingsLeft == 0 ? "none" : std::to_string(step.pairingsLeft)) + ".";
    case EventType::Snapped:
      return pieceLabel(map, static_cast<int>(step.pieceCount) - 1) + " snaps on to " + guide + ".";
    case EventType::TryFailed: return failed(step, tentative);
    case EventType::GuideChosen:
      return "The next guide is " + guide + ": " +
             explain(methodOf(replay_.settings), {step.guide, step.extra[0], step.extra[1], step.extra[2]}) + ".";
    case EventType::Ended: break;
    }
    return "The run ends with " + counted(step.pieceCount, "piece") + ". " + map.end.message;
  }

  Moment moment(std::size_t index) const override { return momentAt(replay_, replay_.at(index)); }

private:
  static std::string connectorText(int index, const Connector& connector) {
    return "connector " + std::to_string(index + 1) + " (" + pinsAndColor(connector) + ")";
  }

  std::string started(const std::string& piece, int candidates) const {
    const bool most = methodOf(replay_.settings).startsWith == StartsWith::MostConnectors;
    const std::string how = candidates == 1 ? "the only candidate" : "drawn from " + counted(candidates, "candidate");
    return "Start with " + piece + ", " + how + ": the " + replay_.settings.text("method") + " method prefers " +
           (most ? "many" : "few") + " connectors. It is the first guide.";
  }

  std::string listed(const Replay::Step& step, const std::string& guide, const std::string& tentative) const {
    if (replay_.map.kit->pieces[step.tentativeKind].connectors.empty()) return tentative + " has no connectors.";
    const std::vector<Pairing> possible = replay_.possiblePairings(step);
    if (possible.empty()) return guide + " has no free connector.";
    int wrongPins = 0;
    for (const Pairing pairing : possible)
      if (!replay_.rules.pinsMatch(replay_.guideConnector(step, pairing), replay_.tentativeConnector(step, pairing)))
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
