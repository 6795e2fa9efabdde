#pragma once

#include "core/navigation/box_tree.hpp"
#include "core/navigation/nav_mesh.hpp"

#include <array>
#include <span>

namespace snapyard::navigation {

enum class Side : std::uint8_t { North, South };

/// Looks up a navmesh's polygons, their neighbours and their heights, in world coordinates.
class PolygonGraph {
public:
  static constexpr std::uint32_t none = UINT32_MAX;

  struct Edge {
    Vec3 from;
    Vec3 to;
    /// The polygon beyond it; `none` where the navmesh ends.
    std::uint32_t beyond;
  };

  /// The mesh must outlive it.
  explicit PolygonGraph(const NavMesh& mesh);

  const NavMesh& mesh() const { return mesh_; }
  std::uint32_t size() const { return static_cast<std::uint32_t>(mesh_.polygons.size()); }
  /// Anticlockwise, seen from above.
  std::span<const Edge> edgesOf(std::uint32_t polygon) const {
    return {edges_.data() + firstEdge_[polygon], edges_.data() + firstEdge_[polygon + 1]};
  }
  /// Indexes into the mesh's portals, from west to east.
  std::span<const std::uint32_t> portalsOf(std::uint32_t polygon, Side side) const {
    const std::size_t list = listOf(polygon, side);
    return {portals_.data() + firstPortal_[list], portals_.data() + firstPortal_[list + 1]};
  }
  /// From the mesh's origin.
  std::span<const std::array<glm::vec3, 3>> trianglesOf(std::uint32_t polygon) const {
    const NavPolygon& outline = mesh_.polygons[polygon];
    return {mesh_.triangles.data() + outline.firstTriangle, mesh_.triangles.data() + outline.endTriangle};
  }
  /// Polygons that can be walked between share an island, which has the number of one of them.
  std::uint32_t islandOf(std::uint32_t polygon) const { return islands_[polygon]; }
  /// In order, those whose bounds touch `range`.
  std::vector<std::uint32_t> polygonsNear(const Bounds& range) const;
  /// The polygon's nearest point in plan, at the ground's height.
  Vec3 nearestOn(std::uint32_t polygon, const Vec3& point) const;

private:
  static std::size_t listOf(std::uint32_t polygon, Side side) {
    return std::size_t{polygon} * 2 + static_cast<std::size_t>(side);
  }
  void listPortals();
  void addEdges(std::uint32_t polygon);
  double heightAt(std::uint32_t polygon, const Vec3& point) const;

  const NavMesh& mesh_;
  std::vector<std::uint32_t> firstPortal_;
  std::vector<std::uint32_t> portals_;
  std::vector<std::uint32_t> firstEdge_{0};
  std::vector<Edge> edges_;
  std::vector<std::uint32_t> islands_;
  std::vector<Bounds> bounds_;
  BoxTree tree_;
};

/// A place on the navmesh.
struct Spot {
  Vec3 position{0};
  std::uint32_t polygon = PolygonGraph::none;
};

} // namespace snapyard::navigation
