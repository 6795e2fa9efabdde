#pragma once

#include "core/map/generator.hpp"
#include "core/recipe/recipe.hpp"

// To be deleted: callers use the generator's hooks.
namespace snapyard {

inline bool hasTileSet(const Recipe& recipe) { return recipe.generator->ownFormat.has_value(); }
/// `switchKit` now does this.
inline void startEmptySet(Recipe& /*recipe*/) {}

} // namespace snapyard
