#pragma once

#include "core/geometry/mesh.hpp"

namespace snapyard {

/// A connected part of a mesh that encloses a volume.
struct Shell {
  /// Indexes into the mesh's triangles.
  std::vector<std::uint32_t> triangles;
  Bounds bounds;
  /// It is open only along its lowest level, as a house that is modelled without the face that it stands on.
  bool bottomless = false;
  /// Negative if its faces point inwards, as those of a room do.
  double volume = 0;
};

/// Vertices at one position count as one, and T-junctions leave a shell closed.
std::vector<Shell> closedShellsOf(const Mesh& mesh);

} // namespace snapyard
