#pragma once

#include "core/parameters/parameter.hpp"

namespace snapyard {

/// Bound to a `MatchingRules`.
ParameterSet matchingParameters();

} // namespace snapyard
