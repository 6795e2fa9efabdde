#pragma once

#include "core/base/json_fwd.hpp"
#include "core/learn/learnt.hpp"
#include "core/learn/steps.hpp"

namespace snapyard::learn {

/// From the documented JSON of the generator's settings, since shared code may not name its types.
Recipe recipeOf(const std::string& generator, const Json& settings, std::shared_ptr<const Kit> kit);

struct Candidate {
  Recipe recipe;
  /// What the review says if this one is chosen.
  Review remarks;
};

/// Chooses the first candidate that gives a whole map without flaws on each of so many seeds, or else the one that
/// comes nearest, with a remark that says what went wrong.
void chooseByTrials(std::vector<Candidate> candidates, int seeds, Steps& steps, std::function<void(Candidate)> chosen);

/// Gives the recipe the one of its first so many seeds whose map has the most merit.
void chooseSeed(Candidate candidate, int seeds, Steps& steps, std::function<double(const Map&)> meritOf,
                std::function<void(Candidate)> chosen);

} // namespace snapyard::learn
