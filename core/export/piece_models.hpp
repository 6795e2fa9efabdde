#pragma once

#include "core/export/export.hpp"
#include "core/gltf/builder.hpp"

namespace snapyard {

/// What goes on and under the node of each copy of a piece.
struct PieceModel {
  /// Its shapes that have no source, as one mesh.
  std::optional<std::size_t> mesh;
  /// One for each shape that has.
  std::vector<gltf::Prefab> parts;
  /// For Godot: the faces that the artist gave no collision of their own.
  std::optional<std::size_t> collision;

  std::size_t nodeCount() const;
};

/// Adds the meshes, materials and pictures of a kit's pieces to a GLB as they are asked for.
class PieceModels {
public:
  /// The kit and the builder must outlive it.
  PieceModels(const Kit& kit, gltf::Builder& builder, Engine engine);
  PieceModels(const PieceModels&) = delete;
  PieceModels& operator=(const PieceModels&) = delete;
  ~PieceModels();

  const PieceModel& of(std::uint32_t kind);
  /// What could not be carried over.
  Names warnings;

private:
  struct OpenSource;

  OpenSource& open(const MeshAsset& asset, const Piece& piece);
  gltf::Prefab partFor(const Shape& shape, const Piece& piece);

  const Kit& kit_;
  gltf::Builder& builder_;
  Engine engine_;
  std::map<std::uint32_t, PieceModel> models_;
  std::map<std::string, std::unique_ptr<OpenSource>> sources_;
};

/// Adds `translation` and `rotation`.
void writePose(const Pose& pose, Json& node);

} // namespace snapyard
