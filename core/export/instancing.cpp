#include "core/export/instancing.hpp"

#include "core/gltf/nodes.hpp"

#include <glm/gtc/quaternion.hpp>

namespace snapyard {
namespace {

/// A node with a mesh, and where it stands in its piece.
struct StaticMesh {
  Json node;
  Vec3 translation{0};
  glm::dquat rotation{1, 0, 0, 0};
  Vec3 scale{1};
};

bool collectStaticMeshes(const gltf::Prefab& part, std::vector<StaticMesh>& meshes) {
  if (!part.skins.empty() || !part.animations.empty()) return false;
  gltf::Document document;
  document.json["nodes"] = part.nodes;
  for (const gltf::NodeTree::Node& node : gltf::NodeTree(document).nodes) {
    Json own = node.field.json();
    if (own.contains("extensions") || own.contains("camera")) return false;
    if (!own.contains("mesh")) {
      if (node.children.empty() || own.contains("extras")) return false;
      continue;
    }
    const glm::dmat3 axes(node.world);
    const Vec3 scale(glm::length(axes[0]), glm::length(axes[1]), glm::length(axes[2]));
    const glm::dmat3 turn(axes[0] / scale.x, axes[1] / scale.y, axes[2] / scale.z);
    if (!(glm::determinant(turn) > 1 - 1e-9)) return false;
    for (const char* field : {"children", "matrix", "translation", "rotation", "scale"}) own.erase(field);
    meshes.push_back({std::move(own), node.world[3], glm::normalize(glm::quat_cast(turn)), scale});
  }
  return true;
}

Json attributesFor(gltf::Builder& builder, const StaticMesh& mesh, const std::vector<Pose>& poses) {
  std::vector<glm::vec3> translations;
  std::vector<glm::vec4> rotations;
  for (const Pose& pose : poses) {
    const Turn half = Turn::ofDegrees(pose.yaw / 2);
    const glm::dquat rotation = glm::dquat(half.cos, 0, half.sin, 0) * mesh.rotation;
    translations.emplace_back(Transform(pose)(mesh.translation));
    rotations.emplace_back(rotation.x, rotation.y, rotation.z, rotation.w);
  }
  Json attributes;
  const auto add = [&](const char* name, const auto& items, std::size_t width) {
    attributes[name] =
        builder.addAccessor(gltf::Accessor::of(items, gltf::Component::Float, width), gltf::Builder::Use::Other);
  };
  add("TRANSLATION", translations, 3);
  add("ROTATION", rotations, 4);
  if (mesh.scale != Vec3(1)) add("SCALE", std::vector<glm::vec3>(poses.size(), mesh.scale), 3);
  return attributes;
}

} // namespace

bool addInstanced(gltf::Builder& builder, const std::string& name, const PieceModel& model,
                  const std::vector<Pose>& poses) {
  std::vector<StaticMesh> meshes;
  if (model.mesh) meshes.emplace_back().node["mesh"] = *model.mesh;
  for (const gltf::Prefab& part : model.parts)
    if (!collectStaticMeshes(part, meshes)) return false;
  Json group;
  group["name"] = name;
  group["extras"]["piece"] = name;
  group["extras"]["copies"] = poses.size();
  for (StaticMesh& mesh : meshes) {
    mesh.node["extensions"]["EXT_mesh_gpu_instancing"]["attributes"] = attributesFor(builder, mesh, poses);
    group["children"].push_back(builder.add("nodes", std::move(mesh.node)));
  }
  builder.scene["nodes"].push_back(builder.add("nodes", std::move(group)));
  builder.required.insert("EXT_mesh_gpu_instancing");
  return true;
}

} // namespace snapyard
