#include "web/panels/screen.hpp"

#include <algorithm>

namespace snapyard::web {

GeneratorView& Screen::view() const {
  const auto found = std::find(generators().begin(), generators().end(), workspace.recipe().generator);
  return *views[static_cast<std::size_t>(found - generators().begin())];
}

std::shared_ptr<const Generated> Screen::ownMap() const {
  const auto& generated = workspace.feed().generated();
  return generated && generated->generator == workspace.recipe().generator ? generated : nullptr;
}

void Screen::setEditing(bool edit) {
  if (edit && !editing && workspace.selection && workspace.feed().generated()->map.kit == workspace.recipe().input.kit)
    editor.selectPiece(workspace.feed().generated()->map.pieces[*workspace.selection].kind);
  editing = edit;
  if (!edit) return;
  workspace.selection.reset();
  workspace.exploration.setTool(Exploration::Tool::None);
  workspace.timeline.goTo(SIZE_MAX);
  if (lessonPlayer.lesson() != nullptr) lessonPlayer.stop();
}

void Screen::showMainScene(const Scene& scene, const Pane& in) {
  pane = in;
  paneCamera = rig().camera();
  paneScene = scene;
  paneScene.ground = ui.palette().ground;
  paneScene.sky = ui.palette().sky;
  showScene(0, scene, paneCamera, pane.lens(), pane.rect);
}

void Screen::showScene(int slot, Scene scene, const Camera& camera, const Lens& lens, const ImRect& rect,
                       float rounding) const {
  // Past two device pixels to a CSS pixel, a multisampled picture costs much and shows no more.
  const double pixelRatio = std::min(ImGui::GetIO().DisplayFramebufferScale.x, 2.0F);
  scene.ground = ui.palette().ground;
  scene.sky = ui.palette().sky;
  ImGui::GetWindowDrawList()->AddImageRounded(
      ImTextureRef(ImTextureID{renderer.draw(slot, scene, camera, lens, pixelRatio)}), rect.Min, rect.Max, {0, 1},
      {1, 0}, IM_COL32_WHITE, rounding);
}

} // namespace snapyard::web
