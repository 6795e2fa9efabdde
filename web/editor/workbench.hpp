#pragma once

#include "web/editor/handles.hpp"
#include "web/view/map_scene.hpp"

namespace snapyard::web {

class ViewControls;

/// The editor's 3D view: one piece, with a live preview of the map in a corner.
class Workbench {
public:
  /// Banners take their room off the stage.
  void drawOverlays(Screen& screen, ImRect& stage);
  void draw(Screen& screen, ViewControls& controls, const ImRect& stage, double seconds);

private:
  /// All that the scene was made from.
  struct Source {
    std::shared_ptr<const Kit> kit;
    std::uint32_t piece = 0;
    std::optional<Part> part;
    std::optional<Socket> fitted;
    std::shared_ptr<const navigation::Report> navmesh;
    bool colliders = false;
    double walkerHeight = 0;

    bool operator==(const Source&) const = default;
  };

  void updateScene(Screen& screen);
  void drawPreview(Screen& screen, const ImRect& stage);

  Handles handles_;
  Source source_;
  Scene scene_;
  MapScene preview_;
};

} // namespace snapyard::web
