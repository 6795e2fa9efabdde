#pragma once

#include "core/map/generator.hpp"

namespace snapyard::snap {

std::unique_ptr<Narrator> makeNarrator(const GeneratorInput& input, const Map& map, const Trace& trace);

} // namespace snapyard::snap
