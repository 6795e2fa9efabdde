#pragma once

#include "core/recipe/recipe_json.hpp"

namespace snapyard {

/// The host's way to read a file. It throws InputError, without the path, if it cannot.
using ReadFile = std::function<std::string(const std::string& path)>;

/// Loads the kits and meshes that are named in the file at `origin`, relative to that file.
KitLoader kitLoaderFor(const std::string& origin, const ReadFile& readFile);

/// Every error begins with the name of the file.
Recipe readRecipeFile(const std::string& path, const ReadFile& readFile);

} // namespace snapyard
