#pragma once

#include "core/gltf/source.hpp"

namespace snapyard::gltf {

/// A scene as one mesh, in metres with Y up.
struct FlatScene {
  struct Node {
    std::string name;
    /// In the glTF.
    std::uint32_t index;
    std::uint32_t depth;
    /// The triangles of the node and its children.
    std::uint32_t first;
    std::uint32_t end;
  };

  Mesh mesh;
  /// Each before its children. Connectors and joints are left out, unless there are triangles below them.
  std::vector<Node> nodes;
  /// The time that it took, as a number of plain triangles.
  std::uint64_t work = 0;
};

/// Stored kits and links hold only the source, so the positions and the order of the triangles must never change.
/// Faces with no material get `plainColor`. Throws InputError, also for more than `mostTriangles`.
FlatScene flatten(const Source& source, Rgb plainColor, std::size_t mostTriangles);

} // namespace snapyard::gltf
