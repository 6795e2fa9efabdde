#pragma once

#include "core/kit/kit.hpp"

namespace snapyard {

/// Names the mesh by its content. Throws InputError if it is empty, too large or not well formed.
std::shared_ptr<const MeshAsset> makeMeshAsset(Mesh mesh);

/// The bytes that kits and links store; docs/formats.md gives their layout.
std::string packMesh(const Mesh& mesh);
std::shared_ptr<const MeshAsset> unpackMeshAsset(std::string_view bytes);

} // namespace snapyard
