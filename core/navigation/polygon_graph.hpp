#pragma once

#include "core/navigation/nav_mesh.hpp"

#include <array>
#include <span>

class dtNavMeshQuery;

namespace snapyard::navigation {

/// A navmesh's polygons and the edges between them, in world coordinates. They are numbered tile by tile.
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
  ~PolygonGraph();

  const NavMesh& mesh() const { return mesh_; }
  std::uint32_t size() const { return static_cast<std::uint32_t>(references_.size()); }
  std::span<const Edge> edgesOf(std::uint32_t polygon) const {
    return {edges_.data() + firstEdge_[polygon], edges_.data() + firstEdge_[polygon + 1]};
  }
  Vec3 centerOf(std::uint32_t polygon) const;
  /// Polygons that can be walked between share an island, which has the number of one of them.
  std::uint32_t islandOf(std::uint32_t polygon) const { return islands_[polygon]; }
  /// The polygon's nearest point in plan, at the ground's height.
  Vec3 nearestOn(std::uint32_t polygon, const Vec3& point) const;

  /// To and from Detour's references.
  std::uint64_t referenceOf(std::uint32_t polygon) const { return references_[polygon]; }
  std::uint32_t numberOf(std::uint64_t reference) const;

private:
  void addEdges(int tileIndex, int polygon);

  const NavMesh& mesh_;
  std::unique_ptr<dtNavMeshQuery> query_;
  std::vector<std::uint32_t> firstPolygon_{0};
  std::vector<std::uint32_t> firstEdge_{0};
  std::vector<Edge> edges_;
  std::vector<std::uint64_t> references_;
  std::vector<std::uint32_t> islands_;
};

} // namespace snapyard::navigation
