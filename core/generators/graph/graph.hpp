#pragma once

#include "core/map/generator.hpp"

/// Graph layout: Ma, Vining, Lefebvre and Sheffer, Eurographics 2014.
namespace snapyard::graph {

const Generator& generator();

} // namespace snapyard::graph
