#pragma once

#include "core/recipe/recipe_json.hpp"

// A tile set brings its own pieces, so a tile recipe states a kit only when it has another.
namespace snapyard {

bool hasTileSet(const Recipe& recipe);

/// The built-in set's pieces, or none for a set of one's own. Null for a recipe with no tile set.
std::shared_ptr<const Kit> impliedKit(const Recipe& recipe);

/// Takes the `pieces`, `meshes` and `textures` out of a set object, and reads them as a kit.
LoadedSet splitSet(const Field& object, const KitLoader& load);

/// Sets `tiles.set` from a built-in name, an object or a path, and the kit to its pieces. Throws InputError.
void chooseSet(Recipe& recipe, const Field& set, const KitLoader& load);

/// A set of one plain tile, which gives way to the first piece that is added.
void startEmptySet(Recipe& recipe);

} // namespace snapyard
