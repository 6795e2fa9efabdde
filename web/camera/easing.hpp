#pragma once

#include <cmath>

namespace snapyard::web {

/// The share of the remaining way to cover in a frame, so that motion eases out alike at any frame rate.
inline double easedShare(double seconds, double rate) { return 1 - std::exp(-rate * seconds); }

/// Degrees, from -180 to 180.
inline double shortestTurn(double from, double to) { return std::remainder(to - from, 360.0); }

} // namespace snapyard::web
