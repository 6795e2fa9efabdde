#pragma once

#include "web/panels/screen.hpp"
#include "web/view/map_scene.hpp"

namespace snapyard::web {

/// The presets, each with a picture of the map that it makes.
class Gallery {
public:
  void draw(Screen& screen);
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

  bool drawCard(Screen& screen, std::size_t index, float width, bool& mayDraw);

  std::vector<Exhibit> exhibits_;
  /// Whose presets are on show.
  const Generator* shown_ = nullptr;
  bool busy_ = false;
};

} // namespace snapyard::web
