#pragma once

#include "web/base/host.hpp"
#include "web/base/notices.hpp"
#include "web/camera/camera_rig.hpp"
#include "web/model/document.hpp"
#include "web/model/exploration.hpp"
#include "web/model/look.hpp"
#include "web/model/maps.hpp"
#include "web/model/playback.hpp"
#include "web/model/selection.hpp"
#include "web/model/timeline.hpp"
#include "web/panels/annotations.hpp"
#include "web/ui/ui.hpp"
#include "web/view/current_scene.hpp"
#include "web/view/map_scene.hpp"
#include "web/widgets/generator_view.hpp"
#include "web/widgets/scene_view.hpp"
#include "web/widgets/view_controls.hpp"

namespace snapyard::web {

/// The 3D view behind the panels: one map, or the pinned one and the current one through the same camera.
class Viewport {
public:
  Viewport(Ui& ui, const Surroundings& surroundings, Notices& notices, const Document& document, const Look& look,
           CameraRig& rig, const Timeline& timeline, Exploration& exploration, const Maps& maps, Selection& selection,
           Playback& playback, SceneView& scenes, const GeneratorViews& views)
      : surroundings_(surroundings), notices_(notices), look_(look), rig_(rig), timeline_(timeline),
        exploration_(exploration), maps_(maps), selection_(selection), playback_(playback), scenes_(scenes),
        views_(views), annotations_(ui, look, rig, exploration, maps, playback, selection),
        current_(document, look, timeline, exploration, maps, selection, playback) {}

  /// Frames the map within `stage`, the part of the window that no panel covers.
  void draw(ViewControls& controls, const ImRect& stage, double seconds);
  /// Frames must go on until an old map is faded.
  bool animating() const { return maps_.isOld() && oldFor_ < secondsBeforeFading; }

private:
  /// Most maps come sooner than this, and fading the last one for them would flicker.
  static constexpr double secondsBeforeFading = 0.25;

  void pickAt(const Pane& pane, ImVec2 point);
  void updateSubject();

  const Surroundings& surroundings_;
  Notices& notices_;
  const Look& look_;
  CameraRig& rig_;
  const Timeline& timeline_;
  Exploration& exploration_;
  const Maps& maps_;
  Selection& selection_;
  Playback& playback_;
  SceneView& scenes_;
  const GeneratorViews& views_;
  Annotations annotations_;
  CurrentScene current_;
  MapScene pinned_;
  std::array<std::shared_ptr<const Generated>, 2> subject_;
  /// Added to the camera's target for the pinned map, so that each map is centred in its half.
  Vec3 pinnedShift_{0};
  double oldFor_ = 0;
};

} // namespace snapyard::web
