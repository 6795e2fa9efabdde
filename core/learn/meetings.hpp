#pragma once

#include "core/learn/example_pieces.hpp"

#include <map>

namespace snapyard::learn {

/// How the pieces of an example stand to each other.
struct Meetings {
  /// Two copies, neither a cap, whose floors meet.
  std::vector<std::pair<std::size_t, std::size_t>> joins;
  /// For each two kinds, the lesser first, how often they are joined.
  std::map<std::pair<std::size_t, std::size_t>, int> counts;
  /// Of the places for props, the share that have one.
  double propShare = 0;
};

/// Gives the example's pieces connectors where they meet, with the same pins for those that met. What closes a doorway
/// becomes a cap, what stands on a floor a prop, and the rest is switched off.
Meetings findMeetings(Example& example);

} // namespace snapyard::learn
