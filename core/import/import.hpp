#pragma once

#include "core/base/paths.hpp"
#include "core/base/text.hpp"
#include "core/kit/kit.hpp"

namespace snapyard {

struct ImportOptions {
  /// Metres for each unit of the file.
  double scale = 1;
  /// The file has Z up, as CAD programs write it.
  bool zUp = false;
};

struct Imported {
  std::string name;
  std::shared_ptr<const MeshAsset> asset;
  std::vector<Connector> connectors;
  /// What was left out, such as a missing texture. Each begins with the file's name.
  Names warnings;

  Piece asPiece() const {
    return {.name = name, .shapes = {{.type = ShapeType::Mesh, .asset = asset}}, .connectors = connectors};
  }
};

/// By its ending: .glb, .gltf or .obj.
bool isMeshFile(const std::string& path);

/// Reads a mesh file and those that it names. Throws InputError, which begins with the file's name.
Imported importMesh(const std::string& path, const ReadFile& readFile, const ImportOptions& options = {});

} // namespace snapyard
