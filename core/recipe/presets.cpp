#include "core/recipe/presets.hpp"

#include "core/base/assets.hpp"
#include "core/base/error.hpp"
#include "core/base/field.hpp"
#include "core/base/json.hpp"
#include "core/recipe/link.hpp"
#include "core/recipe/link_repair.hpp"
#include "core/recipe/recipe_json.hpp"

namespace snapyard {
namespace {

std::vector<Preset> readPresets() {
  std::vector<Preset> all;
  for (const Asset& asset : coreAssets()) {
    if (!asset.path.starts_with("presets/")) continue;
    const Json json = parseJson(asset.bytes);
    const Field group(json, std::string(asset.path));
    for (const Field& preset : group.require("presets").items(1000)) {
      const auto text = [&](const char* name) { return preset.require(name).text(1000); };
      all.push_back({text("name"), group.require("group").text(1000), text("title"), text("description"),
                     readRecipe(preset.require("recipe").json()), preset.find("opens").has_value()});
    }
  }
  return all;
}

} // namespace

const std::vector<Preset>& presets() {
  static const std::vector<Preset> all = readPresets();
  return all;
}

const Preset* findPreset(std::string_view name) {
  for (const Preset& preset : presets())
    if (preset.name == lowerCase(name)) return &preset;
  return nullptr;
}

Recipe recipeFromText(std::string_view text) {
  if (const Preset* preset = findPreset(trim(text))) return preset->recipe;
  if (!trim(text).starts_with('{') && looksLikeLink(trim(text))) return fromLink(trim(text));
  if (text.find('{') == std::string_view::npos) throw InputError(unknownName("preset", trim(text), presetNames()));
  return parseRecipe(text);
}

Recipe exampleOf(const Generator& generator) {
  const Preset* found = nullptr;
  for (const Preset& preset : presets())
    if (preset.recipe.generator == &generator && (found == nullptr || preset.opens)) found = &preset;
  return found != nullptr ? found->recipe : Recipe(generator);
}

Names presetNames() {
  Names names;
  for (const Preset& preset : presets()) names.push_back(preset.name);
  return names;
}

} // namespace snapyard
