#include "core/generators/snap/listings.hpp"

#include <algorithm>
#include <span>

namespace snapyard::snap {
namespace {

/// What a line is lit for.
enum class Topic : std::uint8_t {
  Nothing,
  Start,
  Guide,
  Tentative,
  Pairings,
  Pairing,
  Refusal,
  Snap,
  Fail,
  Retreat,
  End,
  LaterPass,
  Locks,
  Loops,
  Caps,
  Props
};

struct TopicLine {
  /// Indented by two spaces for each level.
  std::string_view text;
  Topic topic = Topic::Nothing;
};

/// Line for line as Algorithm 1.
constexpr auto publishedLines = std::to_array<TopicLine>({
    {"Choose a starting piece", Topic::Start},
    {"Put it on the empty map"},
    {"Make it the guide"},
    {"Repeat"},
    {"  Set the fails to 0"},
    {"  Begin with no pairing"},
    {"  Repeat"},
    {"    Draw a tentative piece", Topic::Tentative},
    {"    List the pairings that match", Topic::Pairings},
    {"    While some remain and none fits"},
    {"      Draw one of them", Topic::Pairing},
    {"      If the piece would overlap"},
    {"        strike the pairing out", Topic::Refusal},
    {"        and go on without one"},
    {"    If a pairing fits"},
    {"      snap the piece to the guide", Topic::Snap},
    {"    Otherwise"},
    {"      count a fail", Topic::Fail},
    {"  until it snaps or tries run out"},
    {"  Choose the next guide", Topic::Guide},
    {"until there is none", Topic::End},
});

constexpr auto backtrackingLines = std::to_array<TopicLine>({
    {"Choose a starter and plan the map", Topic::Start},
    {"Repeat"},
    {"  Take a guide for the next place", Topic::Guide},
    {"  For each allowed piece, by weight", Topic::Tentative},
    {"    List the pairings that match", Topic::Pairings},
    {"    For each of them, at random", Topic::Pairing},
    {"      If it does not fit, strike it out", Topic::Refusal},
    {"      Otherwise snap, and move on", Topic::Snap},
    {"    Set the piece aside", Topic::Fail},
    {"  If nothing fits, take pieces back", Topic::Retreat},
    {"until the plan is full or steps run out", Topic::End},
    {"Do the same for each later pass", Topic::LaterPass},
    {"Lock the main path, and hide the keys", Topic::Locks},
    {"Close loops, and seek more", Topic::Loops},
    {"Cap the unused connectors", Topic::Caps},
    {"Add the props", Topic::Props},
});

std::span<const TopicLine> linesOf(bool backtracking) {
  if (backtracking) return backtrackingLines;
  return publishedLines;
}

Topic topicOf(StageKind stage) {
  switch (stage) {
  case StageKind::Structure: return Topic::LaterPass;
  case StageKind::Locks: return Topic::Locks;
  case StageKind::Loops: return Topic::Loops;
  case StageKind::Caps: return Topic::Caps;
  case StageKind::Props: break;
  }
  return Topic::Props;
}

Topic topicOf(const Event& event, StageKind stage) {
  if (is<Started>(event)) return Topic::Start;
  if (is<GuideChosen, GuideTaken, Printed>(event)) return Topic::Guide;
  if (is<TentativeDrawn>(event)) return Topic::Tentative;
  if (is<PairingsListed>(event)) return Topic::Pairings;
  if (is<PairingDrawn>(event)) return Topic::Pairing;
  if (is<Overlapped, CrossedLimit, LeftHole, OpenedShortcut>(event)) return Topic::Refusal;
  if (is<Snapped>(event) && std::get<Snapped>(event).cause != Cause::Fitted) return Topic::Snap;
  if (is<TryFailed>(event)) return Topic::Fail;
  if (is<Retreated>(event)) return Topic::Retreat;
  return is<Ended>(event) ? Topic::End : topicOf(stage);
}

} // namespace

std::vector<ListingLine> listingOf(bool backtracking) {
  std::vector<ListingLine> listing;
  for (const TopicLine& line : linesOf(backtracking)) {
    const std::size_t spaces = line.text.find_first_not_of(' ');
    listing.push_back({static_cast<int>(spaces / 2), line.text.substr(spaces)});
  }
  return listing;
}

int listingLineOf(const Event& event, StageKind stage, bool backtracking) {
  const std::span<const TopicLine> lines = linesOf(backtracking);
  const Topic topic = topicOf(event, stage);
  const auto line =
      std::find_if(lines.begin(), lines.end(), [&](const TopicLine& each) { return each.topic == topic; });
  return static_cast<int>(line - lines.begin()) + 1;
}

} // namespace snapyard::snap
