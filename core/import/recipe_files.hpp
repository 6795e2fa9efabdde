#pragma once

#include "core/base/paths.hpp"
#include "core/recipe/recipe_json.hpp"

namespace snapyard {

/// Loads the kits, tile sets and meshes that are named in the file at `origin`, relative to that file.
KitLoader kitLoaderFor(const std::string& origin, const ReadFile& readFile);

/// The default recipe, with the starter and the passes of props that the kit is made for.
Recipe recipeWithKit(std::shared_ptr<const Kit> kit);

/// A kit or a tile set gives the default recipe with it. Every error begins with the name of the file.
Recipe readRecipeFile(const std::string& path, const ReadFile& readFile);

} // namespace snapyard
