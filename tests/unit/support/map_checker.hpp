#pragma once

#include "core/base/random.hpp"
#include "core/recipe/recipe.hpp"

// A brute-force judge of snap maps. It shares no geometry or matching code with the generator.
namespace snapyard::test {

/// The widest gap between two boxes along any of their axes; below zero if they overlap.
double separation(const Box& a, const Box& b);

/// The first rule that the map breaks, or nothing.
std::string firstFault(const Recipe& recipe, const Map& map);

/// Pieces with odd headings, several turned colliders and mixed pins and colours, under random settings.
Recipe randomRecipe(Random& random);

} // namespace snapyard::test
