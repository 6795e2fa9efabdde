#pragma once

#include "web/model/selection.hpp"

namespace snapyard::web {

/// Replays the map on show: it keeps the moment that the timeline is at, and the camera on it.
class Playback {
public:
  Playback(const Maps& maps, Timeline& timeline, Selection& selection, CameraRig& rig)
      : maps_(maps), timeline_(timeline), selection_(selection), rig_(rig) {}

  /// Null at the timeline's end.
  const Moment* moment() const { return moment_ ? &*moment_ : nullptr; }
  /// The step that the next map opens on, as a link asks.
  void openNextAt(std::optional<std::size_t> step) { pendingStep_ = step; }
  /// Takes up the map on show, or the lack of one.
  void restart();
  void advance(double seconds);

  /// The camera keeps the timeline's focus in sight.
  bool followSteps = true;

private:
  void updateMoment();

  const Maps& maps_;
  Timeline& timeline_;
  Selection& selection_;
  CameraRig& rig_;
  std::optional<std::size_t> pendingStep_;
  std::optional<Moment> moment_;
  std::optional<std::size_t> momentStep_;
  bool following_ = false;
};

} // namespace snapyard::web
