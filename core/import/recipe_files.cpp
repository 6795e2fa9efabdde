#include "core/import/recipe_files.hpp"

#include "core/base/error.hpp"
#include "core/base/json.hpp"
#include "core/generators/snap/recipe_edits.hpp"
#include "core/generators/tiles/set_xml.hpp"
#include "core/generators/tiles/tiles.hpp"
#include "core/import/import.hpp"
#include "core/kit/built_in_kits.hpp"
#include "core/kit/kit_json.hpp"
#include "core/recipe/tile_sets.hpp"

namespace snapyard {
namespace {

std::shared_ptr<const Kit> readKitIn(const std::string& origin, const Field& field, const ReadFile& readFile) {
  const MeshLoader loadMesh = [&](const std::string& name) { return importMesh(beside(origin, name), readFile).asset; };
  return std::make_shared<const Kit>(readKit(field, loadMesh));
}

LoadedSet readSetFile(const std::string& path, const ReadFile& readFile) {
  if (endingOf(path) != ".xml") return splitSet(Field(parseJson(readFile(path)), ""), kitLoaderFor(path, readFile));
  tiles::ImportedSet imported = tiles::importXmlSet(path, readFile);
  return {compactJson(tiles::setToJson(imported.set)),
          imported.kit.pieces.empty() ? nullptr : std::make_shared<const Kit>(std::move(imported.kit))};
}

Recipe recipeWith(const LoadedSet& loaded) {
  Recipe recipe(tiles::generator());
  recipe.input.settings.setData("set", parseJson(loaded.json));
  recipe.input.kit = loaded.kit ? loaded.kit : impliedKit(recipe);
  return recipe;
}

} // namespace

KitLoader kitLoaderFor(const std::string& origin, const ReadFile& readFile) {
  const auto loadKit = [origin, readFile](const Field& kit) {
    if (!kit.isText()) return readKitIn(origin, kit, readFile);
    const std::string name = kit.text(4096);
    if (name.find_first_of("./\\") == std::string::npos)
      kit.fail(unknownName("built-in kit", name, builtInKitNames()) + "; or a path such as my.kit.json");
    const std::string path = beside(origin, name);
    return within(kit.path() + ": " + path, [&] {
      const Json json = parseJson(readFile(path));
      return readKitIn(path, Field(json, ""), readFile);
    });
  };
  const auto loadSet = [origin, readFile](const Field& set) {
    const std::string path = beside(origin, set.text(4096));
    return within(set.path() + ": " + path, [&] { return readSetFile(path, readFile); });
  };
  return {loadKit, loadSet};
}

Recipe recipeWithKit(std::shared_ptr<const Kit> kit) {
  Recipe recipe(*generators().front());
  recipe.input.kit = std::move(kit);
  snap::startOnKit(recipe.input);
  return recipe;
}

Recipe readRecipeFile(const std::string& path, const ReadFile& readFile) {
  return within(path, [&] {
    if (endingOf(path) == ".xml") return recipeWith(readSetFile(path, readFile));
    const Json json = parseJson(readFile(path));
    if (json.is_object() && json.contains("tiles") && json["tiles"].is_array())
      return recipeWith(splitSet(Field(json, ""), kitLoaderFor(path, readFile)));
    if (!json.is_object() || !json.contains("pieces") || json.contains("joins"))
      return readRecipe(json, kitLoaderFor(path, readFile));
    return recipeWithKit(readKitIn(path, Field(json, ""), readFile));
  });
}

} // namespace snapyard
