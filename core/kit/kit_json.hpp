#pragma once

#include "core/base/field.hpp"
#include "core/kit/kit.hpp"

#include <functional>

namespace snapyard {

/// Loads the mesh file that a shape names. Where there is none, as for a link, naming a file is an error.
using MeshLoader = std::function<std::shared_ptr<const MeshAsset>(const std::string& path)>;

Kit readKit(const Field& field, const MeshLoader& loadMesh = {});
/// Self-contained: it holds its meshes.
Json kitToJson(const Kit& kit);

Json vectorToJson(const Vec3& vector);

} // namespace snapyard
