#include "core/import/import.hpp"

#include "core/base/error.hpp"
#include "core/import/authoring.hpp"
#include "core/import/extraction.hpp"
#include "core/import/file_bag.hpp"
#include "core/import/losses.hpp"
#include "core/kit/kit_size.hpp"
#include "core/kit/mesh_asset.hpp"

#include <algorithm>
#include <set>

namespace snapyard {
namespace {

Imported pieceFrom(gltf::Source source, const std::string& name, const Reading& reading, const ImportOptions& options) {
  source.scale = options.scale;
  source.zUp = options.zUp;
  Imported imported{.name = cleanName(name, "Piece"), .asset = makeMeshAsset(std::move(source)), .path = reading.path};
  readAuthoredNodes(imported);
  return imported;
}

/// Hands each piece of the file to `take`.
void readPieces(Reading& reading, const ImportOptions& options, const std::function<void(Imported)>& take) {
  if (!isMeshFile(reading.path)) throw InputError("a mesh file must end in .glb, .gltf or .obj");
  const bool isObj = endingOf(reading.path) == ".obj";
  const gltf::Source converted = isObj ? readObj(reading) : gltf::Source{"{}"};
  gltf::Document document(converted);
  if (!isObj) {
    document.buffers.clear();
    readGltf(reading, document);
    warnOfLosses(document, reading);
    removeConnectorMeshes(document, reading);
  }
  const gltf::NodeTree tree(document);
  const std::string stem = stemOf(reading.path);
  const TopNodes tops = options.split ? topNodesOf(document, tree) : TopNodes();
  if (tops.pieces.size() < 2) return take(pieceFrom(extractScene(document, tree), stem, reading, options));
  checkKitSize(tops.pieces.size(), 0);
  for (const std::size_t node : tops.others)
    reading.warn("the node " + inQuotes(tree.nodes[node].name) + " was left out, as it is part of no piece");
  for (const std::size_t node : tops.pieces) {
    const std::string& name = tree.nodes[node].name;
    take(within("the node " + inQuotes(name), [&] {
      return pieceFrom(extractNode(document, tree, node), name.empty() ? stem : name, reading, options);
    }));
  }
}

Names warningsOf(const Reading& reading) {
  Names warnings = reading.warnings;
  for (std::string& warning : warnings) warning.insert(0, reading.path + ": ");
  return warnings;
}

/// Kits come with each model in several formats. Of those with one name, only the richest format is read.
Names meshFilesIn(const Names& paths) {
  const auto rankOf = [](const std::string& path) {
    return endingOf(path) == ".glb" ? 2 : endingOf(path) == ".gltf" ? 1 : 0;
  };
  Names meshes = paths;
  std::erase_if(meshes, [](const std::string& path) { return !isMeshFile(path); });
  std::map<std::string, int> best;
  for (const std::string& path : meshes) best[stemOf(path)] = std::max(best[stemOf(path)], rankOf(path));
  std::erase_if(meshes, [&](const std::string& path) { return rankOf(path) < best[stemOf(path)]; });
  return meshes;
}

} // namespace

bool isMeshFile(const std::string& path) { return contains({".glb", ".gltf", ".obj"}, endingOf(path)); }

Imported importMesh(const std::string& path, const ReadFile& readFile, const ImportOptions& options) {
  PictureCache pictures;
  Reading reading{path, readFile, pictures};
  Imported imported;
  within(path, [&] {
    readPieces(reading, {options.scale, options.zUp}, [&](Imported piece) { imported = std::move(piece); });
  });
  imported.warnings = warningsOf(reading);
  return imported;
}

ImportedFiles importFiles(const Names& paths, const ReadFile& readFile, const ImportOptions& options) {
  checkKitSize(paths.size(), 0);
  ImportedFiles all;
  PictureCache pictures;
  std::set<std::string> missing;
  std::uint64_t triangles = 0;
  for (const std::string& path : paths) {
    Reading reading{path, readFile, pictures};
    const std::size_t first = all.meshes.size();
    try {
      readPieces(reading, options, [&](Imported piece) {
        triangles += trianglesOf(all.meshes.emplace_back(std::move(piece)).asPiece());
        checkKitSize(all.meshes.size(), triangles);
      });
      all.meshes[first].warnings = warningsOf(reading);
    } catch (const InputError& error) {
      all.meshes.resize(first);
      all.errors.push_back(path + ": " + error.what());
    }
    missing.insert(reading.missing.begin(), reading.missing.end());
    checkKitSize(all.meshes.size(), triangles);
  }
  all.missing.assign(missing.begin(), missing.end());
  return all;
}

ImportedFiles importFiles(const FileBag& files, const ImportOptions& options) {
  std::set<std::string> used;
  const ReadFile readFile = [&](const std::string& path) {
    used.insert(files.find(path).value_or(""));
    return files.read(path);
  };
  ImportedFiles all = importFiles(meshFilesIn(files.paths()), readFile, options);
  all.passedOver = files.paths();
  std::erase_if(all.passedOver, [&](const std::string& path) { return used.contains(path); });
  return all;
}

std::shared_ptr<const MeshAsset> assetOfNode(const MeshAsset& imported, const MeshNode& node) {
  const gltf::Document document(*imported.source);
  gltf::Source source = extractNode(document, gltf::NodeTree(document), node.origin);
  source.scale = imported.source->scale;
  source.zUp = imported.source->zUp;
  return makeMeshAsset(std::move(source));
}

} // namespace snapyard
