#include "core/import/losses.hpp"

#include "core/gltf/nodes.hpp"

namespace snapyard {
namespace {

std::string labelOf(const Field& item) {
  return gltf::nameOf(item).empty() ? item.path() : inQuotes(gltf::nameOf(item));
}

void warnOfRequiredExtensions(const Field& root, Reading& reading) {
  const Names understood{"EXT_mesh_gpu_instancing", "EXT_meshopt_compression", "KHR_draco_mesh_compression",
                         "KHR_lights_punctual",     "KHR_mesh_quantization",   "KHR_meshopt_compression"};
  for (const Field& item : gltf::itemsOf(root, "extensionsRequired")) {
    const std::string name = item.text(200);
    // The others change only how a surface looks, and a picture has a warning of its own.
    if (!contains(understood, name) && !name.starts_with("KHR_materials_") &&
        name.find("_texture_") == std::string::npos)
      reading.warn("the extension " + inQuotes(name) + " will be exported, but Snapyard draws the mesh without it");
  }
}

void warnOfNodes(const gltf::Document& document, Reading& reading) {
  const gltf::NodeTree tree(document);
  std::vector<bool> inScene(tree.nodes.size());
  for (const std::size_t index : tree.below(tree.roots)) inScene[index] = true;
  for (std::size_t index = 0; index < inScene.size(); ++index)
    if (const auto& node = tree.nodes[index]; !inScene[index] && node.parent == gltf::NodeTree::none && !node.isJoint)
      reading.warn("the node " + labelOf(node.field) + " was left out, as it is not in the file's default scene");
}

} // namespace

void warnOfLosses(gltf::Document& document, Reading& reading) {
  const Field root = document.root();
  warnOfRequiredExtensions(root, reading);
  warnOfNodes(document, reading);
  for (const Field& mesh : gltf::itemsOf(root, "meshes"))
    for (const Field& primitive : gltf::itemsOf(mesh, "primitives"))
      if (gltf::numberOf(primitive, "mode", 4) < 4)
        reading.warn("the points and lines of the mesh " + labelOf(mesh) + " will be exported but are not drawn");
  for (const Field& animation : gltf::itemsOf(root, "animations"))
    for (const Field& channel : gltf::itemsOf(animation, "channels"))
      if (!channel.require("target").find("node"))
        reading.warn("the parts of the animation " + labelOf(animation) + " that move no node were left out");
  for (const char* list : {"nodes", "materials"}) {
    for (std::size_t index = 0; index < document.count(list); ++index) {
      if (!gltf::extensionOf(document.item(list, index), "MSFT_lod")) continue;
      reading.warn("its lower levels of detail (MSFT_lod) were left out");
      document.json[list][index]["extensions"].erase("MSFT_lod");
    }
  }
}

} // namespace snapyard
