#pragma once

#include "core/generators/graph/design.hpp"
#include "core/map/generator.hpp"

namespace snapyard::graph {

/// Builds a connected design from the input's kit.
std::unique_ptr<Generation> startKitRun(Design design, const GeneratorInput& input, Trace* trace);

} // namespace snapyard::graph
