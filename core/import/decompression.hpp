#pragma once

#include "core/gltf/document.hpp"

// Each replaces what its extension has compressed with plain buffer views.
namespace snapyard {

/// EXT_meshopt_compression.
void decodeMeshopt(gltf::Document& document);
/// Whether a buffer only stands for what `decodeMeshopt` gives, and need not be read.
bool isFallback(const Field& buffer);

/// KHR_draco_mesh_compression.
void decodeDraco(gltf::Document& document);

} // namespace snapyard
