#include "web/camera/camera.hpp"

#include <algorithm>
#include <glm/ext/matrix_clip_space.hpp>
#include <glm/ext/matrix_transform.hpp>

namespace snapyard::web {
namespace {

/// The share of the focus that a framed map fills.
constexpr double fill = 0.94;

} // namespace

Camera Camera::fromNumbers(const std::vector<double>& numbers) {
  return {.target = {numbers[0], numbers[1], numbers[2]},
          .heading = wrapDegrees(numbers[3]),
          .pitch = std::clamp(numbers[4], -89.0, 90.0),
          .distance = std::max(numbers[5], 0.5)};
}

std::vector<double> Camera::toNumbers() const {
  std::vector<double> numbers{target.x, target.y, target.z, wrapDegrees(heading), pitch, distance};
  for (double& number : numbers) number = std::clamp(std::round(number * 10) / 10, -1e9, 1e9);
  return numbers;
}

Vec3 Camera::forward() const {
  const Turn down = Turn::ofDegrees(pitch);
  return Turn::ofDegrees(heading).forward() * down.cos - Vec3(0, down.sin, 0);
}

Vec3 Camera::right() const { return Turn::ofDegrees(heading - 90).forward(); }

double Camera::focalLength(const Lens& lens) const { return lens.focusSize.y / 2 / std::tan(glm::radians(field) / 2); }

Ray Camera::rayThrough(const Vec2& pixel, const Lens& lens) const {
  const Vec2 offset = (pixel - lens.focusCenter) / focalLength(lens);
  return {eye(), glm::normalize(forward() + right() * offset.x - up() * offset.y)};
}

std::optional<Vec2> Camera::project(const Vec3& point, const Lens& lens) const {
  const Vec3 offset = point - eye();
  const double depth = glm::dot(offset, forward());
  if (depth < 0.2) return std::nullopt;
  return lens.focusCenter + Vec2(glm::dot(offset, right()), -glm::dot(offset, up())) * (focalLength(lens) / depth);
}

glm::mat4 Camera::viewProjection(const Lens& lens, double near, double far) const {
  const Vec2 before = lens.focusCenter * (near / focalLength(lens));
  const Vec2 after = (lens.size - lens.focusCenter) * (near / focalLength(lens));
  const Vec3 from = -forward() * distance;
  return glm::frustum(-before.x, after.x, -after.y, before.y, near, far) * glm::lookAt(from, from + forward(), up());
}

Camera Camera::fittedTo(const std::vector<Bounds>& boxes, const Lens& lens) const {
  if (boxes.empty()) return *this;
  // Each side of the view is pushed in until it touches a box; the eye is where opposite sides meet.
  const Vec3 ahead = forward();
  const std::array<Vec3, 2> axes{right(), up()};
  const Vec2 slope = lens.focusSize * (fill / 2 / focalLength(lens));
  Vec3 from(0);
  double back = -std::numeric_limits<double>::infinity();
  const auto furthestAlong = [&](const Vec3& direction) {
    double most = -std::numeric_limits<double>::infinity();
    for (const Bounds& box : boxes)
      most = std::max(most, glm::dot(box.center(), direction) + glm::dot(box.size() * 0.5, glm::abs(direction)));
    return most;
  };
  for (int axis = 0; axis < 2; ++axis) {
    const Vec3& side = axes[static_cast<std::size_t>(axis)];
    const double high = furthestAlong(side - ahead * slope[axis]);
    const double low = furthestAlong(-side - ahead * slope[axis]);
    from += side * ((high - low) / 2);
    back = std::max(back, (high + low) / (2 * slope[axis]));
  }
  const double middleDepth = (furthestAlong(ahead) - furthestAlong(-ahead)) / 2;
  Camera fitted = *this;
  fitted.target = from + ahead * middleDepth;
  fitted.distance = std::max(back + middleDepth, 1.0);
  return fitted;
}

} // namespace snapyard::web
