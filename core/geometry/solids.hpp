#pragma once

#include "core/geometry/mesh.hpp"
#include "core/geometry/polygon.hpp"

// Closed solids, centred on the origin. Each has a flat underside and no overhang.
namespace snapyard {

/// `taper` shrinks the top towards the centre: 0 is a prism, 1 comes to a point.
Mesh prismMesh(Polygon outline, double height, Rgb color, double taper = 0);
Mesh boxMesh(const Vec3& size, Rgb color, double taper = 0);
Mesh cylinderMesh(const Vec3& size, int sides, Rgb color, double taper = 0);
/// Rises towards +z.
Mesh rampMesh(const Vec3& size, Rgb color);
/// Rises towards +z.
Mesh stairsMesh(const Vec3& size, int steps, Rgb color);

} // namespace snapyard
