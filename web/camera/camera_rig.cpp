#include "web/camera/camera_rig.hpp"

#include "web/camera/easing.hpp"

#include <algorithm>
#include <utility>

namespace snapyard::web {
namespace {

constexpr Camera home;
constexpr double nearest = 1;
constexpr double furthest = 1e7;
constexpr double firstPersonField = 62;

} // namespace

void CameraRig::orbit(double heading, double pitch) { turnTo(goal_.heading + heading, goal_.pitch + pitch); }

void CameraRig::turnTo(double heading, double pitch) {
  camera_.heading = goal_.heading = heading;
  camera_.pitch = goal_.pitch = std::clamp(pitch, seat_ == Seat::Eyes ? -80.0 : 2.0, 90.0);
}

void CameraRig::pan(const Vec2& pixels) {
  if (seat_ != Seat::None) return;
  const Vec2 metres = pixels * (camera_.distance / camera_.focalLength(lens_));
  camera_.target += camera_.up() * metres.y - camera_.right() * metres.x;
  jumpTo(camera_);
}

void CameraRig::zoom(double factor, const Vec2& pixel) {
  if (seat_ == Seat::Eyes) return;
  const double distance = std::clamp(goal_.distance * factor, nearest, furthest);
  const Vec2 shift = (pixel - lens_.focusCenter) * ((goal_.distance - distance) / goal_.focalLength(lens_));
  goal_.target += goal_.right() * shift.x - goal_.up() * shift.y;
  goal_.distance = distance;
  lookingAt_.reset();
  framing_ = false;
}

void CameraRig::frame() {
  framing_ = true;
  lookingAt_.reset();
  toFit_ = subject_;
}

bool CameraRig::isAtHome() const { return framing_ && goal_.heading == home.heading && goal_.pitch == home.pitch; }

void CameraRig::toggleTopView() {
  const bool top = !isTopView();
  // From above, x runs right and z runs down, as on a plan.
  goal_.heading = top ? 180 : home.heading;
  goal_.pitch = top ? 90 : home.pitch;
  frame();
}

void CameraRig::lookAt(const Bounds& bounds) {
  framing_ = false;
  lookingAt_ = bounds;
  toFit_ = {bounds};
}

void CameraRig::jumpTo(const Camera& camera) {
  camera_ = goal_ = camera;
  framing_ = false;
  placed_ = true;
  lookingAt_.reset();
  toFit_.clear();
}

void CameraRig::ride(const Vec3& eyes, bool firstPerson, std::optional<double> heading) {
  const Seat seat = firstPerson ? Seat::Eyes : Seat::Behind;
  if (std::exchange(seat_, seat) != seat) {
    goal_.distance = firstPerson ? 0 : 26;
    goal_.pitch = firstPerson ? 8 : home.pitch;
    goal_.field = firstPerson ? firstPersonField : home.field;
  }
  framing_ = false;
  toFit_.clear();
  lookingAt_.reset();
  goal_.target = eyes;
  if (heading) goal_.heading = *heading;
}

void CameraRig::release() {
  if (std::exchange(seat_, Seat::None) == Seat::None) return;
  goal_.field = home.field;
  goal_.pitch = home.pitch;
  frame();
}

void CameraRig::setSubject(std::vector<Bounds> boxes, bool follow) {
  subject_ = std::move(boxes);
  if (framing_ && follow) frame();
}

void CameraRig::advance(double seconds, const Lens& lens, bool instant) {
  if (std::exchange(lens_, lens) != lens) {
    if (framing_) frame();
    if (lookingAt_) toFit_ = {*lookingAt_};
  }
  if (!toFit_.empty()) {
    goal_ = goal_.fittedTo(toFit_, lens_);
    toFit_.clear();
    instant = instant || !std::exchange(placed_, true);
  }
  const double turn = shortestTurn(camera_.heading, goal_.heading);
  const double away = glm::distance(camera_.target, goal_.target) + std::abs(camera_.distance - goal_.distance);
  const double angles = std::abs(turn) + std::abs(camera_.pitch - goal_.pitch) + std::abs(camera_.field - goal_.field);
  if (instant || (away < 0.002 * (goal_.distance + 1) && angles < 0.1)) {
    camera_ = goal_;
    return;
  }
  const double share = easedShare(seconds, 11);
  camera_.target = glm::mix(camera_.target, goal_.target, share);
  camera_.heading += turn * share;
  camera_.pitch = glm::mix(camera_.pitch, goal_.pitch, share);
  camera_.distance = glm::mix(camera_.distance, goal_.distance, share);
  camera_.field = glm::mix(camera_.field, goal_.field, share);
}

} // namespace snapyard::web
