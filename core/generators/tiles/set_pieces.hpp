#pragma once

#include "core/map/generator.hpp"

// A tile set brings its own pieces, which are the recipe's kit. These hooks keep the two together.
namespace snapyard::tiles {

OwnFormat setFormat();

/// A kit with no pieces gets a set of one plain tile, which gives way to the first piece that is added.
void startOnKit(GeneratorInput& input);
/// Tiles follow their pieces when those are renamed, added or removed.
std::string followKitEdit(GeneratorInput& input, const Kit& before);

} // namespace snapyard::tiles
