#pragma once

#include "core/gltf/accessor.hpp"
#include "core/gltf/nodes.hpp"

namespace snapyard::gltf {

/// The matrix of each joint of a skin, from the mesh's space to the scene's.
std::vector<glm::dmat4> jointMatricesOf(const Document& document, const NodeTree& tree, const Field& skin);

/// A primitive's vertices at rest: with its default morph weights, and its skin as the joints stand.
class Vertices {
public:
  /// `joints` is empty if there is no skin, and must outlive it.
  Vertices(const Document& document, const Field& primitive, const std::vector<double>& morphWeights,
           const std::vector<glm::dmat4>& joints);

  std::size_t count() const { return positions_.count; }
  /// How many lists are read for each vertex.
  std::size_t listCount() const { return 1 + targets_.size() + influences_.size(); }
  /// One that the primitive lacks has no elements.
  Accessor attribute(const std::string& name, std::size_t leastWidth) const;

  Vec3 positionAt(std::size_t vertex) const;
  bool hasNormals() const { return normals_.count > 0; }
  Vec3 normalAt(std::size_t vertex) const;
  /// For a skinned vertex, this takes the place of its node's transform.
  std::optional<glm::dmat4> skinAt(std::size_t vertex) const;

private:
  struct Target {
    double weight;
    Accessor positions;
    Accessor normals;
  };

  Accessor listIn(const Field& lists, const std::string& name, std::size_t leastWidth) const;

  const Document& document_;
  Field attributes_;
  const std::vector<glm::dmat4>& joints_;
  Accessor positions_;
  Accessor normals_;
  std::vector<Target> targets_;
  /// JOINTS_n and WEIGHTS_n.
  std::vector<std::pair<Accessor, Accessor>> influences_;
};

} // namespace snapyard::gltf
