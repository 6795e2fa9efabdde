#include "core/geometry/sheets.hpp"

#include "core/geometry/disjoint_sets.hpp"

#include <algorithm>
#include <numeric>

namespace snapyard {
namespace {

/// Vertices are in one set if double-sided triangles join them, or they lie in one place.
DisjointSets sheetsOf(const Mesh& mesh) {
  DisjointSets sheets(mesh.positions.size());
  std::vector<std::pair<std::array<float, 3>, std::uint32_t>> places;
  std::vector<bool> listed(mesh.positions.size());
  for (const Mesh::Triangle& triangle : mesh.triangles) {
    if (!mesh.materialOf(triangle).doubleSided) continue;
    for (const std::uint32_t corner : triangle.corners) {
      sheets.unite(triangle.corners[0], corner);
      const glm::vec3& position = mesh.positions[corner];
      if (!listed[corner]) places.push_back({{position.x, position.y, position.z}, corner});
      listed[corner] = true;
    }
  }
  std::sort(places.begin(), places.end());
  for (std::size_t index = 1; index < places.size(); ++index)
    if (places[index - 1].first == places[index].first) sheets.unite(places[index - 1].second, places[index].second);
  return sheets;
}

} // namespace

void turnDoubleSidedSheetsUp(Mesh& mesh) {
  /// A solid shows as much area from above as from below. A sheet may have a lip or a fold.
  constexpr double mostShareUp = 0.25;
  if (std::none_of(mesh.materials.begin(), mesh.materials.end(), [](const Material& each) { return each.doubleSided; }))
    return;
  DisjointSets sheets = sheetsOf(mesh);
  std::vector<double> up(mesh.positions.size());
  std::vector<double> down(mesh.positions.size());
  for (const Mesh::Triangle& triangle : mesh.triangles) {
    if (!mesh.materialOf(triangle).doubleSided) continue;
    const auto [a, b, c] = mesh.cornersOf(triangle);
    const double area = glm::cross(b - a, c - a).y;
    (area > 0 ? up : down)[sheets.find(triangle.corners[0])] += std::abs(area);
  }
  const auto looksDown = [&](std::uint32_t vertex) {
    const std::uint32_t sheet = sheets.find(vertex);
    return down[sheet] > 1e-4 && up[sheet] <= mostShareUp * down[sheet];
  };
  for (Mesh::Triangle& triangle : mesh.triangles)
    if (looksDown(triangle.corners[0])) std::swap(triangle.corners[1], triangle.corners[2]);
  for (std::uint32_t vertex = 0; vertex < mesh.normals.size(); ++vertex)
    if (looksDown(vertex)) mesh.normals[vertex] = -mesh.normals[vertex];
}

} // namespace snapyard
