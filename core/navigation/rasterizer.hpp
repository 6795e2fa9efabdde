#pragma once

#include "core/navigation/faces.hpp"
#include "core/navigation/heightfield.hpp"

namespace snapyard::navigation {

/// Adds a span wherever a face touches a column, and fills closed meshes. Throws TooLarge.
void rasterize(const PlacedFaces& piece, const Voxels& voxels, Heightfield& field);

/// Rules out the floor in every column that the box touches, within the box's height.
void excludeFloor(const OrientedBox& box, const Voxels& voxels, Heightfield& field);

} // namespace snapyard::navigation
