#pragma once

#include "core/geometry/mesh.hpp"

#include <glm/mat4x4.hpp>

namespace snapyard::web {

/// A picture's size, and the part of it that no panel covers. CSS pixels, y down.
struct Lens {
  Vec2 size{1};
  Vec2 focusCenter{0.5};
  Vec2 focusSize{1};

  static Lens whole(const Vec2& size) { return {size, size * 0.5, size}; }
  bool operator==(const Lens&) const = default;
};

/// It looks at `target`, which appears at the centre of the lens's focus.
struct Camera {
  static constexpr double usualField = 30;

  Vec3 target{0};
  /// Degrees: the direction looked in, and how far downwards.
  double heading = 215;
  double pitch = 36;
  double distance = 60;
  /// Degrees across the focus's height.
  double field = usualField;

  /// The six numbers of a link's `camera`.
  static Camera fromNumbers(const std::vector<double>& numbers);
  std::vector<double> toNumbers() const;

  Vec3 forward() const;
  Vec3 right() const;
  Vec3 up() const { return glm::cross(right(), forward()); }
  Vec3 eye() const { return target - forward() * distance; }

  /// Pixels for one metre at a depth of one metre.
  double focalLength(const Lens& lens) const;
  Ray rayThrough(const Vec2& pixel, const Lens& lens) const;
  /// Nothing for a point behind the camera.
  std::optional<Vec2> project(const Vec3& point, const Lens& lens) const;
  /// From coordinates relative to the target, to clip space.
  glm::mat4 viewProjection(const Lens& lens, double near, double far) const;

  /// Moves so that the boxes just fill the focus, without turning.
  Camera fittedTo(const std::vector<Bounds>& boxes, const Lens& lens) const;

  bool operator==(const Camera&) const = default;
};

} // namespace snapyard::web
