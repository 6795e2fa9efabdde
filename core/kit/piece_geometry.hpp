#pragma once

#include "core/kit/kit.hpp"

// All in the piece's own coordinates.
namespace snapyard {

/// The piece's shapes, or its colliders as boxes if it has none.
std::vector<Shape> shapesOf(const Piece& piece);
/// The piece's colliders, or boxes derived from its shapes if it has none.
std::vector<Box> collidersOf(const Piece& piece);

/// Tight boxes round one shape.
std::vector<Box> boxesOf(const Shape& shape);

/// Before the shape is moved and turned.
Mesh unplacedMesh(const Shape& shape);
Mesh meshOf(const Shape& shape);
Mesh meshOf(const Piece& piece);

} // namespace snapyard
