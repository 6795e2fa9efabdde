#pragma once

#include "core/kit/kit.hpp"
#include "core/navigation/agent.hpp"

#include <optional>

struct rcHeightfield;

namespace snapyard::navigation {

struct Face {
  std::array<Vec3, 3> corners;
  /// For the top of a solid shape, the height of its underside. Filling down to it leaves no
  /// hollow inside a block for the navmesh to appear in, and spares drawing the sides.
  std::optional<double> solidDownTo;
};

/// A kind of piece as the navmesh sees it, in the piece's own coordinates.
struct PieceFaces {
  std::vector<Face> walkable;
  std::vector<Face> blocking;
  Bounds bounds;
};

PieceFaces facesOf(const Piece& piece, const Voxels& voxels);

/// Marks every voxel that the faces touch. `transform` leads to metres from the field's low corner.
/// Give all walkable faces first: Recast lets a later walkable span lend its mark to a taller blocking one.
void rasterize(const std::vector<Face>& faces, bool walkable, const Transform& transform, const Voxels& voxels,
               rcHeightfield& field);

} // namespace snapyard::navigation
