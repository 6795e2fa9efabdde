#pragma once

#include "core/base/paths.hpp"
#include "core/base/text.hpp"
#include "core/kit/kit.hpp"

namespace snapyard {

class FileBag;

struct ImportOptions {
  /// Metres for each unit of the file.
  double scale = 1;
  /// The file has Z up, as CAD programs write it.
  bool zUp = false;
  /// Each top node of a file is a piece, whose origin is the node's. `importMesh` takes no notice of it.
  bool split = false;

  bool operator==(const ImportOptions&) const = default;
};

struct Imported {
  std::string name;
  std::shared_ptr<const MeshAsset> asset;
  std::vector<Connector> connectors;
  /// What was left out, such as a missing texture. Each begins with the file's name.
  Names warnings;
  std::vector<ShownWhile> shownWhile;
  /// The names of the other empties, which an export has under each copy of the piece.
  Names markers;
  /// Of its file.
  std::string path;

  Piece asPiece() const {
    return {.name = name,
            .shapes = {{.type = ShapeType::Mesh, .asset = asset, .shownWhile = shownWhile}},
            .connectors = connectors};
  }
};

struct ImportedFiles {
  /// In the order of their paths. Their names may repeat.
  std::vector<Imported> meshes;
  /// One for each mesh file that could not be read, beginning with its path.
  Names errors;
  /// Buffers, materials and pictures that are named but were not found, each once.
  Names missing;
  /// The paths of the files that were not used: unrelated ones, and the same meshes in a poorer format.
  Names passedOver;
};

/// By its ending: .glb, .gltf or .obj.
bool isMeshFile(const std::string& path);

/// Reads a mesh file and those that it names. Throws InputError, which begins with the file's name.
Imported importMesh(const std::string& path, const ReadFile& readFile, const ImportOptions& options = {});

/// Reads these mesh files. Throws InputError only if they are more than a kit can hold.
ImportedFiles importFiles(const Names& paths, const ReadFile& readFile, const ImportOptions& options = {});
/// The same for a kit as it was downloaded.
ImportedFiles importFiles(const FileBag& files, const ImportOptions& options = {});

/// One node of an imported mesh and all below it, as an asset of its own, with the node's origin as its origin.
std::shared_ptr<const MeshAsset> assetOfNode(const MeshAsset& imported, const MeshNode& node);

} // namespace snapyard
