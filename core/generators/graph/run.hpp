#pragma once

#include "core/map/generator.hpp"

namespace snapyard::graph {

/// Proves the mission, and lays the graph out in blocks or in the pieces of its kit. If that fails, it looks for a
/// remedy.
std::unique_ptr<Generation> startRun(const GeneratorInput& input, Trace* trace);

} // namespace snapyard::graph
