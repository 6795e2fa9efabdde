#pragma once

#include "core/geometry/mesh.hpp"
#include "core/navigation/nav_mesh.hpp"

#include <array>
#include <cstdint>

namespace snapyard::navigation {

class PolygonGraph;

/// The walkable surface, split into regions. Within a region every place can reach every other.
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
/// Also gives each polygon's region, which is `noRegion` for those left out.
Surface surfaceOf(const PolygonGraph& graph, std::vector<std::uint32_t>& regions);
inline constexpr std::uint32_t noRegion = UINT32_MAX;

inline constexpr Rgb navmeshColor = 0x1fa8c9;
/// The surface with its corners counted from `origin`, and one region in a colour of its own.
Mesh surfaceMesh(const Surface& surface, const Vec3& origin, std::uint32_t mainRegion = 0,
                 Rgb otherColor = navmeshColor);

} // namespace snapyard::navigation
