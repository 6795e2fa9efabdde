#pragma once

#include "web/editor/piece_parts.hpp"

// What a click on a piece means.
namespace snapyard::web {

/// The shape that the ray meets first or, with `colliders`, the collider.
std::optional<Part> pickPart(const Piece& piece, const Ray& ray, bool colliders);

/// A connector that faces outwards: on the wall that the ray meets, or on the nearest outer edge of that floor.
/// It keeps to the middle of an edge when near it, and otherwise to steps of `snap`.
std::optional<Connector> connectorAt(const Piece& piece, const Ray& ray, double snap);

} // namespace snapyard::web
