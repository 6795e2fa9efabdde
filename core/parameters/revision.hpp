#pragma once

#include "core/parameters/parameter.hpp"

namespace snapyard {

/// The first parameter of every generator. The field's default is the newest revision, which a recipe gets if it
/// states none. Whatever is written states its own, and so keeps its map.
inline Parameter revisionParameter(const Binding& field) {
  return {.name = "revision",
          .field = field,
          .shortName = "rev",
          .label = "Revision",
          .help = "The version of the algorithm. A revision gives the same maps for good. Unstated, it is the newest.",
          .least = 1,
          .most = std::get<double>(field.initial()),
          .alwaysWritten = true};
}

inline Parameter revisionParameter(int newest) {
  return {.name = "revision",
          .shortName = "rev",
          .label = "Revision",
          .help = "The version of the algorithm. A revision gives the same maps for good. Unstated, it is the newest.",
          .initial = static_cast<double>(newest),
          .least = 1,
          .most = static_cast<double>(newest),
          .alwaysWritten = true};
}

} // namespace snapyard
