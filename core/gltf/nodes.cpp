#include "core/gltf/nodes.hpp"

#include "core/base/error.hpp"
#include "core/gltf/accessor.hpp"

#include <algorithm>
#include <glm/ext/matrix_transform.hpp>
#include <glm/gtc/quaternion.hpp>
#include <glm/gtc/type_ptr.hpp>

namespace snapyard::gltf {
namespace {

constexpr std::uint32_t deepestNode = 256;

glm::dmat4 localMatrixOf(const Field& node) {
  if (node.find("matrix")) return glm::make_mat4(numbersOf(node, "matrix", std::vector<double>(16)).data());
  const std::vector<double> translation = numbersOf(node, "translation", {0, 0, 0});
  const std::vector<double> rotation = numbersOf(node, "rotation", {0, 0, 0, 1});
  const std::vector<double> scale = numbersOf(node, "scale", {1, 1, 1});
  return matrixOf(glm::make_vec3(translation.data()), glm::make_vec4(rotation.data()), glm::make_vec3(scale.data()));
}

} // namespace

NodeTree::NodeTree(const Document& document) {
  for (const Field& node : itemsOf(document.root(), "nodes")) nodes.push_back({node, nameOf(node)});
  for (std::size_t index = 0; index < nodes.size(); ++index) {
    for (const Field& reference : itemsOf(nodes[index].field, "children")) {
      Node& child = nodes[nodes[index].children.emplace_back(document.indexIn("nodes", reference))];
      if (child.parent != none) child.field.fail("it has two parents");
      child.parent = index;
    }
  }
  for (std::size_t index = 0; index < nodes.size(); ++index)
    if (nodes[index].parent == none) roots.push_back(index);
  const std::vector<std::size_t> order = below(roots);
  if (order.size() != nodes.size()) throw InputError("one of its nodes is its own ancestor");
  for (const std::size_t index : order) {
    Node& node = nodes[index];
    node.world = (node.parent == none ? glm::dmat4(1) : nodes[node.parent].world) * localMatrixOf(node.field);
    node.depth = node.parent == none ? 0 : nodes[node.parent].depth + 1;
    if (node.depth > deepestNode)
      throw InputError("its nodes are nested over " + counted(deepestNode, "level") + " deep");
  }
  for (const Field& skin : itemsOf(document.root(), "skins"))
    for (const Field& joint : itemsOf(skin, "joints")) nodes[document.indexIn("nodes", joint)].isJoint = true;

  const std::optional<Field> scene = defaultSceneOf(document);
  if (!scene) return;
  roots.clear();
  // Some exporters list a scene's inner nodes too, or one node twice.
  std::vector<bool> listed(nodes.size());
  for (const Field& reference : itemsOf(*scene, "nodes")) {
    std::size_t index = document.indexIn("nodes", reference);
    while (nodes[index].parent != none) index = nodes[index].parent;
    if (!listed[index]) roots.push_back(index);
    listed[index] = true;
  }
}

std::vector<std::size_t> NodeTree::below(const std::vector<std::size_t>& tops) const {
  std::vector<std::size_t> order;
  for (std::vector<std::size_t> waiting(tops.rbegin(), tops.rend()); !waiting.empty();) {
    const Node& node = nodes[order.emplace_back(waiting.back())];
    waiting.pop_back();
    waiting.insert(waiting.end(), node.children.rbegin(), node.children.rend());
  }
  return order;
}

std::optional<Field> defaultSceneOf(const Document& document) {
  if (document.count("scenes") == 0) return std::nullopt;
  const std::optional<Field> chosen = document.root().find("scene");
  return chosen ? document.item("scenes", *chosen) : document.item("scenes", 0);
}

glm::dmat4 matrixOf(const Vec3& translation, const glm::dvec4& rotation, const Vec3& scale) {
  const glm::dquat turn = glm::normalize(glm::dquat(rotation.w, rotation.x, rotation.y, rotation.z));
  return glm::scale(glm::translate(glm::dmat4(1), translation) * glm::mat4_cast(turn), scale);
}

std::vector<glm::dmat4> instancesOf(const Document& document, const Field& node) {
  const std::optional<Field> instancing = extensionOf(node, "EXT_mesh_gpu_instancing");
  if (!instancing) return {};
  const Field attributes = instancing->require("attributes");
  std::size_t count = 0;
  const auto read = [&](const char* name, std::size_t width) {
    const std::optional<Field> reference = attributes.find(name);
    Accessor accessor = reference ? readAccessor(document, *reference, width) : Accessor();
    count = std::max(count, accessor.count);
    return accessor;
  };
  const Accessor translations = read("TRANSLATION", 3);
  const Accessor rotations = read("ROTATION", 4);
  const Accessor scales = read("SCALE", 3);
  if (count > mostItems) attributes.fail("it has over " + counted(mostItems, "instance"));
  std::vector<glm::dmat4> instances;
  for (std::size_t index = 0; index < count; ++index) {
    const auto from = [&](const Accessor& list, const glm::dvec4& otherwise) {
      return index < list.count ? list.vectorAt(index) : otherwise;
    };
    instances.push_back(matrixOf(from(translations, {}), from(rotations, {0, 0, 0, 1}), from(scales, glm::dvec4(1))));
  }
  return instances;
}

} // namespace snapyard::gltf
