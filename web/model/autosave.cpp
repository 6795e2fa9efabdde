#include "web/model/autosave.hpp"

#include "core/base/hash.hpp"
#include "core/base/json.hpp"
#include "core/recipe/recipe_json.hpp"
#include "web/model/own_work.hpp"

#include <utility>

namespace snapyard::web {
namespace {

std::string textOf(const Recipe& recipe) { return compactJson(recipeToJson(recipe, Assets::Named)); }

std::string keyOf(const std::string& text) {
  Hasher hasher;
  hasher.add(text);
  return hasher.hex();
}

} // namespace

void Autosave::opened(const Recipe& recipe, std::uint32_t work) { keys_[work] = keyOf(textOf(recipe)); }

std::string Autosave::save(const Recipe& recipe, std::uint32_t work) {
  const std::string text = textOf(recipe);
  Json entry;
  entry["key"] = keyOf(text);
  entry["replaces"] = std::exchange(keys_[work], keyOf(text));
  entry["name"] = nameOfWork(recipe);
  entry["pieces"] = recipe.input.kit->pieces.size();
  entry["assets"] = assets_.add(*recipe.input.kit);
  entry["recipe"] = text;
  host_.saveWork(compactJson(entry));
  return keys_[work];
}

std::string Autosave::assetJson(const std::string& hash) const {
  Json json;
  assets_.write({hash}, json);
  return compactJson(json);
}

Recipe Autosave::restore(std::string_view json) {
  const Json parsed = parseJson(json);
  const Field entry(parsed, "");
  for (const Field& asset : entry.require("assets").items(SIZE_MAX))
    assets_.read(Field(parseJson(asset.text(SIZE_MAX)), ""));
  return parseRecipe(entry.require("recipe").text(SIZE_MAX), assets_);
}

} // namespace snapyard::web
