#pragma once

#include "core/map/generator.hpp"

namespace snapyard {

/// The version of recipes, links and maps that this build writes, and the newest that it reads.
inline constexpr int formatVersion = 1;

const std::vector<const Generator*>& generators();

/// Everything that makes a map. A link is a recipe, and so is the page's document.
struct Recipe {
  explicit Recipe(const Generator& chosen);

  const Generator* generator;
  GeneratorInput input;
  Settings navigation;
  /// How to show the map. It never changes the map.
  Settings view;

  /// The blocks of settings, each with its name in JSON and in a path such as "snap.maxPieces".
  std::vector<std::pair<std::string, Settings*>> blocks();
  std::vector<std::pair<std::string, const Settings*>> blocks() const;

  bool operator==(const Recipe&) const = default;
};

/// Throws InputError if no run can even begin.
void check(const Recipe& recipe);
/// Checks the recipe and runs its generator to the end.
Map generate(const Recipe& recipe, Trace* trace = nullptr);

} // namespace snapyard
