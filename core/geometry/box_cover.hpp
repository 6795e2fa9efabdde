#pragma once

#include "core/geometry/box.hpp"
#include "core/geometry/mesh.hpp"

namespace snapyard {

/// A few axis-aligned boxes that together hold the mesh. They follow notches and steps, but not hollows: a room
/// is one box. Maps depend on the result, so it must never change.
std::vector<Box> coverWithBoxes(const Mesh& mesh);

/// Shrinks such boxes round what is left of their mesh, and drops the empty ones. It is far quicker than a new cover.
std::vector<Box> tightened(const std::vector<Box>& cover, const Mesh& rest);

} // namespace snapyard
