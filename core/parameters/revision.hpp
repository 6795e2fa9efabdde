#pragma once

#include "core/parameters/parameter.hpp"
#include "core/parameters/settings.hpp"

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

/// The revision that the settings state, and the newest that there is.
inline int revisionOf(const Settings& settings) {
  return static_cast<int>(std::get<double>(settings.value("revision")));
}
inline int newestRevisionOf(const Settings& settings) { return static_cast<int>(settings.parameters().front().most); }
inline void useNewestRevision(Settings& settings) { settings.set("revision", settings.parameters().front().initial); }

} // namespace snapyard
