#pragma once

#include "core/base/field.hpp"
#include "core/geometry/image.hpp"
#include "core/kit/asset_store.hpp"

#include <functional>

namespace snapyard {

/// Loads the mesh file that a shape names. Where there is none, as for a link, naming a file is an error.
using MeshLoader = std::function<std::shared_ptr<const MeshAsset>(const std::string& path)>;

/// Meshes that the kit names but does not hold are taken from `store`, which also gets those that it does hold.
Kit readKit(const Field& field, const MeshLoader& loadMesh = {}, AssetStore* store = nullptr);

/// Whether a kit's JSON holds its meshes and textures, or only names them.
enum class Assets : std::uint8_t { Held, Named };
Json kitToJson(const Kit& kit, Assets assets = Assets::Held);
Json connectorToJson(const Connector& connector);

/// What `rgbText` writes.
Rgb readRgb(const Field& field);
/// An index into `connectorColorNames`.
std::uint8_t readConnectorColor(const Field& field);

Json vectorToJson(const Vec3& vector);

} // namespace snapyard
