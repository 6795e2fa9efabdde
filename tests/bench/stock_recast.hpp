#pragma once

#include "core/map/map.hpp"
#include "core/navigation/agent.hpp"

namespace snapyard::bench {

/// The baseline: Recast's usual stages over every triangle of the map in one tile, with columns as wide as ours and
/// monotone regions, its fastest kind. Gives the tile in Detour's format.
std::vector<unsigned char> bakeWithStockRecast(const Mesh& wholeMap, const navigation::Agent& agent);

/// The paper's way to c: the share of pairs of places between which Detour finds a path.
double shareJoinedByDetour(std::vector<unsigned char> tile, const std::vector<Vec3>& places);

} // namespace snapyard::bench
