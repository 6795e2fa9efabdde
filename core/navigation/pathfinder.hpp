#pragma once

#include "core/navigation/nav_mesh.hpp"

#include <cstdint>
#include <optional>

class dtNavMeshQuery;

namespace snapyard::navigation {

/// A place on the navmesh.
struct Spot {
  Vec3 position{0};
  std::uint64_t polygon = 0;
};

using Path = std::vector<Vec3>;

double lengthOf(const Path& path);

/// Detour's queries, in world coordinates.
class Pathfinder {
public:
  explicit Pathfinder(BakedTiles baked);
  ~Pathfinder();

  /// The nearest place within `reach` along each axis.
  std::optional<Spot> locate(const Vec3& near, double reach) const;
  /// Whether Detour finds a way, without working out its corners.
  bool reaches(const Spot& from, const Spot& to) const;
  /// A way that follows the ground's height, or none.
  std::optional<Path> findPath(const Spot& from, const Spot& to) const;
  /// Takes a short step towards `target`, sliding along any edge in the way.
  Spot slide(const Spot& from, const Vec3& target) const;

private:
  /// The polygons from one spot to the other; empty if there is no way.
  std::vector<std::uint64_t> corridor(const Spot& from, const Spot& to) const;
  Vec3 onPolygon(std::uint64_t polygon, const glm::vec3& point) const;

  NavMesh mesh_;
  std::unique_ptr<dtNavMeshQuery> query_;
  mutable std::vector<std::uint64_t> scratch_;
};

} // namespace snapyard::navigation
