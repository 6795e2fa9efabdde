#pragma once

#include "web/ui/ui.hpp"

// What the results and the search both show.
namespace snapyard::web {

class MapFeed;

/// What to think of a map, in plain words.
struct Verdict {
  /// A word or a few: "Complete", "Stalled", "3 flaws".
  std::string headline;
  std::string explanation;
  bool good = false;
  /// Nothing is wrong so far, but the map has yet to be walked.
  bool pending = false;
};

/// The feed has a map.
Verdict verdictOf(const MapFeed& feed);

/// For each reason that a run ends.
inline constexpr std::array<const char*, 4> verdicts{"Complete", "Stalled", "Out of steps", "Impossible"};

/// "97.5%".
inline std::string percent(double share) { return fixed(100 * share, share == 1 ? 0 : 1) + "%"; }

/// A thin bar across the panel, filled to `share`.
void drawBar(Ui& ui, double share, Rgb color);

} // namespace snapyard::web
