#include "web/model/walk.hpp"

#include "core/navigation/agent.hpp"

namespace snapyard::web {
namespace {

/// As a share of the walker's height.
constexpr double eyeLevel = 0.9;

Vec3 eyesAboveFeet(const MapFeed& feed) {
  return {0, eyeLevel * navigation::Agent::of(feed.recipe()->navigation).height, 0};
}

void startLinkedWalk(Exploration& exploration, const MapFeed& feed, CameraRig& rig) {
  if (feed.busy() || !feed.hasRequestedMap()) return;
  if (exploration.takeArrival(Viewpoint::Play, Viewpoint::Play)) return exploration.startPlaying();
  const auto arrival = exploration.takeArrival(Viewpoint::Walk, Viewpoint::FirstPerson);
  if (!arrival) return;
  exploration.firstPerson = arrival->viewpoint == Viewpoint::FirstPerson;
  exploration.setTool(Exploration::Tool::Walk);
  if (!arrival->camera || exploration.walker() == nullptr) return;
  const Camera& camera = *arrival->camera;
  exploration.walker()->standAt(camera.target - eyesAboveFeet(feed), camera.heading);
  rig.ride(camera.target, exploration.firstPerson, std::nullopt);
  rig.turnTo(camera.heading, camera.pitch);
  if (!exploration.firstPerson) rig.zoom(camera.distance / rig.goal().distance, rig.lens().focusCenter);
  rig.settle();
}

} // namespace

void advanceWalk(Exploration& exploration, const Maps& maps, const Timeline& timeline, CameraRig& rig, double seconds,
                 const Vec2& push) {
  startLinkedWalk(exploration, maps.feed(), rig);
  if (!timeline.atEnd() && exploration.tool() == Exploration::Tool::Walk) exploration.stopTravelling();
  Walker* walker = exploration.walker();
  if (walker == nullptr) return rig.release();
  if (Playthrough* playthrough = exploration.playthrough()) {
    playthrough->advance(seconds, push);
  } else {
    walker->advance(seconds, push);
  }
  const auto facing = walker->touring() && exploration.firstPerson ? std::optional(walker->heading()) : std::nullopt;
  rig.ride(walker->position() + eyesAboveFeet(maps.feed()), exploration.firstPerson, facing);
}

} // namespace snapyard::web
