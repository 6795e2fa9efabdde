#include "web/model/links.hpp"

#include "core/recipe/link.hpp"

namespace snapyard::web {

std::string Links::link(const Options& options) const { return toLink(linkedRecipe(options), surroundings_.address); }

Recipe Links::linkedRecipe(const Options& options) const {
  Recipe linked = document_.recipe();
  ViewOptions view = linked.view.as<ViewOptions>();
  view.mode = options.mode != nullptr ? options.mode : look_.mode();
  if (options.withView) {
    view.viewpoint = exploration_.viewpoint();
    view.coloring = look_.coloring();
    view.overlays = look_.overlays();
    view.hideRoofs = look_.hidesRoofs();
    view.cutAway = look_.cutAway();
    // A journey that no link can take up, such as a game, leaves the map framed.
    if (!rig_.isAtHome() && exploration_.journey != Viewpoint::Orbit && view.viewpoint != Viewpoint::Play)
      view.camera = rig_.goal().toNumbers();
    if (!timeline_.atEnd()) view.step = static_cast<int>(timeline_.step() + 1);
  }
  linked.view.assign(view);
  return linked;
}

} // namespace snapyard::web
