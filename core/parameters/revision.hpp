#pragma once

#include "core/parameters/parameter.hpp"

namespace snapyard {

/// The first parameter of every generator. Its default stays 1, so that a recipe which omits it keeps its map.
inline Parameter revisionParameter(int newest) {
  return {.name = "revision",
          .shortName = "rev",
          .label = "Revision",
          .help = "The version of the algorithm. A revision gives the same maps for good.",
          .initial = 1.0,
          .least = 1,
          .most = static_cast<double>(newest),
          .alwaysWritten = true};
}

} // namespace snapyard
