#pragma once

#include "core/map/generator.hpp"

namespace snapyard {

/// Where pieces have parts that depend on their joins, this adds a variant to the map's kit for each way in which
/// they are joined, and places those. So the view, the navmesh and the exports see only plain pieces.
/// Throws InputError if the variants have more triangles than a kit may.
Map withShownParts(Map map, const Generator& generator);

} // namespace snapyard
