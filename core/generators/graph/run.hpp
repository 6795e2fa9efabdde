#pragma once

#include "core/map/generator.hpp"

namespace snapyard::graph {

/// Diagnoses the input, searches for its layouts, and builds the chosen one.
std::unique_ptr<Generation> startRun(const GeneratorInput& input, Trace* trace);

} // namespace snapyard::graph
