#include "core/formats/recipe_files.hpp"

#include "core/base/error.hpp"
#include "core/base/json.hpp"
#include "core/import/import.hpp"
#include "core/kit/built_in_kits.hpp"
#include "core/kit/kit_json.hpp"

namespace snapyard {
namespace {

std::shared_ptr<const Kit> readKitIn(const std::string& origin, const Field& field, const ReadFile& readFile) {
  const MeshLoader loadMesh = [&](const std::string& name) { return importMesh(beside(origin, name), readFile).asset; };
  return std::make_shared<const Kit>(readKit(field, loadMesh));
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
  return {loadKit};
}

Recipe readRecipeFile(const std::string& path, const ReadFile& readFile) {
  return within(path, [&] {
    const Json json = parseJson(readFile(path));
    if (!json.is_object() || !json.contains("pieces") || json.contains("joins"))
      return readRecipe(json, kitLoaderFor(path, readFile));
    Recipe recipe(*generators().front());
    recipe.input.kit = readKitIn(path, Field(json, ""), readFile);
    return recipe;
  });
}

} // namespace snapyard
