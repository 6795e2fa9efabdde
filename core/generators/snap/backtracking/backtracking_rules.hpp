#pragma once

#include "core/map/generator.hpp"

namespace snapyard::snap {

/// Fills a plan of the whole map, and takes pieces back when a place cannot be filled. docs/snap.md gives the rules.
std::unique_ptr<Generation> startBacktrackingRules(const GeneratorInput& input, Trace* trace);

} // namespace snapyard::snap
