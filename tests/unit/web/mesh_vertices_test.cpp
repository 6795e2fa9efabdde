#include "web/view/mesh_vertices.hpp"

#include <gtest/gtest.h>

namespace snapyard::web {
namespace {

/// Counts an edge once for each triangle that draws it.
int drawnEdgesOf(const Mesh& mesh) {
  const std::vector<Vertex> vertices = verticesOf(mesh);
  int drawn = 0;
  for (std::size_t edge = 0; edge < vertices.size(); ++edge)
    drawn += vertices[edge / 3 * 3 + (edge + 1) % 3].edges[edge % 3] == 0 ? 1 : 0;
  return drawn;
}

TEST(MeshVertices, DrawsOutlinesCreasesAndChangesOfColourButNoDiagonals) {
  const auto twoSquares = [](double rise, Rgb secondColor) {
    Mesh mesh;
    mesh.addFace({{0, 0, 0}, {0, 0, 1}, {1, 0, 1}, {1, 0, 0}}, 0xffffff);
    mesh.addFace({{1, 0, 0}, {1, 0, 1}, {2, rise, 1}, {2, rise, 0}}, secondColor);
    return mesh;
  };
  EXPECT_EQ(drawnEdgesOf(twoSquares(0, 0xffffff)), 6);
  EXPECT_EQ(drawnEdgesOf(twoSquares(0.2, 0xffffff)), 6);
  EXPECT_EQ(drawnEdgesOf(twoSquares(3, 0xffffff)), 8);
  EXPECT_EQ(drawnEdgesOf(twoSquares(0, 0xff0000)), 8);
}

} // namespace
} // namespace snapyard::web
