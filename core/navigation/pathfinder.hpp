#pragma once

#include "core/navigation/nav_mesh.hpp"

#include <cstdint>
#include <optional>

class dtNavMeshQuery;

namespace snapyard::navigation {

class PolygonGraph;
class Wavefront;

/// A place on the navmesh.
struct Spot {
  Vec3 position{0};
  std::uint64_t polygon = 0;
};

using Path = std::vector<Vec3>;

double lengthOf(const Path& path);

/// Detour's queries in world coordinates, and ways that take jumps and drops.
class Pathfinder {
public:
  explicit Pathfinder(BakedTiles baked);
  ~Pathfinder();

  /// The nearest place within `reach` along each axis.
  std::optional<Spot> locate(const Vec3& near, double reach) const;
  /// Whether Detour finds a way on foot, without working out its corners.
  bool reaches(const Spot& from, const Spot& to) const;
  /// A way that follows the ground's height and the arcs of links, or none.
  std::optional<Path> findPath(const Spot& from, const Spot& to) const;
  /// Takes a short step towards `target`, sliding along any edge in the way.
  Spot slide(const Spot& from, const Vec3& target) const;
  /// The way over a link that begins within a few strides and leads in about that direction, if there is one.
  std::optional<Path> leap(const Spot& from, const Vec3& direction) const;
  /// Between the two places of region 0 that a few sweeps find furthest apart. `regions` has each polygon's.
  Path longestPath(const std::vector<std::uint32_t>& regions) const;

  const PolygonGraph& graph() const { return *graph_; }

private:
  /// Adds the way on foot to `path`. False if there is none.
  bool walk(const Spot& from, const Spot& to, Path& path) const;
  /// The polygons from one spot to the other; empty if there is no way.
  std::vector<std::uint64_t> corridor(const Spot& from, const Spot& to) const;
  Vec3 onPolygon(std::uint64_t polygon, const glm::vec3& point) const;

  NavMesh mesh_;
  std::unique_ptr<dtNavMeshQuery> query_;
  std::unique_ptr<PolygonGraph> graph_;
  std::unique_ptr<Wavefront> wavefront_;
  mutable std::vector<std::uint64_t> scratch_;
};

} // namespace snapyard::navigation
