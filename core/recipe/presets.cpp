#include "core/recipe/presets.hpp"

#include "core/base/assets.hpp"
#include "core/base/error.hpp"
#include "core/base/json.hpp"
#include "core/base/memo.hpp"
#include "core/map/generator.hpp"
#include "core/recipe/link.hpp"
#include "core/recipe/link_repair.hpp"
#include "core/recipe/recipe_json.hpp"

namespace snapyard {
namespace {

/// A preset whose recipe, and so its kit, is not read until it is asked for.
struct Entry {
  std::string name;
  std::string group;
  Json json;
};

const std::vector<Entry>& entries() {
  static const std::vector<Entry> all = [] {
    std::vector<Entry> read;
    for (const Asset& asset : coreAssets()) {
      if (!asset.path.starts_with("presets/")) continue;
      Json file = parseJson(asset.bytes);
      for (Json& preset : file.at("presets"))
        read.push_back({preset.at("name").get<std::string>(), file.at("group").get<std::string>(), std::move(preset)});
    }
    return read;
  }();
  return all;
}

const Preset& presetOf(const Entry& entry) {
  static const Memo read;
  return read.at<Preset>(&entry - entries().data(), [&] {
    return Preset{entry.name, entry.group, entry.json.at("title").get<std::string>(),
                  entry.json.at("description").get<std::string>(), readRecipe(entry.json.at("recipe"))};
  });
}

} // namespace

const std::vector<Preset>& presets() {
  static const std::vector<Preset> all = [] {
    std::vector<Preset> read;
    for (const Entry& entry : entries()) read.push_back(presetOf(entry));
    return read;
  }();
  return all;
}

const Preset* findPreset(std::string_view name) {
  for (const Entry& entry : entries())
    if (entry.name == lowerCase(name)) return &presetOf(entry);
  return nullptr;
}

Recipe recipeFromText(std::string_view text) {
  if (const Preset* preset = findPreset(trim(text))) return preset->recipe;
  if (!trim(text).starts_with('{') && looksLikeLink(trim(text))) return fromLink(trim(text));
  if (text.find('{') == std::string_view::npos) throw InputError(unknownName("preset", trim(text), presetNames()));
  return parseRecipe(text);
}

Recipe exampleOf(const Generator& generator) {
  const Entry* found = nullptr;
  for (const Entry& entry : entries())
    if (entry.json.at("recipe").at("generator") == generator.name && (found == nullptr || entry.json.contains("opens")))
      found = &entry;
  return found != nullptr ? presetOf(*found).recipe : Recipe(generator);
}

Names presetNames() {
  Names names;
  for (const Entry& entry : entries()) names.push_back(entry.name);
  return names;
}

} // namespace snapyard
