#pragma once

#include "core/geometry/material.hpp"
#include "core/geometry/pose.hpp"

#include <array>
#include <cstdint>
#include <glm/vec4.hpp>
#include <memory>
#include <optional>
#include <string>
#include <vector>

namespace snapyard {

/// sRGB, as 0xRRGGBB.
using Rgb = std::uint32_t;

/// A picture as its file had it. It never changes, and is named by the hash of its content.
struct Texture {
  std::string hash;
  /// Otherwise it is a JPEG, unless it belongs to a glTF source alone.
  bool isPng = true;
  std::string bytes;
};

/// Triangles that run anticlockwise seen from outside.
struct Mesh {
  struct Triangle {
    std::array<std::uint32_t, 3> corners;
    /// A texture is multiplied by it.
    Rgb color;
    /// Counts from 1 in `textures`; 0 is none.
    std::uint32_t texture = 0;
    /// Counts from 1 in `materials`; 0 is a plain matt one.
    std::uint32_t material = 0;
  };

  std::vector<glm::vec3> positions;
  /// Each is empty, or has an entry for every position. A zero normal means flat shading; others need not be unit.
  std::vector<glm::vec3> normals;
  std::vector<glm::vec2> uvs;
  std::vector<Triangle> triangles;
  std::vector<std::shared_ptr<const Texture>> textures;
  /// Empty, or linear RGBA for every position. They multiply the triangle's colour.
  std::vector<glm::vec4> colors;
  std::vector<Material> materials;

  const Material& materialOf(const Triangle& triangle) const;
  /// The triangle's colour times its vertex's, or times the mean of the three. The texture multiplies these.
  Rgb colorAt(const Triangle& triangle, std::size_t corner) const;
  Rgb colorOf(const Triangle& triangle) const;

  std::array<Vec3, 3> cornersOf(const Triangle& triangle) const {
    return {positions[triangle.corners[0]], positions[triangle.corners[1]], positions[triangle.corners[2]]};
  }

  /// A unit vector; straight up for a triangle with no area.
  Vec3 normalOf(const Triangle& triangle) const;
  /// The vertex's own normal if it has one, and otherwise the triangle's.
  Vec3 normalAt(const Triangle& triangle, std::size_t corner) const;

  /// Round the triangles.
  Bounds bounds() const;
  /// What a triangle's `texture` must be to use it. Adds it if it is new; null gives 0.
  std::uint32_t numberFor(const std::shared_ptr<const Texture>& texture);
  /// Adds a flat convex face, leaving out any triangle with no area.
  void addFace(const std::vector<Vec3>& corners, Rgb color);
  void append(const Mesh& other, const Transform& transform = {});
};

/// Without the triangles of collision proxies.
Mesh drawnPartOf(Mesh mesh);

struct Ray {
  Vec3 origin;
  Vec3 direction;
};

/// How far along the ray it meets the triangle, from either side.
std::optional<double> intersect(const Ray& ray, const std::array<Vec3, 3>& triangle);

struct MeshHit {
  double distance;
  Vec3 normal;
};

/// The nearest such meeting.
std::optional<MeshHit> intersect(const Ray& ray, const Mesh& mesh);
bool meets(const Ray& ray, const Bounds& bounds);

} // namespace snapyard
