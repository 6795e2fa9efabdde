#pragma once

#include "core/map/finding.hpp"
#include "core/map/generator.hpp"

namespace snapyard::snap {

/// Finds the pieces that runs never place, and the connectors that match nothing. Any input will do.
std::unique_ptr<RuleCheck> checkKit(const GeneratorInput& input);

} // namespace snapyard::snap
