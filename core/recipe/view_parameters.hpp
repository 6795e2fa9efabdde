#pragma once

#include "core/parameters/parameter.hpp"

namespace snapyard {

/// The recipe's `view` block: what a link says about how to show its map.
const ParameterSet& viewParameters();

} // namespace snapyard
