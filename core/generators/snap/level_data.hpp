#pragma once

#include "core/generators/snap/model/options.hpp"

// The lists in a recipe's `snap` block. Every reader throws InputError.
namespace snapyard::snap {

inline constexpr std::size_t mostPasses = 16;
inline constexpr std::size_t mostKeepOuts = 256;
inline constexpr std::size_t mostLocked = 4096;

/// A pass with its parameters, for code that handles all parameters alike.
Settings settingsOf(const Pass& pass);

std::vector<Pass> readPasses(const Field& field);
/// A box alone counts as a list of one.
std::vector<Box> readBoxes(const Field& field, std::size_t most);
std::vector<Locked> readLocked(const Field& field);

Json passesToJson(const std::vector<Pass>& passes);
Json boxesToJson(const std::vector<Box>& boxes);
Json lockedToJson(const std::vector<Locked>& locked);

} // namespace snapyard::snap
