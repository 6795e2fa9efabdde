#pragma once

#include "core/assembly/builder.hpp"

namespace snapyard {

struct LoopLimits {
  /// In pieces.
  int longest = 0;
  std::int64_t mostTries = 120'000;
  /// The sockets are those of two pieces, and runs from each head for the other. Otherwise they spread evenly.
  bool aimed = false;
};

/// Looks for a short run of pieces between two of the sockets, and places it. False if it finds none.
bool bridgeTwoOf(Builder& builder, const std::vector<Socket>& sockets, const Kinds& kinds, const LoopLimits& limits);

} // namespace snapyard
