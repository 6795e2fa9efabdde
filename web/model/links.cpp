#include "web/model/links.hpp"

#include "core/recipe/link.hpp"

namespace snapyard::web {

std::string Links::link(const Options& options) const { return toLink(linkedRecipe(options), surroundings_.address); }

Recipe Links::linkedRecipe(const Options& options) const {
  Recipe linked = document_.recipe();
  linked.view.set("mode", options.mode != nullptr ? Value(std::string(options.mode)) : look_.settings().value("mode"));
  if (options.withView) {
    for (const char* name : {"coloring", "overlays"}) linked.view.set(name, look_.settings().value(name));
    if (!rig_.isAtHome()) linked.view.set("camera", rig_.goal().toNumbers());
    if (!timeline_.atEnd()) linked.view.set("step", static_cast<double>(timeline_.step() + 1));
  }
  return linked;
}

} // namespace snapyard::web
