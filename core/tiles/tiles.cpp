#include "core/tiles/tiles.hpp"

#include "core/base/error.hpp"

namespace snapyard::tiles {

const Generator& generator() {
  static const Generator description{
      .name = "tiles",
      .label = "Tile worlds",
      .check = [](const GeneratorInput&) { throw InputError("Tile worlds is not built yet"); },
  };
  return description;
}

} // namespace snapyard::tiles
