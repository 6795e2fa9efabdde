#pragma once

#include "core/map/generator.hpp"

namespace snapyard::tiles {

/// Finds the tiles that no run and no pin can place, by trying to. It also says if the set has no background, if most
/// blocks fall back, and which groups and pieces lack tiles.
std::unique_ptr<RuleCheck> checkSet(const GeneratorInput& input);

} // namespace snapyard::tiles
