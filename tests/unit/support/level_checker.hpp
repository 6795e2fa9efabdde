#pragma once

#include "core/map/map.hpp"

// Judges a level by walking its triangles with rays. It shares no code with the generator, the navmesh or the
// inspection, and suits kits whose passages are over a metre wide.
namespace snapyard::test {

/// The first promise that the level breaks, or nothing. With `sealed`, no walk may lead off the floor.
std::string firstFlaw(const Map& map, bool sealed);

} // namespace snapyard::test
