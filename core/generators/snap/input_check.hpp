#pragma once

#include "core/generators/snap/model/options.hpp"

namespace snapyard::snap {

/// Throws InputError if a list is empty or names what the kit lacks, or if the map asked for is too large.
void checkInput(const GeneratorInput& input);
/// Parts of that check. The second gives the most pieces of structure that the pass adds.
void checkLocked(const GeneratorInput& input);
std::int64_t checkPass(const GeneratorInput& input, const Pass& pass, const std::string& path);

} // namespace snapyard::snap
