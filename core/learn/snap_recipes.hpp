#pragma once

#include "core/learn/piece_survey.hpp"
#include "core/learn/trials.hpp"

namespace snapyard::learn {

/// Recipes that snap the kit's pieces together, the most ambitious first. Throws InputError if there are no doorways.
/// The kit and the surveys are `magnified` times the size that the recipes are to have.
std::vector<Candidate> snapRecipesFor(Kit kit, const std::vector<PieceSurvey>& surveys, double magnified,
                                      Review& review);

/// The settings for a closed track of about so many pieces, and for a level of so many branches.
Json circuitPlan(int pieces);
Json branchPlan(int branches, int length, int loops);
Json plainPlan(const std::string& method, int pieces);

/// "3 rooms, 5 corridors and 1 cap".
std::string censusOf(const Kit& kit);

} // namespace snapyard::learn
