#include "core/import/extraction.hpp"

#include "core/gltf/conventions.hpp"
#include "core/gltf/copier.hpp"

#include <algorithm>

namespace snapyard {
namespace {

using gltf::NodeTree;

gltf::Source extract(const gltf::Document& document, const NodeTree& tree,
                     const std::function<gltf::Prefab(gltf::Copier&)>& copy) {
  gltf::Builder builder;
  gltf::Copier copier(document, tree, builder, {});
  copier.copyExtensions();
  const Field root = document.root();
  for (const char* name : {"copyright", "extras"})
    if (const auto kept = root.require("asset").find(name)) builder.top["asset"][name] = kept->json();
  if (const auto extras = root.find("extras")) builder.top["extras"] = extras->json();
  if (const auto scene = gltf::defaultSceneOf(document))
    if (const auto extras = scene->find("extras")) builder.scene["extras"] = extras->json();
  builder.scene["nodes"] = builder.place(copy(copier));
  return builder.takeSource();
}

void moveToOrigin(Json& node) {
  node.erase("translation");
  if (node.contains("matrix"))
    for (const std::size_t part : {12U, 13U, 14U}) node["matrix"][part] = 0;
}

bool hasTriangles(const gltf::Document& document, const NodeTree& tree, std::size_t top) {
  for (const std::size_t index : tree.below({top}))
    if (const auto mesh = tree.nodes[index].field.find("mesh"))
      for (const Field& primitive : gltf::itemsOf(document.item("meshes", *mesh), "primitives"))
        if (gltf::numberOf(primitive, "mode", 4) >= 4) return true;
  return false;
}

} // namespace

gltf::Source extractScene(const gltf::Document& document, const NodeTree& tree) {
  return extract(document, tree, [&](gltf::Copier& copier) { return copier.copyNodes(tree.roots); });
}

gltf::Source extractNode(const gltf::Document& document, const NodeTree& tree, std::size_t node) {
  // Its ancestors stay, for their turns and scales.
  std::set<std::size_t> line{node};
  std::set<std::size_t> omitted;
  std::size_t root = node;
  for (; tree.nodes[root].parent != NodeTree::none; root = tree.nodes[root].parent) {
    line.insert(tree.nodes[root].parent);
    for (const std::size_t sibling : tree.nodes[tree.nodes[root].parent].children)
      if (sibling != root) omitted.insert(sibling);
  }
  return extract(document, tree, [&](gltf::Copier& copier) {
    gltf::Prefab prefab = copier.copyNodes({root}, omitted);
    for (std::size_t index = 0; index < prefab.nodes.size(); ++index) {
      if (!line.contains(prefab.origins[index])) continue;
      moveToOrigin(prefab.nodes[index]);
      if (prefab.origins[index] != node)
        for (const char* name : {"mesh", "skin", "weights", "camera", "extensions"}) prefab.nodes[index].erase(name);
    }
    return prefab;
  });
}

TopNodes topNodesOf(const gltf::Document& document, const NodeTree& tree) {
  const auto isConnector = [&](std::size_t index) { return gltf::isConnector(tree.nodes[index].field); };
  TopNodes tops;
  for (const std::vector<std::size_t>* level = &tree.roots;;) {
    tops.pieces.clear();
    for (const std::size_t index : *level)
      (hasTriangles(document, tree, index) ? tops.pieces : tops.others).push_back(index);
    if (tops.pieces.size() != 1) return tops;
    const NodeTree::Node& only = tree.nodes[tops.pieces.front()];
    // An empty with connectors is one piece.
    if (only.field.find("mesh") || std::any_of(only.children.begin(), only.children.end(), isConnector)) return tops;
    level = &only.children;
  }
}

} // namespace snapyard
