#include "core/navigation/surface.hpp"

#include "core/navigation/polygon_graph.hpp"

#include <algorithm>

namespace snapyard::navigation {
namespace {

/// Square metres.
constexpr double smallestRegion = 0.25;

using Successors = std::vector<std::vector<std::uint32_t>>;

/// Gives `label` to all that `start` leads to and that has none yet, and lists each after all that it leads to.
void explore(const Successors& next, std::uint32_t start, std::uint32_t label, std::vector<std::uint32_t>& labels,
             std::vector<std::uint32_t>& finished) {
  if (labels[start] != noRegion) return;
  labels[start] = label;
  std::vector<std::pair<std::uint32_t, std::size_t>> stack{{start, 0}};
  while (!stack.empty()) {
    const std::uint32_t node = stack.back().first;
    if (stack.back().second == next[node].size()) {
      finished.push_back(node);
      stack.pop_back();
    } else if (const std::uint32_t child = next[node][stack.back().second++]; labels[child] == noRegion) {
      labels[child] = label;
      stack.emplace_back(child, 0);
    }
  }
}

/// For each polygon, one that stands for all that it can reach and be reached from: Kosaraju's strongly connected
/// components, over the islands and the links between them.
std::vector<std::uint32_t> mutualReach(const PolygonGraph& graph) {
  Successors forwards(graph.size());
  Successors backwards(graph.size());
  const auto add = [&](const Link& link) {
    forwards[graph.islandOf(link.fromPolygon)].push_back(graph.islandOf(link.toPolygon));
    backwards[graph.islandOf(link.toPolygon)].push_back(graph.islandOf(link.fromPolygon));
  };
  for (const Link& link : graph.mesh().links) {
    add(link);
    if (link.twoWay) add(link.reversed());
  }
  std::vector<std::uint32_t> labels(graph.size(), noRegion);
  std::vector<std::uint32_t> order;
  for (std::uint32_t polygon = 0; polygon < graph.size(); ++polygon)
    explore(forwards, graph.islandOf(polygon), 0, labels, order);
  labels.assign(graph.size(), noRegion);
  std::vector<std::uint32_t> unused;
  std::reverse(order.begin(), order.end());
  for (const std::uint32_t island : order) explore(backwards, island, island, labels, unused);
  for (std::uint32_t polygon = 0; polygon < graph.size(); ++polygon) labels[polygon] = labels[graph.islandOf(polygon)];
  return labels;
}

/// Turns the polygons that stand for regions into region numbers, by falling area.
void numberRegions(Surface& surface, std::vector<std::uint32_t>& ofPolygons) {
  const std::size_t polygonCount = ofPolygons.size();
  std::vector<double> areas(polygonCount);
  for (const Surface::Triangle& triangle : surface.triangles) areas[triangle.region] += triangle.area();
  std::vector<std::uint32_t> roots;
  for (std::uint32_t root = 0; root < polygonCount; ++root)
    if (areas[root] >= smallestRegion) roots.push_back(root);
  std::stable_sort(roots.begin(), roots.end(), [&](auto a, auto b) { return areas[a] > areas[b]; });
  std::vector<std::uint32_t> regions(polygonCount, noRegion);
  for (const std::uint32_t root : roots) {
    regions[root] = static_cast<std::uint32_t>(surface.regionAreas.size());
    surface.regionAreas.push_back(areas[root]);
  }
  for (Surface::Triangle& triangle : surface.triangles) triangle.region = regions[triangle.region];
  for (std::uint32_t& region : ofPolygons) region = regions[region];
  std::erase_if(surface.triangles, [](const Surface::Triangle& triangle) { return triangle.region == noRegion; });
}

} // namespace

double Surface::Triangle::area() const {
  return glm::length(glm::cross(Vec3(corners[1] - corners[0]), Vec3(corners[2] - corners[0]))) / 2;
}

Surface surfaceOf(const NavMesh& mesh) {
  std::vector<std::uint32_t> regions;
  return surfaceOf(PolygonGraph(mesh), regions);
}

Surface surfaceOf(const PolygonGraph& graph, std::vector<std::uint32_t>& regions) {
  const NavMesh& mesh = graph.mesh();
  Surface surface{.origin = mesh.origin};
  regions = mutualReach(graph);
  // Until the regions are numbered, a triangle's `region` holds the polygon that stands for it.
  surface.triangles.reserve(mesh.triangles.size());
  for (std::uint32_t polygon = 0; polygon < graph.size(); ++polygon)
    for (const auto& corners : graph.trianglesOf(polygon)) surface.triangles.push_back({corners, regions[polygon]});
  numberRegions(surface, regions);
  return surface;
}

Mesh surfaceMesh(const Surface& surface, const Vec3& origin, std::uint32_t mainRegion, Rgb otherColor) {
  const Vec3 shift = surface.origin - origin;
  Mesh mesh;
  for (const auto& [corners, region] : surface.triangles)
    mesh.addFace({shift + Vec3(corners[0]), shift + Vec3(corners[1]), shift + Vec3(corners[2])},
                 region == mainRegion ? navmeshColor : otherColor);
  return mesh;
}

} // namespace snapyard::navigation
