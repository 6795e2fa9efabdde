#pragma once

#include "web/camera/camera_rig.hpp"
#include "web/model/exploration.hpp"
#include "web/model/look.hpp"
#include "web/model/maps.hpp"
#include "web/model/playback.hpp"
#include "web/model/selection.hpp"
#include "web/ui/ui.hpp"
#include "web/widgets/pane.hpp"

namespace snapyard::web {

/// Lines and labels drawn flat over the map: a step's marks, the measured path and the walker's route.
class Annotations {
public:
  Annotations(Ui& ui, const Look& look, const CameraRig& rig, const Exploration& exploration, const Maps& maps,
              const Playback& playback, const Selection& selection)
      : ui_(ui), look_(look), rig_(rig), exploration_(exploration), maps_(maps), playback_(playback),
        selection_(selection) {}

  void draw(const Pane& pane);
  /// The divider between the pinned map and the current one, and their names.
  void drawPaneNames(const std::array<Pane, 2>& panes);
  /// Fades a map that is not the document's, and says so.
  void markAsOld(const Pane& pane);

private:
  Ui& ui_;
  const Look& look_;
  const CameraRig& rig_;
  const Exploration& exploration_;
  const Maps& maps_;
  const Playback& playback_;
  const Selection& selection_;
};

} // namespace snapyard::web
