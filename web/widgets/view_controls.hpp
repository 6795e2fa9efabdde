#pragma once

#include "web/camera/camera_rig.hpp"
#include "web/ui/ui.hpp"
#include "web/widgets/pane.hpp"

namespace snapyard::web {

/// Turns the pointer, fingers and keys over the 3D view into camera moves, clicks and the walker's steering.
class ViewControls {
public:
  struct Input {
    /// For the walker, in plan.
    Vec2 push{0};
    /// A place in the main pane that was clicked, tapped or chosen with Enter.
    std::optional<ImVec2> click;
  };

  explicit ViewControls(Ui& ui) : ui_(ui) {}

  /// `other` is the pane beside the main one, or the same one.
  /// While `walking`, the keys and the stick give a push, and do not move the camera.
  Input handle(CameraRig& rig, const Pane& pane, const Pane& other, double seconds, bool walking = false);
  /// The on-screen stick that steers the walker by touch.
  void drawStick() const;
  /// Whether a held key or finger keeps something moving.
  bool active() const { return active_; }

  /// Fingers, which ImGui does not tell apart. Positions are in CSS pixels.
  void fingerDown(std::int64_t id, ImVec2 position);
  void fingerMoved(std::int64_t id, ImVec2 position);
  void fingerUp(std::int64_t id);

private:
  struct Finger {
    std::int64_t id;
    ImVec2 start;
    ImVec2 before;
    ImVec2 now;
  };

  void handlePointer(CameraRig& rig, const Pane& pane, const Pane& under);
  /// True while the fingers are doing something that one pointer cannot.
  bool handleFingers(CameraRig& rig, const Pane& pane, bool startedOnView);
  Vec2 handleKeys(CameraRig& rig, const Pane& pane, double seconds, bool walking);

  Ui& ui_;
  std::vector<Finger> fingers_;
  /// The gesture had a second finger or the stick, so the pointer is ignored until all are lifted.
  bool byFingers_ = false;
  std::optional<ImRect> stick_;
  Vec2 stickTilt_{0};
  std::optional<ImVec2> click_;
  bool active_ = false;
};

} // namespace snapyard::web
