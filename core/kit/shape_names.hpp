#pragma once

#include "core/base/text.hpp"

namespace snapyard {

/// In the order of `ShapeType`.
inline Names shapeTypeNames() { return {"box", "ramp", "stairs", "cylinder", "polygon", "mesh"}; }

} // namespace snapyard
