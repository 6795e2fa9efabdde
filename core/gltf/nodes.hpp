#pragma once

#include "core/gltf/document.hpp"

#include <glm/mat4x4.hpp>

namespace snapyard::gltf {

/// The nodes of a document, and where each stands.
struct NodeTree {
  static constexpr std::size_t none = SIZE_MAX;

  struct Node {
    Field field;
    std::string name;
    std::size_t parent = none;
    std::vector<std::size_t> children;
    glm::dmat4 world{1};
    std::uint32_t depth = 0;
    bool isJoint = false;
  };

  /// The document must outlive it, and its nodes must not change.
  explicit NodeTree(const Document& document);

  std::vector<Node> nodes;
  /// Those of the default scene. With no scene, all that have no parent.
  std::vector<std::size_t> roots;

  /// These nodes and all below them, each before its children.
  std::vector<std::size_t> below(const std::vector<std::size_t>& tops) const;
};

std::optional<Field> defaultSceneOf(const Document& document);
glm::dmat4 matrixOf(const Vec3& translation, const glm::dvec4& rotation, const Vec3& scale);
/// The copies that EXT_mesh_gpu_instancing makes of a node's mesh, in the node's space. None without it.
std::vector<glm::dmat4> instancesOf(const Document& document, const Field& node);

} // namespace snapyard::gltf
