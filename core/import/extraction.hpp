#pragma once

#include "core/gltf/nodes.hpp"

// From a file to the sources of pieces, which hold nothing that their nodes do not use.
namespace snapyard {

gltf::Source extractScene(const gltf::Document& document, const gltf::NodeTree& tree);
/// The node and all below it, moved to the origin.
gltf::Source extractNode(const gltf::Document& document, const gltf::NodeTree& tree, std::size_t node);

/// The scene's roots, or the children of an empty that holds everything.
struct TopNodes {
  /// Those with triangles at or below them.
  std::vector<std::size_t> pieces;
  std::vector<std::size_t> others;
};
TopNodes topNodesOf(const gltf::Document& document, const gltf::NodeTree& tree);

} // namespace snapyard
