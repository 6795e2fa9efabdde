#include "core/formats/recipe_files.hpp"

#include "core/base/error.hpp"
#include "core/base/json.hpp"
#include "core/formats/obj_reader.hpp"
#include "core/kit/built_in_kits.hpp"
#include "core/kit/kit_json.hpp"
#include "core/kit/mesh_asset.hpp"

#include <algorithm>

namespace snapyard {
namespace {

/// `path` as seen from the folder of the file `origin`. Backslashes are taken for folder separators.
std::string beside(const std::string& origin, std::string path) {
  std::replace(path.begin(), path.end(), '\\', '/');
  if (path.starts_with('/')) return path;
  return origin.substr(0, origin.find_last_of("/\\") + 1) + path;
}

std::shared_ptr<const Kit> readKitIn(const std::string& origin, const Field& field, const ReadFile& readFile) {
  const MeshLoader loadMesh = [&](const std::string& name) {
    const std::string path = beside(origin, name);
    return within(path, [&] {
      if (!lowerCase(path).ends_with(".obj")) throw InputError("a mesh file must end in .obj");
      return makeMeshAsset(readObj(readFile(path)));
    });
  };
  return std::make_shared<const Kit>(readKit(field, loadMesh));
}

} // namespace

KitLoader kitLoaderFor(const std::string& origin, const ReadFile& readFile) {
  return [origin, readFile](const Field& kit) {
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
}

Recipe readRecipeFile(const std::string& path, const ReadFile& readFile) {
  return within(path, [&] { return parseRecipe(readFile(path), kitLoaderFor(path, readFile)); });
}

} // namespace snapyard
