#pragma once

#include "web/base/host.hpp"
#include "web/camera/camera_rig.hpp"
#include "web/generators/tiles/tile_document.hpp"
#include "web/generators/tiles/traveller.hpp"
#include "web/generators/tiles/world_stream.hpp"
#include "web/model/exploration.hpp"
#include "web/model/links.hpp"
#include "web/model/look.hpp"
#include "web/model/maps.hpp"
#include "web/model/selection.hpp"
#include "web/model/timeline.hpp"
#include "web/model/worker_link.hpp"
#include "web/ui/ui.hpp"
#include "web/widgets/panel_state.hpp"
#include "web/widgets/scene_view.hpp"
#include "web/widgets/view_controls.hpp"

namespace snapyard::web {

/// Travel through the endless world, in place of the usual view: by air, on foot, or in the running game.
class Journey {
public:
  enum class Mode : std::uint8_t { None, Fly, Walk, Run };

  Journey(Ui& ui, const Surroundings& surroundings, WorkerLink& worker, const Look& look, CameraRig& rig,
          Timeline& timeline, Exploration& exploration, Maps& maps, Selection& selection, Links& links,
          const PanelState& panels, SceneView& scenes, TileDocument& tileDocument, WorldStream& world)
      : ui_(ui), surroundings_(surroundings), worker_(worker), look_(look), rig_(rig), timeline_(timeline),
        exploration_(exploration), maps_(maps), selection_(selection), links_(links), panels_(panels), scenes_(scenes),
        tileDocument_(tileDocument), world_(world) {}

  Mode mode() const { return mode_; }
  /// Needs an endless map on show.
  void start(Mode mode);
  /// The region comes to where the journey ended, so that the link has it.
  void stop();
  /// Ends it where it is, if something else has taken the view. Call every frame.
  void checkStillOn();

  void drawOptions();
  void drawStage(ViewControls& controls, const Pane& pane, double seconds);
  bool animating() const;
  const Traveller* traveller() const { return traveller_ ? &*traveller_ : nullptr; }

private:
  /// Starts the journey that a link asks for, once its map is on show.
  void startLinked();
  /// Each gives the place that the haze is centred on.
  Vec3 fly(const Vec2& push, double seconds);
  Vec3 go(const Vec2& push, double seconds);

  Ui& ui_;
  const Surroundings& surroundings_;
  WorkerLink& worker_;
  const Look& look_;
  CameraRig& rig_;
  Timeline& timeline_;
  Exploration& exploration_;
  Maps& maps_;
  Selection& selection_;
  Links& links_;
  const PanelState& panels_;
  SceneView& scenes_;
  TileDocument& tileDocument_;
  WorldStream& world_;
  Mode mode_ = Mode::None;
  std::shared_ptr<const tiles::Catalogue> catalogue_;
  std::optional<Traveller> traveller_;
  bool cruising_ = false;
  bool jumpPressed_ = false;
  double best_ = 0;
  bool sharedViewBefore_ = false;
  int lastFrame_ = 0;
};

/// Streams the world round `center` out to `window`'s radius, and adds it to the scene, fading into haze.
void addWorld(WorkerLink& worker, const Look& look, const Maps& maps, WorldStream& world,
              const WorldStream::Window& window, const Vec3& center, Scene& scene);

} // namespace snapyard::web
