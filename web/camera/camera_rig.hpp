#pragma once

#include "web/camera/camera.hpp"

namespace snapyard::web {

/// Moves the camera: at once for a visitor's gestures, and smoothly for everything else.
class CameraRig {
public:
  const Camera& camera() const { return camera_; }
  /// Where the camera will come to rest.
  const Camera& goal() const { return goal_; }
  bool moving() const { return camera_ != goal_; }
  /// Ends any glide at once.
  void settle() { camera_ = goal_; }

  /// Degrees.
  void orbit(double heading, double pitch);
  void turnTo(double heading, double pitch);
  /// Drags the scene by so many pixels.
  void pan(const Vec2& pixels);
  /// Keeps what is under `pixel` in place. A factor under 1 moves closer.
  void zoom(double factor, const Vec2& pixel);

  /// Frames the subject, and goes on framing each new one until the visitor pans or zooms.
  void frame();
  bool isFraming() const { return framing_; }
  /// Framing, from the usual angle.
  bool isAtHome() const;
  void toggleTopView();
  bool isTopView() const { return goal_.pitch == 90; }
  /// Keeps the box in sight, as panels come and go, until the visitor pans or zooms.
  void lookAt(const Bounds& bounds);
  void jumpTo(const Camera& camera);

  /// Travels with a walker's eyes, or behind them. Call it every frame, and `release` afterwards.
  void ride(const Vec3& eyes, bool firstPerson, std::optional<double> heading);
  void release();

  /// The boxes to frame. Without `follow`, the camera stays until it is next told to frame.
  void setSubject(std::vector<Bounds> boxes, bool follow = true);
  const Lens& lens() const { return lens_; }
  /// With `instant`, the camera does not glide.
  void advance(double seconds, const Lens& lens, bool instant);

private:
  enum class Seat : std::uint8_t { None, Behind, Eyes };

  Camera camera_;
  Camera goal_;
  Lens lens_;
  std::vector<Bounds> subject_;
  /// What to fit at the next `advance`, when the lens is known.
  std::vector<Bounds> toFit_;
  std::optional<Bounds> lookingAt_;
  bool framing_ = true;
  bool placed_ = false;
  Seat seat_ = Seat::None;
};

} // namespace snapyard::web
