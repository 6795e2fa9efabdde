#pragma once

#include "core/export/piece_models.hpp"

namespace snapyard {

/// Adds a node to the scene for each mesh of a piece, which EXT_mesh_gpu_instancing draws at all the poses.
/// False, with nothing added, if that cannot stand for the piece: it has markers, lights, skins, animations, or
/// meshes that are mirrored or sheared.
bool addInstanced(gltf::Builder& builder, const std::string& name, const PieceModel& model,
                  const std::vector<Pose>& poses);

} // namespace snapyard
