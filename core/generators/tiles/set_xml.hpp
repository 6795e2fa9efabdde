#pragma once

#include "core/base/paths.hpp"
#include "core/generators/tiles/tile_set.hpp"
#include "core/kit/kit.hpp"

namespace snapyard::tiles {

struct ImportedSet {
  TileSet set;
  /// A piece for each picture that was found.
  Kit kit;
};

/// Reads the simple-tiled XML of Gumin's WaveFunctionCollapse. Its pictures are looked for in the folder of the file's
/// name, and then beside the file. Throws InputError.
ImportedSet importXmlSet(const std::string& path, const ReadFile& readFile);

} // namespace snapyard::tiles
