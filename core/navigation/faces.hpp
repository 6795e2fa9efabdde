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

struct FloorZone {
  OrientedBox box;
  bool walkable;
};

/// A kind of piece as the navmesh sees it, in the piece's own coordinates.
struct PieceFaces {
  /// Faces that are flat enough to stand on, and the others.
  std::vector<Face> floors;
  std::vector<Face> blocking;
  std::vector<FloorZone> zones;
  Bounds bounds;
};

/// None for a piece that is not solid.
PieceFaces facesOf(const Piece& piece, const Voxels& voxels);

/// In the order in which they must be drawn: Recast lets a later walkable span lend its mark to a taller blocking one.
enum class Layer : std::uint8_t { Walkable, MarkedOut, Blocking };

/// Marks every voxel that the layer's faces touch. `transform` leads to metres from the field's low corner.
void rasterize(const PieceFaces& faces, Layer layer, const Transform& transform, const Voxels& voxels,
               rcHeightfield& field);
/// Floor that zones mark out has a mark of its own, which Recast's filters leave alone. Call this after them.
void closeMarkedOutFloor(rcHeightfield& field);

} // namespace snapyard::navigation
