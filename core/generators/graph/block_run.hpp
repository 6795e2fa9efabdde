#pragma once

#include "core/generators/graph/design.hpp"
#include "core/map/generator.hpp"

namespace snapyard::graph {

/// Diagnoses a connected design, searches for its layouts of blocks, and builds the chosen one.
std::unique_ptr<Generation> startBlockRun(Design design, const GeneratorInput& input, Trace* trace);

} // namespace snapyard::graph
