#pragma once

#include "core/parameters/settings.hpp"
#include "core/recipe/view_parameters.hpp"

namespace snapyard::web {

/// How the map is shown now. These settings of a recipe's `view` block are not part of the document or its undo.
class Look {
public:
  const Settings& settings() const { return settings_; }
  void set(std::string_view name, const Value& value) { settings_.set(name, value); }
  void setColoring(const std::string& coloring) { settings_.set(&ViewOptions::coloring, coloring); }
  void setOverlays(const Names& overlays) { settings_.set(&ViewOptions::overlays, overlays); }
  void setCutAway(bool hideRoofs, int percent) {
    settings_.set(&ViewOptions::hideRoofs, hideRoofs);
    settings_.set(&ViewOptions::cutAway, percent);
  }
  void setMode(const std::string& mode) { settings_.set(&ViewOptions::mode, mode); }

  const std::string& coloring() const { return settings_.as<ViewOptions>().coloring; }
  const Names& overlays() const { return settings_.as<ViewOptions>().overlays; }
  bool hidesRoofs() const { return settings_.as<ViewOptions>().hideRoofs; }
  int cutAway() const { return settings_.as<ViewOptions>().cutAway; }
  const std::string& mode() const { return settings_.as<ViewOptions>().mode; }
  bool shows(const std::string& overlay) const { return contains(overlays(), overlay); }
  void toggleOverlay(const std::string& overlay);
  bool inMode(std::string_view name) const { return mode() == name; }

private:
  Settings settings_{viewParameters()};
};

} // namespace snapyard::web
