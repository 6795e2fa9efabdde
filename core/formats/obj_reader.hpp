#pragma once

#include "core/geometry/mesh.hpp"

#include <string_view>

namespace snapyard {

/// The faces of a Wavefront OBJ file. Throws InputError.
Mesh readObj(std::string_view bytes);

} // namespace snapyard
