#include "core/generators/snap/listings.hpp"

namespace snapyard::snap {

std::vector<ListingLine> listingOf(bool backtracking) {
  if (backtracking)
    return {{0, "Choose a starter and plan the map"},
            {0, "Repeat"},
            {1, "Take a guide for the next place"},
            {1, "For each allowed piece, by weight"},
            {2, "List the pairings that match"},
            {2, "For each of them, at random"},
            {3, "If it overlaps, strike it out"},
            {3, "Otherwise snap, and move on"},
            {2, "Set the piece aside"},
            {1, "If nothing fits, take pieces back"},
            {0, "until the plan is full or steps run out"},
            {0, "Do the same for each later pass"},
            {0, "Lock the main path, and hide the keys"},
            {0, "Close loops, and seek more"},
            {0, "Cap the unused connectors"},
            {0, "Add the props"}};
  // Numbered as Algorithm 1 is.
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

int listingLineOf(StageKind stage) { return 12 + static_cast<int>(stage); }

int listingLineOf(EventType type, bool backtracking) {
  // In the order of `EventType`.
  constexpr std::array<int, 14> published{1, 8, 9, 11, 13, 0, 16, 18, 20, 0, 0, 0, 21, 0};
  constexpr std::array<int, 14> planned{1, 4, 5, 6, 7, 7, 8, 9, 3, 0, 0, 0, 11, 10};
  return (backtracking ? planned : published)[static_cast<std::size_t>(type)];
}

} // namespace snapyard::snap
