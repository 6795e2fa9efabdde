#pragma once

#include "core/generators/graph/layout.hpp"
#include "core/generators/graph/level.hpp"

namespace snapyard::graph {

/// The placed ones of `rooms`, in that order, with the doors and stairs between them.
Plan planOf(const Problem& problem, const Layout& layout, const std::vector<int>& rooms);

/// The paper's variability test: the root mean square distance between the bodies of two whole layouts, once centred.
double difference(const std::vector<Place>& first, const std::vector<Place>& second);

/// The colour of a floor whose room states none.
Rgb usualFloorColor(const Block& block, std::size_t index);

} // namespace snapyard::graph
