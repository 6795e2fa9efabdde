#pragma once

#include "core/map/finding.hpp"
#include "core/navigation/agent.hpp"
#include "core/navigation/surface.hpp"

namespace snapyard {

/// Judges each connector as a doorway, by where it sits on its piece. `surface` is that of the piece alone.
std::vector<Finding> checkConnectors(const Piece& piece, std::uint32_t index, const navigation::Surface& surface,
                                     const navigation::Agent& agent);

} // namespace snapyard
