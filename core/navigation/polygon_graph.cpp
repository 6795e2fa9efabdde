#include "core/navigation/polygon_graph.hpp"

#include "core/geometry/disjoint_sets.hpp"

#include <algorithm>
#include <numeric>
#include <tuple>

namespace snapyard::navigation {
namespace {

/// Twice the area of the triangle in plan; positive if it runs anticlockwise seen from above.
double planTurn(const Vec3& a, const Vec3& b, const Vec3& c) {
  return (b.z - a.z) * (c.x - a.x) - (b.x - a.x) * (c.z - a.z);
}

} // namespace

PolygonGraph::PolygonGraph(const NavMesh& mesh) : mesh_(mesh), bounds_(mesh.polygons.size()) {
  listPortals();
  DisjointSets joined(size());
  for (const Portal& portal : mesh.portals) joined.unite(portal.north, portal.south);
  for (std::uint32_t polygon = 0; polygon < size(); ++polygon) {
    islands_.push_back(joined.find(polygon));
    addEdges(polygon);
    for (const auto& triangle : trianglesOf(polygon))
      for (const glm::vec3& corner : triangle) bounds_[polygon].include(mesh.origin + Vec3(corner));
  }
  tree_ = BoxTree(bounds_);
}

void PolygonGraph::listPortals() {
  std::vector<std::tuple<std::size_t, double, std::uint32_t>> entries;
  for (std::uint32_t index = 0; index < mesh_.portals.size(); ++index) {
    const Portal& portal = mesh_.portals[index];
    entries.emplace_back(listOf(portal.north, Side::South), portal.west.x, index);
    entries.emplace_back(listOf(portal.south, Side::North), portal.west.x, index);
  }
  std::sort(entries.begin(), entries.end());
  firstPortal_.resize(listOf(size(), Side::North) + 1);
  for (const auto& [list, x, index] : entries) {
    ++firstPortal_[list + 1];
    portals_.push_back(index);
  }
  std::partial_sum(firstPortal_.begin(), firstPortal_.end(), firstPortal_.begin());
}

void PolygonGraph::addEdges(std::uint32_t polygon) {
  const NavPolygon& outline = mesh_.polygons[polygon];
  Vec3 at = outline.northWest;
  const auto goTo = [&](const Vec3& to, std::uint32_t beyond) {
    if (to != at) edges_.push_back({at, to, beyond});
    at = to;
  };
  goTo(outline.southWest, none);
  for (const std::uint32_t index : portalsOf(polygon, Side::South)) {
    goTo(mesh_.portals[index].west, none);
    goTo(mesh_.portals[index].east, mesh_.portals[index].south);
  }
  goTo(outline.southEast, none);
  goTo(outline.northEast, none);
  const std::span<const std::uint32_t> northern = portalsOf(polygon, Side::North);
  for (std::size_t count = northern.size(); count > 0; --count) {
    const Portal& portal = mesh_.portals[northern[count - 1]];
    goTo(portal.east, none);
    goTo(portal.west, portal.north);
  }
  goTo(outline.northWest, none);
  firstEdge_.push_back(static_cast<std::uint32_t>(edges_.size()));
}

std::vector<std::uint32_t> PolygonGraph::polygonsNear(const Bounds& range) const {
  std::vector<std::uint32_t> near = tree_.touching(range);
  std::erase_if(near, [&](std::uint32_t polygon) { return !bounds_[polygon].touches(range); });
  return near;
}

Vec3 PolygonGraph::nearestOn(std::uint32_t polygon, const Vec3& point) const {
  const NavPolygon& outline = mesh_.polygons[polygon];
  const std::array corners{outline.northWest, outline.southWest, outline.southEast, outline.northEast};
  const Vec3 level(1, 0, 1);
  Vec3 nearest = point;
  double least = std::numeric_limits<double>::infinity();
  for (std::size_t side = 0; side < corners.size(); ++side) {
    const Vec3& from = corners[side];
    const Vec3& to = corners[(side + 1) % corners.size()];
    if (planTurn(from, to, point) >= 0) continue;
    const Vec3 along = (to - from) * level;
    const Vec3 onSide = from + along * std::clamp(glm::dot(point - from, along) / glm::dot(along, along), 0.0, 1.0);
    const double distance = glm::length((onSide - point) * level);
    if (distance >= least) continue;
    least = distance;
    nearest = onSide;
  }
  nearest.y = mesh_.origin.y + heightAt(polygon, nearest - mesh_.origin);
  return nearest;
}

/// Rounding can leave a point on the outline just outside every triangle, so the one that comes nearest is taken.
double PolygonGraph::heightAt(std::uint32_t polygon, const Vec3& point) const {
  double height = 0;
  double deepest = -std::numeric_limits<double>::infinity();
  for (const auto& [a, b, c] : trianglesOf(polygon)) {
    const Vec3 weights(planTurn(b, c, point), planTurn(c, a, point), planTurn(a, b, point));
    const double total = weights.x + weights.y + weights.z;
    const double depth = std::min({weights.x, weights.y, weights.z}) / total;
    if (total <= 0 || depth <= deepest) continue;
    deepest = depth;
    height = glm::dot(weights, Vec3(a.y, b.y, c.y)) / total;
    if (depth >= 0) break;
  }
  return height;
}

} // namespace snapyard::navigation
