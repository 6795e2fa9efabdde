#pragma once

#include "web/ui/ui.hpp"
#include "web/view/scene.hpp"
#include "web/widgets/pane.hpp"

namespace snapyard::web {

/// Shows 3D scenes in the window, in the theme's colours, and remembers the main one.
class SceneView {
public:
  struct Shown {
    Scene scene;
    Camera camera;
    Pane pane;
  };

  SceneView(const Ui& ui, Renderer& renderer) : ui_(ui), renderer_(renderer) {}

  /// Each `slot` keeps a picture of its own.
  void show(int slot, Scene scene, const Camera& camera, const Lens& lens, const ImRect& rect,
            float rounding = 0) const;
  void showMain(const Scene& scene, const Camera& camera, const Pane& pane);
  /// The main view as it was last drawn.
  const Shown& main() const { return main_; }
  /// What the panels leave of the main view, at twice the size.
  Image picture() const;

private:
  Scene themed(Scene scene) const;

  const Ui& ui_;
  Renderer& renderer_;
  Shown main_;
};

} // namespace snapyard::web
