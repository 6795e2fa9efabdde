#pragma once

#include "core/learn/example_pieces.hpp"
#include "core/learn/trials.hpp"

namespace snapyard::learn {

/// Recipes for levels in the example's style, the most faithful first. Throws InputError if its pieces do not meet.
std::vector<Candidate> recipesLike(Example example, Review& review);

} // namespace snapyard::learn
