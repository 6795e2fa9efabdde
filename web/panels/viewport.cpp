#include "web/panels/viewport.hpp"

#include "web/panels/annotations.hpp"

namespace snapyard::web {
namespace {

/// Splits the window through the middle of the stage, across its longer side. Both halves frame alike.
std::array<Pane, 2> splitPanes(const ImRect& window, const ImRect& stage) {
  const int axis = stage.GetWidth() * 1.25F >= stage.GetHeight() ? 0 : 1;
  const float middle = std::floor(stage.GetCenter()[axis]);
  std::array<ImRect, 2> rects{window, window};
  std::array<ImRect, 2> stages{stage, stage};
  rects[0].Max[axis] = rects[1].Min[axis] = stages[0].Max[axis] = middle;
  stages[1].Min[axis] = middle;
  stages[1].Max[axis] = middle + stages[0].GetSize()[axis];
  return {Pane{rects[0], stages[0]}, Pane{rects[1], stages[1]}};
}

void pickAt(Workspace& workspace, const Pane& pane, ImVec2 point) {
  const auto& generated = workspace.feed().generated();
  Exploration& exploration = workspace.exploration;
  if (!generated || exploration.tool() == Exploration::Tool::Walk) return;
  const auto hit = pick(*generated, workspace.visiblePieces(), pane.rayThrough(workspace.camera.camera(), point));
  if (exploration.tool() == Exploration::Tool::Measure) {
    if (hit && exploration.pickEnd(hit->position)) return workspace.host.announce(exploration.measurementText());
    workspace.notify("Nobody can stand there. Pick a place on a floor.", true);
  } else if (hit) {
    workspace.select(hit->piece);
  } else {
    workspace.selection.reset();
  }
}

} // namespace

void Viewport::updateSubject(Workspace& workspace) {
  const decltype(subject_) maps{workspace.feed().generated(),
                                workspace.pinned() != nullptr ? workspace.pinned()->generated() : nullptr};
  if (maps == subject_) return;
  subject_ = maps;
  const auto& [current, pinned] = maps;
  std::vector<Bounds> boxes = current ? current->framing : std::vector<Bounds>();
  if (current && pinned) {
    if (workspace.camera.isFraming()) pinnedShift_ = pinned->bounds.center() - current->bounds.center();
    for (const Bounds& box : pinned->framing) boxes.push_back({box.low - pinnedShift_, box.high - pinnedShift_});
  }
  workspace.camera.setSubject(std::move(boxes));
}

void Viewport::draw(Screen& screen, ViewControls& controls, const ImRect& stage, double seconds) {
  Workspace& workspace = screen.workspace;
  const ImRect window({0, 0}, ImGui::GetIO().DisplaySize);
  const MapFeed* pinned = workspace.pinned();
  const std::array<Pane, 2> halves = splitPanes(window, stage);
  const Pane pane = pinned != nullptr ? halves[1] : Pane{window, stage};

  const auto [push, click] = controls.handle(screen, pane, pinned != nullptr ? halves[0] : pane, seconds);
  if (click && !screen.view().takeClick(screen, pane, *click)) pickAt(workspace, pane, *click);
  updateSubject(workspace);
  workspace.advance(seconds, push);
  workspace.camera.advance(seconds, pane.lens(), workspace.surroundings.reducedMotion);
  const Camera& camera = workspace.camera.camera();
  if (pinned != nullptr) {
    Camera linked = camera;
    linked.target += pinnedShift_;
    screen.showScene(1, pinned_.finished(*pinned, workspace.look()), linked, halves[0].lens(), halves[0].rect);
  }
  Scene scene = current_.current(workspace);
  screen.view().adjustScene(screen, scene, pane);
  screen.showMainScene(scene, pane);
  screen.view().annotate(screen, pane);
  drawAnnotations(screen, pane);
  if (pinned != nullptr) drawPaneNames(screen, halves);
  controls.drawStick(screen);
}

} // namespace snapyard::web
