#pragma once

#include "web/generators/tiles/traveller.hpp"
#include "web/panels/screen.hpp"

namespace snapyard::web {

/// Travel through the endless world, in place of the usual view: by air, on foot, or in the running game.
class Journey {
public:
  enum class Mode : std::uint8_t { None, Fly, Walk, Run };

  explicit Journey(WorldStream& world) : world_(world) {}

  Mode mode() const { return mode_; }
  /// Needs an endless map on show.
  void start(Screen& screen, Mode mode);
  /// The region comes to where the journey ended, so that the link has it.
  void stop(Screen& screen);
  /// Ends it where it is, if something else has taken the view. Call every frame.
  void checkStillOn(Screen& screen);

  void drawOptions(Screen& screen);
  void drawStage(Screen& screen, ViewControls& controls, const Pane& pane, double seconds);
  bool animating() const;
  const Traveller* traveller() const { return traveller_ ? &*traveller_ : nullptr; }

private:
  /// Each gives the place that the haze is centred on.
  Vec3 fly(Screen& screen, const Vec2& push, double seconds);
  Vec3 go(Screen& screen, const Vec2& push, double seconds);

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
void addWorld(Screen& screen, WorldStream& world, const WorldStream::Window& window, const Vec3& center, Scene& scene);

} // namespace snapyard::web
