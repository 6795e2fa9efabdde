#pragma once

#include "core/generators/graph/diagnosis.hpp"

// Which blocks the rooms can take, whatever their places.
namespace snapyard::graph {

/// A cycle of an odd number of rooms that must differ from their neighbours, and have only two blocks between them.
std::optional<Fault> findOddRing(const Problem& problem);

/// Gives each block's least count to rooms that may have it, the least joined first. A fault if the counts cannot hold.
std::optional<Fault> assignLeastCounts(Design& design, std::int32_t seed);

} // namespace snapyard::graph
