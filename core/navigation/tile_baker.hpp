#pragma once

#include "core/navigation/faces.hpp"

namespace snapyard::navigation {

struct PlacedFaces {
  const PieceFaces* faces;
  /// To metres from the navmesh's origin.
  Transform transform;
  /// Round the part of it that is to be baked.
  Bounds bounds;
};

/// Runs Recast over the pieces that reach tile (x, z). Empty if nothing there can be walked on. Throws TooLarge.
std::vector<unsigned char> bakeTile(int x, int z, const std::vector<const PlacedFaces*>& pieces, const Voxels& voxels);

} // namespace snapyard::navigation
