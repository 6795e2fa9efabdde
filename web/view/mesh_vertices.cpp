#include "web/view/mesh_vertices.hpp"

#include "core/base/hash.hpp"

#include <algorithm>
#include <bit>
#include <cmath>
#include <utility>

namespace snapyard::web {
namespace {

/// Faces whose normals agree this well (about 40 degrees) have no line between them.
constexpr double smoothCosine = 0.77;

/// Of the triangles that meet at one edge, each is compared with this many before it.
constexpr int mostSharing = 8;
constexpr std::uint32_t noEdge = UINT32_MAX;

/// The same for vertices at one place, so that the sum of two names an edge for every triangle that has it.
std::uint64_t placeKey(const glm::vec3& position) {
  Hasher hasher;
  for (int axis = 0; axis < 3; ++axis) hasher.add(static_cast<std::int64_t>(std::floor(position[axis] * 2000.0 + 0.5)));
  return hasher.value();
}

/// An edge goes by the number of the vertex opposite it.
void hideSmoothEdges(const Mesh& mesh, const std::vector<glm::vec3>& normals, std::vector<Vertex>& vertices) {
  std::vector<std::uint64_t> places(mesh.positions.size());
  std::transform(mesh.positions.begin(), mesh.positions.end(), places.begin(), placeKey);
  const auto keyOf = [&](std::uint32_t edge) {
    const auto& corners = mesh.triangles[edge / 3].corners;
    return places[corners[(edge + 1) % 3]] + places[corners[(edge + 2) % 3]];
  };
  std::vector<std::uint32_t> latest(std::bit_ceil(vertices.size()), noEdge);
  std::vector<std::uint32_t> earlier(vertices.size());
  for (std::uint32_t edge = 0; edge < vertices.size(); ++edge) {
    const std::uint64_t key = keyOf(edge);
    earlier[edge] = std::exchange(latest[key & (latest.size() - 1)], edge);
    int tried = 0;
    for (std::uint32_t other = earlier[edge]; other != noEdge && tried++ < mostSharing; other = earlier[other]) {
      if (keyOf(other) != key || glm::dot(normals[edge / 3], normals[other / 3]) < smoothCosine ||
          mesh.triangles[edge / 3].color != mesh.triangles[other / 3].color)
        continue;
      for (const std::uint32_t hidden : {edge, other})
        for (std::size_t corner = 0; corner < 3; ++corner) vertices[hidden / 3 * 3 + corner].edges[hidden % 3] = 255;
    }
  }
}

} // namespace

std::vector<Vertex> verticesOf(const Mesh& mesh) {
  std::vector<Vertex> vertices;
  vertices.reserve(3 * mesh.triangles.size());
  std::vector<glm::vec3> normals;
  normals.reserve(mesh.triangles.size());
  for (const Mesh::Triangle& triangle : mesh.triangles) {
    const Vec3 flat = mesh.normalOf(triangle);
    normals.emplace_back(flat);
    for (std::size_t corner = 0; corner < 3; ++corner) {
      const std::uint32_t index = triangle.corners[corner];
      const glm::vec<3, std::int8_t> normal((mesh.normals.empty() ? flat : mesh.normalAt(triangle, corner)) * 127.0);
      const auto alpha = static_cast<std::uint32_t>(mesh.colors.empty() ? 255 : 255 * mesh.colors[index].a);
      vertices.push_back({.position = mesh.positions[index],
                          .normal = {normal.x, normal.y, normal.z, 0},
                          .color = alpha << 24U | mesh.colorAt(triangle, corner),
                          .uv = mesh.uvs.empty() ? glm::vec2(0) : mesh.uvs[index]});
      vertices.back().edges[corner] = 255;
    }
  }
  hideSmoothEdges(mesh, normals, vertices);
  return vertices;
}

} // namespace snapyard::web
