#pragma once

#include "web/ui/ui.hpp"

// What the results and the search both show.
namespace snapyard::web {

/// For each reason that a run ends.
inline constexpr std::array<const char*, 4> verdicts{"Complete", "Stalled", "Out of steps", "Impossible"};

/// "97.5%".
inline std::string percent(double share) { return fixed(100 * share, share == 1 ? 0 : 1) + "%"; }

/// A thin bar across the panel, filled to `share`.
void drawBar(Ui& ui, double share, Rgb color);

} // namespace snapyard::web
