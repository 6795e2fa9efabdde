#pragma once

#include "core/navigation/nav_mesh.hpp"
#include "core/navigation/trapezoids.hpp"

namespace snapyard::navigation {

/// Adds the trapezoid as the mesh's next polygon, with its southern portals and triangles that follow the floor's
/// height. Neighbours have the same vertices along a portal. Throws TooLarge.
void addPolygon(const Trapezoid& trapezoid, const Runs& floor, const Voxels& voxels, NavMesh& mesh);

} // namespace snapyard::navigation
