#pragma once

#include "core/kit/kit.hpp"

// The only places where learning makes or changes a piece's geometry.
namespace snapyard::learn {

/// About its origin, with its connectors, colliders and zones.
Piece scaled(Piece piece, double factor);
/// A piece of meshes that were modelled with Z up, stood upright.
Piece stoodUp(Piece piece);
/// Moves the point `origin` to the origin, and then turns the piece about it.
Piece recentred(Piece piece, const Vec3& origin, double yaw);

/// The triangles from `first` up to `end`.
/// With plain materials.
Mesh partOf(const Mesh& mesh, std::uint32_t first, std::uint32_t end);
Piece pieceOfMesh(std::string name, Mesh mesh);

} // namespace snapyard::learn
