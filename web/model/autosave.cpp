#include "web/model/autosave.hpp"

#include "core/base/hash.hpp"
#include "core/base/json.hpp"
#include "core/kit/kit_json.hpp"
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

void Autosave::opened(const Recipe& recipe, std::uint32_t work) {
  keys_[work] = keyOf(textOf(recipe));
  if (isOwnWork(recipe)) host_.holdWork(keys_[work]);
}

std::string Autosave::save(const Recipe& recipe, std::uint32_t work) {
  const std::string text = textOf(recipe);
  Json entry;
  entry["key"] = keyOf(text);
  entry["replaces"] = std::exchange(keys_[work], keyOf(text));
  entry["name"] = nameOfWork(recipe);
  entry["contents"] = contentsOfWork(recipe);
  entry["pieces"] = recipe.input.kit->pieces.size();
  entry["assets"] = assets_.add(*recipe.input.kit);
  entry["recipe"] = text;
  host_.saveWork(compactJson(entry));
  hasSaved_ = true;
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

void Autosave::takeList(std::string_view json) {
  const Json list = parseJson(json);
  entries_.clear();
  std::multimap<double, std::size_t> oldestFirst;
  for (const Field& entry : Field(list, "").items(SIZE_MAX)) {
    const auto text = [&](const char* name) { return entry.require(name).text(SIZE_MAX); };
    oldestFirst.emplace(entry.require("startedAt").json().get<double>(), entries_.size());
    entries_.push_back({text("key"), text("name"), text("contents"), text("saved")});
  }
  // Namesakes are numbered by age, so that each keeps its number while it is worked on.
  Names taken;
  for (const auto& [startedAt, index] : oldestFirst)
    entries_[index].name = taken.emplace_back(uniqueName(entries_[index].name, taken));
}

bool Autosave::isEntryOf(const Entry& entry, std::uint32_t work) const {
  return keys_.contains(work) && keys_.at(work) == entry.key;
}

} // namespace snapyard::web
