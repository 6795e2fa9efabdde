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

} // namespace snapyard
