#pragma once

#include "core/map/generator.hpp"

namespace snapyard::tiles {

std::unique_ptr<Narrator> makeNarrator(const GeneratorInput& input, const Map& map, const Trace& trace);

} // namespace snapyard::tiles
