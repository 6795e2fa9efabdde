#include "web/widgets/scene_view.hpp"

#include <algorithm>

namespace snapyard::web {

Scene SceneView::themed(Scene scene) const {
  scene.ground = ui_.palette().ground;
  scene.sky = ui_.palette().sky;
  return scene;
}

void SceneView::show(int slot, Scene scene, const Camera& camera, const Lens& lens, const ImRect& rect,
                     float rounding) const {
  // Past two device pixels to a CSS pixel, a multisampled picture costs much and shows no more.
  const double pixelRatio = std::min(ImGui::GetIO().DisplayFramebufferScale.x, 2.0F);
  const Picture drawn = renderer_.draw(slot, themed(std::move(scene)), camera, lens, pixelRatio);
  ImGui::GetWindowDrawList()->AddImageRounded(ImTextureRef(ImTextureID{drawn}), rect.Min, rect.Max, {0, 1}, {1, 0},
                                              IM_COL32_WHITE, rounding);
}

void SceneView::showMain(const Scene& scene, const Camera& camera, const Pane& pane) {
  main_ = {scene, camera, pane};
  show(0, scene, camera, pane.lens(), pane.rect);
}

Image SceneView::picture() const {
  constexpr int slot = 2;
  renderer_.draw(slot, themed(main_.scene), main_.camera, Lens::whole(main_.pane.lens().focusSize), 2);
  return renderer_.read(slot);
}

} // namespace snapyard::web
