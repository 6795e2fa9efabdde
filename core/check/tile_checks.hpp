#pragma once

#include "core/check/kit_check.hpp"

namespace snapyard {

/// Names the tiles that can never be placed, and says if the set has no background.
std::vector<Finding> checkTiles(const GeneratorInput& input);

} // namespace snapyard
