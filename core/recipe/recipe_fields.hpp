#pragma once

#include "core/base/field.hpp"
#include "core/map/generator.hpp"
#include "core/recipe/recipe_json.hpp"

// The readers of single fields, which files, links and edits share.
namespace snapyard {

void checkFormatVersion(const Field& field);
const Generator& readGenerator(const Field& field);
/// A built-in kit's name, or whatever `loadKit` takes, or else a kit object that names no file.
std::shared_ptr<const Kit> readRecipeKit(const Field& field, const KitLoader& loadKit);
/// Sets the parameter of the generator's own format, and the kit, from a built-in name, an object or a path.
void readOwnFormat(Recipe& recipe, const Field& value, const KitLoader& loadKit);
/// The generator whose own format this JSON file has, or null.
const Generator* ownerOfFormat(const Field& root);

} // namespace snapyard
