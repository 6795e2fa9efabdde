#pragma once

#include "core/recipe/recipe.hpp"

namespace snapyard {

struct Preset {
  std::string name;
  std::string group;
  std::string title;
  std::string description;
  Recipe recipe;
};

const std::vector<Preset>& presets();
/// Null for an unknown name.
const Preset* findPreset(std::string_view name);
Names presetNames();
/// From a preset's name, a link, or a recipe's JSON. Reads no file. Throws InputError.
Recipe recipeFromText(std::string_view text);
/// What the page first shows of a generator: its preset that is marked `opens`, or else its first.
Recipe exampleOf(const Generator& generator);

} // namespace snapyard
