#pragma once

#include "core/base/text.hpp"
#include "core/kit/kit.hpp"

#include <functional>

namespace snapyard {

/// Names the picture by its content. Throws InputError unless it is in a format that glTF can hold.
std::shared_ptr<const Texture> makeTexture(std::string bytes);

/// Names the mesh by its content, of which vertex colours and materials are no part. Throws InputError if it is empty,
/// too large or not well formed.
std::shared_ptr<const MeshAsset> makeMeshAsset(Mesh mesh, std::vector<MeshNode> nodes = {});

/// The same for an imported file, from which it derives the triangles.
std::shared_ptr<const MeshAsset> makeMeshAsset(gltf::Source source,
                                               std::size_t mostTriangles = MeshAsset::mostTriangles);
/// Every picture that it needs, drawn or not.
const std::vector<std::shared_ptr<const Texture>>& picturesOf(const MeshAsset& asset);
/// A name from a file, as a kit can hold it.
std::string cleanName(const std::string& name, const char* otherwise);

/// Tight boxes round it. They are slow to find, so that waits until they are first asked for, on any thread.
const std::vector<Box>& coverOf(const MeshAsset& asset);

/// The mesh without the nodes of these names and their children.
Mesh visibleMesh(const MeshAsset& asset, const Names& hidden);

/// The bytes that kits and links store; docs/formats.md gives their layout. Textures go by their names.
std::string packMesh(const MeshAsset& asset);
using FindTexture = std::function<std::shared_ptr<const Texture>(const std::string& hash)>;
std::shared_ptr<const MeshAsset> unpackMesh(std::string_view bytes, const FindTexture& findTexture,
                                            std::size_t mostTriangles = MeshAsset::mostTriangles);

} // namespace snapyard
