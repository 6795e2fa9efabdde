#pragma once

#include "web/panels/view_controls.hpp"
#include "web/view/map_scene.hpp"

namespace snapyard::web {

/// The 3D view behind the panels: one map, or the pinned one and the current one through the same camera.
class Viewport {
public:
  /// Frames the map within `stage`, the part of the window that no panel covers.
  void draw(Screen& screen, ViewControls& controls, const ImRect& stage, double seconds);

private:
  void updateSubject(Workspace& workspace);

  MapScene current_;
  MapScene pinned_;
  std::array<std::shared_ptr<const Generated>, 2> subject_;
  /// Added to the camera's target for the pinned map, so that each map is centred in its half.
  Vec3 pinnedShift_{0};
};

} // namespace snapyard::web
