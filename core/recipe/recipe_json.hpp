#pragma once

#include "core/kit/kit_json.hpp"
#include "core/recipe/recipe.hpp"

#include <functional>

namespace snapyard {

/// Loads the files that a recipe names. Where there is no way to, as for a link, naming a file is an error.
struct KitLoader {
  ReadKit kit;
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
Json recipeToJson(const Recipe& recipe, Assets assets = Assets::Held);

void checkFormatVersion(const Field& field);
const Generator& readGenerator(const Field& field);
/// A built-in kit's name, or whatever `loadKit` takes, or else a kit object that names no file.
std::shared_ptr<const Kit> readRecipeKit(const Field& field, const KitLoader& loadKit);
/// Sets the parameter of the generator's own format, and the kit, from a built-in name, an object or a path.
void readOwnFormat(Recipe& recipe, const Field& value, const KitLoader& loadKit);
/// The generator whose own format this JSON file has, or null.
const Generator* ownerOfFormat(const Field& root);

} // namespace snapyard
