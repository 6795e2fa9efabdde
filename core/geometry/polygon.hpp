#pragma once

#include "core/geometry/vectors.hpp"

#include <cstdint>
#include <vector>

namespace snapyard {

/// An outline in plan. The last corner joins the first.
using Polygon = std::vector<Vec2>;

/// Positive when the outline runs anticlockwise seen from above, so that its face points up.
double signedArea(const Polygon& polygon);
/// Whether it encloses an area and no two of its sides cross or touch, neighbours aside.
bool isSimple(const Polygon& polygon);
/// Three corner indexes for each triangle, wound as the simple polygon is.
std::vector<std::uint32_t> triangulate(const Polygon& polygon);

} // namespace snapyard
