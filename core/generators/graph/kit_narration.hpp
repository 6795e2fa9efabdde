#pragma once

#include "core/map/narrator.hpp"

namespace snapyard::graph {

std::unique_ptr<Narrator> makeKitNarrator(const Map& map, const Trace& trace);

} // namespace snapyard::graph
