#pragma once

#include "core/recipe/recipe.hpp"

#include <functional>

namespace snapyard {

class AssetStore;
enum class Assets : std::uint8_t;

/// Loads the files that a recipe names. Where there is no way to, as for a link, naming a file is an error.
struct KitLoader {
  std::function<std::shared_ptr<const Kit>(const Field& kit)> kit;
  /// Reads a file in the generator's own format into the recipe.
  std::function<void(Recipe& recipe, const Field& path)> ownFile;
};

/// Checks every field on its own; `check` then checks them together.
Recipe readRecipe(const Json& json, const KitLoader& loadKit = {});
/// From the bytes of a JSON file.
Recipe parseRecipe(std::string_view bytes, const KitLoader& loadKit = {});
/// Reads a recipe whose kit may only name meshes that are in the store.
Recipe parseRecipe(std::string_view bytes, AssetStore& store);
/// Without the values that are at their defaults.
Json recipeToJson(const Recipe& recipe);
Json recipeToJson(const Recipe& recipe, Assets assets);

} // namespace snapyard
