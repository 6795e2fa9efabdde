#include "web/panels/viewport.hpp"

#include "web/model/walk.hpp"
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

} // namespace

void Viewport::pickAt(const Pane& pane, ImVec2 point) {
  const auto& generated = maps_.feed().generated();
  if (!generated || exploration_.tool() == Exploration::Tool::Walk) return;
  const auto hit =
      pick(*generated, timeline_.settledPieces(), pane.rayThrough(rig_.camera(), point), scenes_.main().scene.cutAway);
  if (exploration_.tool() == Exploration::Tool::Measure) {
    if (hit && exploration_.pickEnd(hit->position)) return notices_.announce(exploration_.measurementText());
    notices_.notify("Nobody can stand there. Pick a place on a floor.", true);
  } else if (hit) {
    selection_.select(hit->piece);
  } else {
    selection_.clear();
  }
}

void Viewport::updateSubject() {
  const decltype(subject_) maps{maps_.feed().generated(),
                                maps_.pinned() != nullptr ? maps_.pinned()->generated() : nullptr};
  if (maps == subject_) return;
  subject_ = maps;
  const auto& [current, pinned] = maps;
  std::vector<Bounds> boxes = current ? current->framing : std::vector<Bounds>();
  if (current && pinned) {
    if (rig_.isFraming()) pinnedShift_ = pinned->bounds.center() - current->bounds.center();
    for (const Bounds& box : pinned->framing) boxes.push_back({box.low - pinnedShift_, box.high - pinnedShift_});
  }
  rig_.setSubject(std::move(boxes));
}

void Viewport::draw(ViewControls& controls, const ImRect& stage, double seconds) {
  const ImRect window({0, 0}, ImGui::GetIO().DisplaySize);
  const MapFeed* pinned = maps_.pinned();
  const std::array<Pane, 2> halves = splitPanes(window, stage);
  const Pane pane = pinned != nullptr ? halves[1] : Pane{window, stage};

  const auto [push, click] =
      controls.handle(rig_, pane, pinned != nullptr ? halves[0] : pane, seconds, exploration_.walker() != nullptr);
  if (click && !views_.current().takeClick(pane, *click)) pickAt(pane, *click);
  updateSubject();
  advanceWalk(exploration_, maps_, timeline_, rig_, seconds, push);
  playback_.advance(seconds);
  rig_.advance(seconds, pane.lens(), surroundings_.reducedMotion);
  const Camera& camera = rig_.camera();
  if (pinned != nullptr) {
    Camera linked = camera;
    linked.target += pinnedShift_;
    Scene beside = pinned_.withOverlays(*pinned, look_.coloring(), look_.overlays());
    beside.cutAway = cutAwayOf(look_, beside.bounds, *pinned->recipe());
    scenes_.show(1, beside, linked, halves[0].lens(), halves[0].rect);
  }
  Scene scene = current_.build();
  views_.current().adjustScene(scene, pane);
  scenes_.showMain(scene, camera, pane);
  // Where labels crowd, the first get the room.
  if (pinned != nullptr) annotations_.drawPaneNames(halves);
  oldFor_ = maps_.isOld() ? oldFor_ + seconds : 0;
  if (oldFor_ >= secondsBeforeFading) annotations_.markAsOld(pane);
  annotations_.draw(pane);
  views_.current().annotate(pane);
  controls.drawStick();
}

} // namespace snapyard::web
