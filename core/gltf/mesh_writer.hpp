#pragma once

#include "core/gltf/builder.hpp"

#include <span>

// For meshes that have no glTF of their own. Each gives the index of the mesh that it adds.
namespace snapyard::gltf {

/// A primitive for each material, with normals.
std::size_t addMesh(Builder& builder, const std::string& name, const Mesh& mesh);
/// Some of a mesh's triangles as they are: in their order, and with no normals if the mesh has none.
std::size_t addTriangles(Builder& builder, const std::string& name, const Mesh& mesh,
                         std::span<const Mesh::Triangle> triangles);
/// Positions alone, each once, for collision or navigation. There must be a triangle.
std::size_t addSurface(Builder& builder, const std::string& name, const Mesh& mesh);

} // namespace snapyard::gltf
