#pragma once

#include "core/map/map.hpp"
#include "core/navigation/agent.hpp"

namespace snapyard::bench {

/// The baseline: Recast's usual stages over every triangle of the map in one tile, with the voxels, monotone
/// regions and detail that our bake uses. Gives the number of polygons.
int bakeWithStockRecast(const Mesh& wholeMap, const navigation::Agent& agent);

} // namespace snapyard::bench
