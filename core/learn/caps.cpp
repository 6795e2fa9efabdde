#include "core/learn/caps.hpp"

#include "core/learn/measures.hpp"

namespace snapyard::learn {
namespace {

/// The mean distance from one side of the bounds to the part, over the doorway. None if there is a hole.
std::optional<double> setbackOf(const Probe& probe, const Vec3& foot, const Vec3& inward, const DoorwaySize& size) {
  constexpr int columns = 9;
  const double depth = std::abs(glm::dot(probe.bounds().size(), inward));
  const double top = std::min(size.lowest, walkerHeight) * 0.75;
  double sum = 0;
  for (int column = 0; column < columns; ++column) {
    const Vec3 at =
        foot + across(inward) * (size.largest.width * 0.9 * (column / (columns - 1.0) - 0.5)) - inward * 0.01;
    for (const double height : {std::min(top, walkerStep + 0.05), top}) {
      const auto hit = probe.sweep(at + up * height, 0.15, inward, depth + 0.02);
      if (!hit) return std::nullopt;
      sum += *hit;
    }
  }
  return sum / (2 * columns);
}

} // namespace

std::optional<Wall> asWallFor(const DoorwaySize& size, const Piece& part, const Bounds& bounds) {
  const Opening& doorway = size.largest;
  const Vec3 extent = bounds.size();
  const double length = widthInPlan(bounds);
  const double depth = std::min(extent.x, extent.z);
  if (length < 0.95 * doorway.width || length > doorway.width + 2.2 || depth > 0.55 * length) return std::nullopt;
  const Probe probe(part);
  Vec3 facing = extent.x > extent.z ? Vec3(0, 0, 1) : Vec3(1, 0, 0);
  Vec3 middle = bounds.center();
  // Foundations go below the floor, which is where the origin is.
  middle.y = bounds.low.y < 0 && bounds.high.y > -bounds.low.y ? 0 : bounds.low.y;
  const auto behind = setbackOf(probe, middle - facing * (depth / 2), facing, size);
  const auto before = setbackOf(probe, middle + facing * (depth / 2), -facing, size);
  if (!behind || !before) return std::nullopt;
  const double thickness = depth - *behind - *before;
  if (thickness > 1.2) return std::nullopt;
  if (*before < *behind - 0.01) facing = -facing;
  const Vec3 back = roundedTo(middle - facing * (depth / 2) + up * size.lift, 1000);
  // One that is lower than the frame leaves a gap to look through.
  const double shortfall = std::max(0.0, std::min(doorway.height, 3.0) - (bounds.high.y - middle.y));
  return Wall{{back, headingOf(facing), size.pins, size.color}, length + depth / 2 + 2 * shortfall};
}

Piece plainCapFor(const DoorwaySize& size, const Names& taken) {
  constexpr double thickness = 0.2;
  const Opening& doorway = size.largest;
  const Vec3 extent = roundedTo({doorway.width + 0.1, std::max(doorway.height, walkerStep + 0.25), thickness}, 100);
  return {.name = uniqueName("Plain cap " + metres(doorway.width), taken),
          .shapes = {{.frame = {{0, extent.y / 2, thickness / 2}, extent}, .color = doorway.color}},
          .connectors = {{up * size.lift, 0, size.pins, size.color}},
          .role = Role::Cap,
          .tags = {"cap"}};
}

} // namespace snapyard::learn
