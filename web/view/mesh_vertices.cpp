#include "web/view/mesh_vertices.hpp"

#include "core/base/hash.hpp"

#include <algorithm>

namespace snapyard::web {
namespace {

/// Faces whose normals agree this well (about 40 degrees) have no line between them.
constexpr double smoothCosine = 0.77;

/// The same for both triangles that share an edge, whichever vertices they use for it.
std::uint64_t edgeKey(const Vec3& a, const Vec3& b) {
  const auto cornerKey = [](const Vec3& corner) {
    Hasher hasher;
    for (int axis = 0; axis < 3; ++axis) hasher.add(std::llround(corner[axis] * 2000));
    return hasher.value();
  };
  return cornerKey(a) + cornerKey(b);
}

} // namespace

std::vector<Vertex> verticesOf(const Mesh& mesh) {
  std::vector<Vertex> vertices;
  std::vector<Vec3> normals;
  // An edge goes by the number of the vertex opposite it.
  std::vector<std::pair<std::uint64_t, std::size_t>> edges;
  for (const Mesh::Triangle& triangle : mesh.triangles) {
    const std::array<Vec3, 3> corners = mesh.cornersOf(triangle);
    normals.push_back(mesh.normalOf(triangle));
    for (std::size_t corner = 0; corner < 3; ++corner) {
      edges.emplace_back(edgeKey(corners[(corner + 1) % 3], corners[(corner + 2) % 3]), vertices.size());
      const glm::vec<3, std::int8_t> normal(mesh.normalAt(triangle, corner) * 127.0);
      const glm::vec2 uv = mesh.uvs.empty() ? glm::vec2(0) : mesh.uvs[triangle.corners[corner]];
      const auto alpha =
          static_cast<std::uint32_t>(mesh.colors.empty() ? 255 : 255 * mesh.colors[triangle.corners[corner]].a);
      Vertex& vertex = vertices.emplace_back(Vertex{
          corners[corner], {normal.x, normal.y, normal.z, 0}, alpha << 24U | mesh.colorAt(triangle, corner), {}, uv});
      vertex.edges[corner] = 255;
    }
  }
  std::sort(edges.begin(), edges.end());
  constexpr std::size_t mostSharing = 8;
  for (std::size_t i = 0; i < edges.size(); ++i) {
    for (std::size_t j = i + 1; j < std::min(edges.size(), i + mostSharing) && edges[j].first == edges[i].first; ++j) {
      const std::size_t a = edges[i].second;
      const std::size_t b = edges[j].second;
      if (glm::dot(normals[a / 3], normals[b / 3]) < smoothCosine ||
          mesh.triangles[a / 3].color != mesh.triangles[b / 3].color)
        continue;
      for (const std::size_t edge : {a, b})
        for (std::size_t corner = 0; corner < 3; ++corner) vertices[edge / 3 * 3 + corner].edges[edge % 3] = 255;
    }
  }
  return vertices;
}

} // namespace snapyard::web
