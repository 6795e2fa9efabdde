#pragma once

#include "core/generators/tiles/grid.hpp"
#include "core/parameters/settings.hpp"

namespace snapyard::tiles {

ParameterSet parameters();

inline constexpr int largestRegion = 1024 * 1024;
/// Throws InputError unless it is whole cells, and not too many.
Rect regionOf(const Settings& settings);

} // namespace snapyard::tiles
