#pragma once

#include "core/import/import.hpp"
#include "core/import/reading.hpp"

// What an artist says with a file's nodes. docs/pieces.md describes it.
namespace snapyard {

/// Takes out the meshes that only show where a connector is, with a warning for each.
void removeConnectorMeshes(gltf::Document& document, Reading& reading);

/// Fills in the connectors, the markers and the parts that depend on joins, from the source of its asset.
void readAuthoredNodes(Imported& imported);

} // namespace snapyard
