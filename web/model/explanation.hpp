#pragma once

#include "core/recipe/recipe.hpp"

namespace snapyard::web {

/// A message of the core in the page's own words.
struct Explanation {
  std::string text;
  /// The labels of the controls, pieces and rooms that it is about.
  Names subjects;
};

/// The core names what is wrong by its path in a file, such as `graph.edges[9]`, and a setting by its name there.
/// This puts the labels and names that the page shows in their place. Any other text stays as it is.
Explanation explain(const Recipe& recipe, std::string_view message);

} // namespace snapyard::web
