#pragma once

#include "core/base/field.hpp"
#include "core/geometry/box.hpp"

// A box as `center`, `size` and `yaw`.
namespace snapyard {

Box readBox(const Field& field);
Json boxToJson(const Box& box);

} // namespace snapyard
