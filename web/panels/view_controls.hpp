#pragma once

#include "web/panels/screen.hpp"

namespace snapyard::web {

/// Turns the pointer, fingers and keys over the 3D view into camera moves, picks and the walker's steering.
class ViewControls {
public:
  /// `other` is the pane beside the current map's, or the same one. Gives the push for the walker.
  Vec2 handle(Screen& screen, const Pane& pane, const Pane& other, double seconds);
  /// The on-screen stick that steers the walker by touch.
  void drawStick(Screen& screen) const;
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

  void handlePointer(Screen& screen, const Pane& pane, const Pane& under);
  /// True while the fingers are doing something that one pointer cannot.
  bool handleFingers(Screen& screen, const Pane& under, bool startedOnView);
  static Vec2 handleKeys(Screen& screen, const Pane& pane, double seconds, bool& held);

  std::vector<Finger> fingers_;
  /// The gesture had a second finger or the stick, so the pointer is ignored until all are lifted.
  bool byFingers_ = false;
  std::optional<ImRect> stick_;
  Vec2 stickTilt_{0};
  bool active_ = false;
};

} // namespace snapyard::web
