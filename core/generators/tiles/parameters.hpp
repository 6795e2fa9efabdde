#pragma once

#include "core/generators/tiles/options.hpp"

namespace snapyard::tiles {

ParameterSet parameters();

/// From an object without its pieces, or a built-in set's name. Throws InputError.
ChosenSet readChosenSet(const Field& field);

inline constexpr int largestRegion = 1024 * 1024;
/// Throws InputError unless it is whole cells, and not too many.
Rect regionOf(const Options& options);

} // namespace snapyard::tiles
