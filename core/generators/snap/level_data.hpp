#pragma once

#include "core/map/map.hpp"
#include "core/parameters/settings.hpp"

// The lists in a recipe's `snap` block. Every reader throws InputError.
namespace snapyard::snap {

inline constexpr std::size_t mostPasses = 16;
inline constexpr std::size_t mostKeepOuts = 256;
inline constexpr std::size_t mostLocked = 4096;

/// A piece that stands whatever the seed. Its connector `by` joins `on`, of an earlier one. The first has neither.
struct Locked {
  std::string piece;
  Socket on;
  std::uint32_t by = 0;
  /// How far `fixClipping` had pushed it.
  double gap = 0;

  bool operator==(const Locked&) const = default;
};

std::vector<Settings> readPasses(const Field& field);
/// A box alone counts as a list of one.
std::vector<Box> readBoxes(const Field& field, std::size_t most);
std::vector<Locked> readLocked(const Field& field);

Json passesToJson(const std::vector<Settings>& passes);
Json boxesToJson(const std::vector<Box>& boxes);
Json lockedToJson(const std::vector<Locked>& locked);

std::vector<Settings> passesOf(const Settings& settings);
/// `name` is "bounds" or "keepOut".
std::vector<Box> boxesOf(const Settings& settings, std::string_view name);
std::vector<Locked> lockedOf(const Settings& settings);

} // namespace snapyard::snap
