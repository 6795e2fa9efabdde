#pragma once

#include "core/geometry/pose.hpp"

#include <array>
#include <cstdint>
#include <optional>
#include <vector>

namespace snapyard {

/// sRGB, as 0xRRGGBB.
using Rgb = std::uint32_t;

/// Triangles that run anticlockwise seen from outside.
struct Mesh {
  struct Triangle {
    std::array<std::uint32_t, 3> corners;
    Rgb color;
  };

  std::vector<glm::vec3> positions;
  std::vector<Triangle> triangles;

  std::array<Vec3, 3> cornersOf(const Triangle& triangle) const {
    return {positions[triangle.corners[0]], positions[triangle.corners[1]], positions[triangle.corners[2]]};
  }

  Bounds bounds() const;
  /// Adds a flat convex face, leaving out any triangle with no area.
  void addFace(const std::vector<Vec3>& corners, Rgb color);
  void append(const Mesh& other, const Transform& transform = {});
};

struct Ray {
  Vec3 origin;
  Vec3 direction;
};

/// How far along the ray it meets the triangle, from either side.
std::optional<double> intersect(const Ray& ray, const std::array<Vec3, 3>& triangle);
/// The nearest such meeting.
std::optional<double> intersect(const Ray& ray, const Mesh& mesh);
bool meets(const Ray& ray, const Bounds& bounds);

} // namespace snapyard
