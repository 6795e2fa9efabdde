#pragma once

#include "core/map/map.hpp"

namespace snapyard {

/// The map's own, or else one in which each lock has a key that is named by its number.
Mission missionOf(const Map& map);

/// A join that cannot always be passed: a lock, a one-way door, or both.
struct Barrier {
  std::uint32_t join = 0;
  /// An index into the map's locks.
  std::optional<std::uint32_t> lock;
  bool passesFromA = true;
  bool passesFromB = true;
};

/// The locks come first, in their order.
std::vector<Barrier> barriersOf(const Map& map);
/// For each piece, a number that it shares with those that joins lead to while every barrier is shut.
std::vector<std::uint32_t> zonesOf(const Map& map, const std::vector<Barrier>& barriers);

} // namespace snapyard
