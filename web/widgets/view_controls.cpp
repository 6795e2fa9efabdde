#include "web/widgets/view_controls.hpp"

#include <algorithm>
#include <utility>

namespace snapyard::web {
namespace {

constexpr double degreesPerPixel = 0.3;
/// What a held key does in a second.
constexpr double keyDegrees = 110;
constexpr double keyPixels = 600;
constexpr double keyZoom = 1.6;
/// A press that moves further than this is a drag.
constexpr float clickSlack = 5;

void turnBy(CameraRig& rig, ImVec2 pixels) { rig.orbit(-pixels.x * degreesPerPixel, pixels.y * degreesPerPixel); }

/// How long a key was down in this frame. A tap between two frames still counts for a little.
double heldFor(ImGuiKey key, double seconds) {
  return ImGui::IsKeyPressed(key, false) ? std::max(seconds, 0.05) : ImGui::IsKeyDown(key) ? seconds : 0;
}

} // namespace

void ViewControls::fingerDown(std::int64_t id, ImVec2 position) {
  fingers_.push_back({id, position, position, position});
}

void ViewControls::fingerMoved(std::int64_t id, ImVec2 position) {
  for (Finger& finger : fingers_)
    if (finger.id == id) finger.now = position;
}

void ViewControls::fingerUp(std::int64_t id) {
  std::erase_if(fingers_, [&](const Finger& finger) { return finger.id == id; });
}

ViewControls::Input ViewControls::handle(CameraRig& rig, const Pane& pane, const Pane& other, double seconds,
                                         bool walking) {
  stick_.reset();
  if (walking && ui_.theme().touch) {
    const ImVec2 corner(std::min(pane.stage.Min.x, other.stage.Min.x), pane.stage.Max.y);
    stick_ = ImRect(corner - ImVec2(0, 120), corner + ImVec2(120, 0));
  }
  handlePointer(rig, pane, other.rect.Contains(ImGui::GetMousePos()) ? other : pane);

  active_ = stickTilt_ != Vec2(0);
  Vec2 steer = stickTilt_ + handleKeys(rig, pane, seconds, walking);
  if (glm::length(steer) > 1) steer = glm::normalize(steer);
  const Camera& camera = rig.camera();
  const Vec3 push = camera.right() * steer.x - Turn::ofDegrees(camera.heading).forward() * steer.y;
  return {{push.x, push.z}, std::exchange(click_, std::nullopt)};
}

void ViewControls::handlePointer(CameraRig& rig, const Pane& pane, const Pane& under) {
  const ImGuiIO& input = ImGui::GetIO();
  ImGui::SetCursorScreenPos({0, 0});
  const bool released =
      ImGui::InvisibleButton("view", ImMax(input.DisplaySize, {1, 1}), ImGuiButtonFlags_MouseButtonMask_);
  const bool held = ImGui::IsItemActive();
  if (ImGui::IsItemHovered() && input.MouseWheel != 0)
    rig.zoom(std::pow(0.85, std::clamp(input.MouseWheel, -5.0F, 5.0F)),
             under.toPixel(input.MousePos) - under.lens().focusCenter + pane.lens().focusCenter);
  if (handleFingers(rig, pane, held)) return;

  const bool dragged = input.MouseDragMaxDistanceSqr[0] > clickSlack * clickSlack;
  if (held && !ImGui::IsItemActivated() && (input.MouseDelta.x != 0 || input.MouseDelta.y != 0)) {
    if (!input.MouseDown[0] || input.KeyShift) {
      rig.pan(toVec2(input.MouseDelta));
    } else if (dragged) {
      turnBy(rig, input.MouseDelta);
    }
  }
  if (released && input.MouseReleased[0] && !dragged && pane.rect.Contains(input.MousePos)) click_ = input.MousePos;
}

bool ViewControls::handleFingers(CameraRig& rig, const Pane& pane, bool startedOnView) {
  const bool wasByFingers = byFingers_;
  std::vector<const Finger*> looking;
  stickTilt_ = Vec2(0);
  for (const Finger& finger : fingers_) {
    if (!stick_ || !stick_->Contains(finger.start)) {
      looking.push_back(&finger);
    } else if (startedOnView || byFingers_) {
      stickTilt_ = toVec2((finger.now - stick_->GetCenter()) / (stick_->GetWidth() * 0.35F));
      byFingers_ = true;
    }
  }
  byFingers_ = byFingers_ || (startedOnView && looking.size() > 1);
  if (byFingers_ && looking.size() > 1) {
    const Finger& a = *looking[0];
    const Finger& b = *looking[1];
    const double spread = glm::length(toVec2(a.now - b.now));
    const double spreadBefore = glm::length(toVec2(a.before - b.before));
    rig.pan(toVec2((a.now + b.now - a.before - b.before) / 2));
    if (spread > 1 && spreadBefore > 1) rig.zoom(spreadBefore / spread, pane.toPixel((a.now + b.now) / 2));
    rig.settle();
  } else if (byFingers_ && looking.size() == 1 && stick_) {
    turnBy(rig, looking[0]->now - looking[0]->before);
  }
  for (Finger& finger : fingers_) finger.before = finger.now;
  if (fingers_.empty() && !ImGui::IsMouseDown(0)) byFingers_ = false;
  return byFingers_ || wasByFingers;
}

Vec2 ViewControls::handleKeys(CameraRig& rig, const Pane& pane, double seconds, bool walking) {
  const ImGuiIO& input = ImGui::GetIO();
  if (input.WantTextInput || input.KeyCtrl || input.KeyAlt || GImGui->OpenPopupStack.Size > 0) return Vec2(0);
  const auto axis = [&](ImGuiKey less, ImGuiKey more) { return heldFor(more, seconds) - heldFor(less, seconds); };
  const Vec2 letters(axis(ImGuiKey_A, ImGuiKey_D), axis(ImGuiKey_W, ImGuiKey_S));
  const double zoom = axis(ImGuiKey_Equal, ImGuiKey_Minus) + axis(ImGuiKey_KeypadAdd, ImGuiKey_KeypadSubtract);
  Vec2 arrows(0);
  // These keys belong to the view until Tab puts the keyboard on a control.
  if (!GImGui->NavCursorVisible) {
    for (const ImGuiKey key :
         {ImGuiKey_LeftArrow, ImGuiKey_RightArrow, ImGuiKey_UpArrow, ImGuiKey_DownArrow, ImGuiKey_Home, ImGuiKey_End})
      ImGui::SetKeyOwner(key, ImGui::GetID("view"));
    arrows = {axis(ImGuiKey_LeftArrow, ImGuiKey_RightArrow), axis(ImGuiKey_UpArrow, ImGuiKey_DownArrow)};
    if (ImGui::IsKeyPressed(ImGuiKey_Enter, false)) click_ = pane.stage.GetCenter();
  }
  active_ = active_ || letters != Vec2(0) || arrows != Vec2(0) || zoom != 0;
  if (zoom != 0) rig.zoom(std::exp(zoom * keyZoom), pane.lens().focusCenter);
  if (walking) {
    if (arrows.x != 0) rig.orbit(-arrows.x * keyDegrees, 0);
    return glm::sign(letters + Vec2(0, arrows.y));
  }
  if (arrows != Vec2(0)) rig.orbit(arrows.x * keyDegrees, -arrows.y * keyDegrees);
  if (letters != Vec2(0)) rig.pan(-letters * keyPixels);
  return Vec2(0);
}

void ViewControls::drawStick() const {
  if (!stick_) return;
  const Palette& palette = ui_.palette();
  const float radius = stick_->GetWidth() / 2;
  const Vec2 tilt = glm::length(stickTilt_) > 1 ? glm::normalize(stickTilt_) : stickTilt_;
  ImDrawList& canvas = *ImGui::GetWindowDrawList();
  canvas.AddCircleFilled(stick_->GetCenter(), radius, opaque(palette.panel, 170));
  canvas.AddCircle(stick_->GetCenter(), radius, opaque(palette.border));
  canvas.AddCircleFilled(stick_->GetCenter() + toImVec2(tilt) * (radius * 0.6F), radius * 0.38F,
                         opaque(palette.accent));
  ImGui::SetCursorScreenPos(stick_->Min);
  ImGui::Dummy(stick_->GetSize());
  ui_.record("Stick");
}

} // namespace snapyard::web
