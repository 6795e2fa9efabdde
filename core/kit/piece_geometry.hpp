#pragma once

#include "core/kit/kit.hpp"

// All in the piece's own coordinates.
namespace snapyard {

/// The piece's shapes, or its colliders as boxes if it has none.
std::vector<Shape> shapesOf(const Piece& piece);
/// Those that are there while just these connectors are joined, with the nodes that are not there hidden.
std::vector<Shape> shapesWhile(const Piece& piece, const std::vector<bool>& joined);
/// The same with every connector joined, which is how a piece is seen and judged outside a map.
std::vector<Shape> shownShapesOf(const Piece& piece);
/// Whether some part of the piece appears while the connector is free, so that it needs no cap.
bool closesItself(const Piece& piece, std::uint32_t connector);
/// The piece's colliders, or boxes derived from its shapes if it has none.
std::vector<Box> collidersOf(const Piece& piece);
/// The same, worked out once.
const std::vector<Box>& collidersOf(const Kit& kit, std::uint32_t kind);
/// The height of its highest doorway, if it has one.
std::optional<double> topFloorOf(const Piece& piece);

/// Tight boxes round one shape.
std::vector<Box> boxesOf(const Shape& shape);

/// Before the shape is moved and turned.
Mesh unplacedMesh(const Shape& shape);
Mesh meshOf(const Shape& shape);
/// Of its shown shapes, with any collision proxies. `drawnPartOf` leaves those out.
Mesh meshOf(const Piece& piece);

} // namespace snapyard
