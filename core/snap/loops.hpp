#pragma once

#include "core/map/map.hpp"
#include "core/snap/matching.hpp"

namespace snapyard::snap {

/// Joins free connectors that match and happen to face each other `gap` apart, to within 5 cm and 1 degree.
void closeLoops(Map& map, const MatchingRules& rules, double gap);

} // namespace snapyard::snap
