#pragma once

#include "core/geometry/mesh.hpp"

namespace snapyard {

/// A double-sided sheet is a floor whichever way it was wound. This turns over those that look down, which leaves
/// their look as it is. The undersides of solids stay.
void turnDoubleSidedSheetsUp(Mesh& mesh);

} // namespace snapyard
