#pragma once

#include "core/geometry/mesh.hpp"

namespace snapyard::web {

struct Vertex {
  glm::vec3 position;
  std::array<std::int8_t, 4> normal;
  /// 0xAARRGGBB.
  std::uint32_t color;
  /// Barycentric coordinates, from which the shader draws edges. One whose edge is not a crease stays at 255.
  std::array<std::uint8_t, 4> edges;
  glm::vec2 uv;
};

/// Three vertices for each triangle.
std::vector<Vertex> verticesOf(const Mesh& mesh);

} // namespace snapyard::web
