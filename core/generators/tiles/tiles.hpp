#pragma once

#include "core/map/generator.hpp"

/// Tile worlds: Líbal, Czech Technical University in Prague, 2023.
namespace snapyard::tiles {

const Generator& generator();

} // namespace snapyard::tiles
