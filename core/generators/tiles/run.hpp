#pragma once

#include "core/map/generator.hpp"

namespace snapyard::tiles {

/// Sets the pins, fills the region with the chosen solver, and finds the path.
std::unique_ptr<Generation> startRun(const GeneratorInput& input, Trace* trace);

} // namespace snapyard::tiles
