#pragma once

#include "core/generators/tiles/catalogue.hpp"

// Edits of a tile recipe that keep its pins in step. Each gives a sentence if pins had to go or to change, or else
// nothing. Each throws InputError if the result is not allowed, and then nothing has changed.
namespace snapyard::tiles {

/// Pins follow a tile or group that was renamed. Tiles that were added join the subset in use.
std::string replaceSet(GeneratorInput& input, TileSet set);
/// The empty name is all the tiles.
std::string chooseSubset(GeneratorInput& input, const std::string& subset);

} // namespace snapyard::tiles
