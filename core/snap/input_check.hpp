#pragma once

#include "core/map/generator.hpp"

namespace snapyard::snap {

/// Throws InputError if a list is empty or names what the kit lacks, or if the map asked for is too large.
void checkInput(const GeneratorInput& input);
/// That check's part for the locked pieces.
void checkLocked(const GeneratorInput& input);

} // namespace snapyard::snap
