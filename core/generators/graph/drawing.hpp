#pragma once

#include "core/generators/graph/options.hpp"

namespace snapyard::graph {

/// The usual length of an edge in the editor's drawing.
inline constexpr double drawnEdge = 10;

/// Gives each node that has no `at` a place in a sketch of the graph. The lists need not fit
/// together. It takes time in the square of the nodes.
void arrange(Design& design);

} // namespace snapyard::graph
