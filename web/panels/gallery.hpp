#pragma once

#include "web/model/document.hpp"
#include "web/model/loader.hpp"
#include "web/model/worker_link.hpp"
#include "web/ui/ui.hpp"
#include "web/view/map_scene.hpp"
#include "web/widgets/panel_state.hpp"
#include "web/widgets/scene_view.hpp"

namespace snapyard::web {

/// The presets, each with a picture of the map that it makes.
class Gallery {
public:
  Gallery(Ui& ui, WorkerLink& worker, const Document& document, Loader& loader, PanelState& panels,
          const SceneView& scenes)
      : ui_(ui), worker_(worker), document_(document), loader_(loader), panels_(panels), scenes_(scenes) {}

  void draw();
  void receive(Reply& reply);
  /// Whether pictures are still to come.
  bool busy() const { return busy_; }

private:
  struct Exhibit {
    MapFeed feed;
    MapScene scene;
    bool drawn = false;
    /// The camera is fitted again only when the lens changes.
    Lens lens;
    Camera camera;
  };

  bool drawCard(std::size_t index, float width, bool& mayDraw);

  Ui& ui_;
  WorkerLink& worker_;
  const Document& document_;
  Loader& loader_;
  PanelState& panels_;
  const SceneView& scenes_;
  std::vector<Exhibit> exhibits_;
  /// Whose presets are on show.
  const Generator* shown_ = nullptr;
  bool busy_ = false;
};

} // namespace snapyard::web
