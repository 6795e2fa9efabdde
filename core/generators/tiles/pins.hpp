#pragma once

#include "core/generators/tiles/block_solver.hpp"

namespace snapyard::tiles {

/// With all variants of the layers that the pin says nothing of.
Demand demandOf(const Pin& pin, const Catalogue& catalogue);

/// Throws InputError.
std::vector<Pin> readPins(const Field& field);
Json pinsToJson(const std::vector<Pin>& pins);
/// Throws InputError if one names what the set does not have.
void checkPins(const std::vector<Pin>& pins, const Catalogue& catalogue);

} // namespace snapyard::tiles
