#pragma once

#include "core/geometry/mesh.hpp"

#include <memory>

// The small meshes of overlays. Those with a heading point along +z.
namespace snapyard::web::markers {

using Shared = std::shared_ptr<const Mesh>;

const Shared& dot();
const Shared& cross();
/// A metre each way.
const Shared& cube();
const Shared& connectorPlate();
const Shared& connectorArrow();
const Shared& connectorPin();
/// A metre tall, standing on its origin. Its legs are apart from it, so that they can swing.
const Shared& figure();
const Shared& figureLeg();

} // namespace snapyard::web::markers
