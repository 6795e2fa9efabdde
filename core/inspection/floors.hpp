#pragma once

#include "core/kit/kit.hpp"

namespace snapyard::inspection {

/// Whether most of the piece's floor is an imported mesh whose faces point down, so that nobody can stand on it.
bool floorFacesDown(const Piece& piece);

} // namespace snapyard::inspection
