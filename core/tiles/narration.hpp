#pragma once

#include "core/map/generator.hpp"

namespace snapyard::tiles {

std::unique_ptr<Narrator> narrate(const GeneratorInput& input, const Map& map, const Trace& trace);

} // namespace snapyard::tiles
