#include "core/import/recipe_files.hpp"

#include "core/base/error.hpp"
#include "core/base/json.hpp"
#include "core/import/import.hpp"
#include "core/kit/built_in_kits.hpp"
#include "core/kit/kit_json.hpp"
#include "core/map/generator.hpp"
#include "core/recipe/edits.hpp"
#include "core/recipe/generators.hpp"
#include "core/recipe/presets.hpp"
#include "core/recipe/recipe_fields.hpp"
#include "core/recipe/view_parameters.hpp"

namespace snapyard {
namespace {

std::shared_ptr<const Kit> readKitIn(const std::string& origin, const Field& field, const ReadFile& readFile) {
  const MeshLoader loadMesh = [&](const std::string& name) { return importMesh(beside(origin, name), readFile).asset; };
  return std::make_shared<const Kit>(readKit(field, loadMesh));
}

bool isInOtherFormat(const Generator& generator, const std::string& path) {
  const std::optional<OwnFormat>& format = generator.ownFormat;
  return format && !format->otherEnding.empty() && endingOf(path) == format->otherEnding;
}

void readOwnFile(Recipe& recipe, const std::string& path, const ReadFile& readFile) {
  const OwnFormat& format = recipe.generator->ownFormat.value();
  if (isInOtherFormat(*recipe.generator, path)) return format.readOther(recipe.input, path, readFile);
  const Json json = parseJson(readFile(path));
  const Field root(json, "");
  if (!root.isObject()) root.failExpecting("a " + format.name + ", which is a JSON object");
  readOwnFormat(recipe, root, kitLoaderFor(path, readFile));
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
  const auto loadOwnFile = [origin, readFile](Recipe& recipe, const Field& named) {
    const std::string path = beside(origin, named.text(4096));
    within(named.path() + ": " + path, [&] { readOwnFile(recipe, path, readFile); });
  };
  return {loadKit, loadOwnFile};
}

Recipe recipeWithKit(std::shared_ptr<const Kit> kit) {
  Recipe recipe(*generators().front());
  switchKit(recipe, std::move(kit));
  return recipe;
}

Recipe readRecipeFile(const std::string& path, const ReadFile& readFile) {
  return within(path, [&] {
    for (const Generator* generator : generators()) {
      if (!isInOtherFormat(*generator, path)) continue;
      Recipe recipe(*generator);
      readOwnFile(recipe, path, readFile);
      return recipe;
    }
    const Json json = parseJson(readFile(path));
    const Field root(json, "");
    if (const Generator* owner = ownerOfFormat(root)) {
      Recipe recipe(*owner);
      readOwnFormat(recipe, root, kitLoaderFor(path, readFile));
      return recipe;
    }
    if (json.is_object() && json.contains("steps")) {
      Recipe recipe = exampleOf(*generators().front());
      recipe.view.assign(ViewOptions{.lesson = std::optional(readLesson(root))});
      return recipe;
    }
    const bool isKit = json.is_object() && json.contains("pieces") && !json.contains("joins");
    return isKit ? recipeWithKit(readKitIn(path, root, readFile)) : readRecipe(json, kitLoaderFor(path, readFile));
  });
}

} // namespace snapyard
