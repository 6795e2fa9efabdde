#pragma once

#include "core/navigation/nav_mesh.hpp"

#include <array>
#include <cstdint>

namespace snapyard::navigation {

/// The walkable surface, split into regions: the navmesh's connected components.
struct Surface {
  struct Triangle {
    /// From `origin`.
    std::array<glm::vec3, 3> corners;
    std::uint32_t region;

    double area() const;
  };

  Vec3 origin{0};
  std::vector<Triangle> triangles;
  /// Square metres, largest first.
  std::vector<double> regionAreas;
};

/// Leaves out islands too small to be a place, such as the top of a post.
Surface surfaceOf(const NavMesh& mesh);

} // namespace snapyard::navigation
