#pragma once

#include "core/generators/graph/design.hpp"

namespace snapyard::graph {

/// Leaves the design its largest connected component, the first if several are as large, and gives the rooms that it
/// took out. Every edge names rooms of the design.
std::vector<Node> keepLargestComponent(Design& design);

} // namespace snapyard::graph
