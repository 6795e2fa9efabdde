#pragma once

#include "core/kit/kit.hpp"
#include "core/navigation/agent.hpp"

#include <optional>

namespace snapyard::navigation {

using Corners = std::array<Vec3, 3>;

struct Face {
  Corners corners;
  /// Whether it is flat enough to stand on.
  bool isFloor;
  /// For the top of a built-in shape, the height of its underside. Filling down to it spares drawing the sides.
  std::optional<double> solidDownTo;
};

/// A face of a closed mesh, which tells inside from outside.
struct ShellFace {
  Corners corners;
  /// The height of the shell's bottom, if that has no faces.
  std::optional<double> openBottom;
};

struct FloorZone {
  OrientedBox box;
  bool walkable;
};

/// A kind of piece as the navmesh sees it, in the piece's own coordinates.
struct PieceFaces {
  /// What they were made for.
  Voxels voxels;
  std::vector<Face> faces;
  std::vector<ShellFace> shellFaces;
  std::vector<FloorZone> zones;
  Bounds bounds;
  /// What the faces cover, seen from above.
  double planArea = 0;
};

/// None for a piece that is not solid.
std::shared_ptr<const PieceFaces> facesOf(const Kit& kit, std::uint32_t kind, const Voxels& voxels);

struct PlacedFaces {
  const PieceFaces* faces;
  /// To metres from the navmesh's origin.
  Transform transform;
  /// Round the part of it that is to be baked.
  Bounds bounds;
  std::uint32_t kind = 0;
  double yaw = 0;
};

} // namespace snapyard::navigation
