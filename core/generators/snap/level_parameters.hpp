#pragma once

#include "core/parameters/parameter.hpp"

// The parameters that only the backtracking rules have.
namespace snapyard::snap {

/// Loops, locks, caps and passes.
ParameterSet levelParameters();
/// Where pieces may and must be.
ParameterSet placeParameters();
/// What a pass has besides a method, pieces and matching rules.
ParameterSet passOwnParameters();

} // namespace snapyard::snap
