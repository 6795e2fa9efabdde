#pragma once

#include "core/generators/snap/replay.hpp"

namespace snapyard::snap {

/// "4 pins, white".
std::string pinsAndColor(const Connector& connector);

/// A step as a picture: the guide, the ghost, the pairings and what was wrong with them.
Moment momentAt(const Replay& replay, const Replay::Step& step);

} // namespace snapyard::snap
