#pragma once

#include "core/map/generator.hpp"

namespace snapyard::snap {

/// Algorithm 1, as the authors' prototype runs it. docs/snap.md lists where that differs from the paper's text.
std::unique_ptr<Generation> startPublishedRules(const GeneratorInput& input, Trace* trace);

} // namespace snapyard::snap
