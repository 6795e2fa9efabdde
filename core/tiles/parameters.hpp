#pragma once

#include "core/parameters/settings.hpp"
#include "core/tiles/grid.hpp"

namespace snapyard::tiles {

ParameterSet parameters();

inline constexpr int largestRegion = 1024 * 1024;
/// Throws InputError unless it is whole cells, and not too many.
Rect regionOf(const Settings& settings);

} // namespace snapyard::tiles
