// How a hierarchy of nodes is copied, with the skins and animations that refer into it.
#include "core/gltf/conventions.hpp"
#include "core/gltf/copier.hpp"

namespace snapyard::gltf {

/// A skin's joints may lie under another root than its mesh.
std::vector<std::size_t> Copier::withJoints(std::vector<std::size_t> roots) const {
  std::set<std::size_t> known(roots.begin(), roots.end());
  std::set<std::size_t> skins;
  for (std::size_t done = 0; done < roots.size() && document_.count("skins") > 0; ++done) {
    for (const std::size_t index : tree_.below({roots[done]})) {
      const std::optional<Field> skin = tree_.nodes[index].field.find("skin");
      if (!skin || !skins.insert(document_.indexIn("skins", *skin)).second) continue;
      for (const Field& joint : itemsOf(document_.item("skins", *skin), "joints")) {
        std::size_t root = document_.indexIn("nodes", joint);
        while (tree_.nodes[root].parent != NodeTree::none) root = tree_.nodes[root].parent;
        if (known.insert(root).second) roots.push_back(root);
      }
    }
  }
  return roots;
}

Prefab Copier::copyNodes(const std::vector<std::size_t>& roots, const std::set<std::size_t>& omitted) {
  const std::vector<std::size_t> order = tree_.below(withJoints(roots));
  std::set<std::size_t> hidden;
  std::set<std::size_t> skins;
  for (const std::size_t index : order) {
    const NodeTree::Node& node = tree_.nodes[index];
    if (omitted.contains(index) || hidden.contains(node.parent))
      hidden.insert(index);
    else if (const auto skin = node.field.find("skin"))
      skins.insert(document_.indexIn("skins", *skin));
  }
  // A hidden joint stays as an empty while a mesh hangs on it.
  std::set<std::size_t> bones;
  for (const std::size_t skin : skins)
    for (const Field& joint : itemsOf(document_.item("skins", skin), "joints"))
      for (std::size_t bone = document_.indexIn("nodes", joint); hidden.contains(bone) && bones.insert(bone).second;)
        bone = tree_.nodes[bone].parent;

  Prefab prefab;
  Numbers numbers;
  for (const std::size_t index : order) {
    if (hidden.contains(index) && !bones.contains(index)) continue;
    const NodeTree::Node& node = tree_.nodes[index];
    Json own = node.field.json();
    for (const char* name : {"children", "skin"}) own.erase(name);
    if (hidden.contains(index))
      for (const char* name : {"mesh", "weights", "camera", "extensions"}) own.erase(name);
    const bool isInvisible = options_.hidesProxies && own.contains("mesh") && readCollisionName(node.name).isProxy;
    if (isInvisible) own.erase("mesh");
    const std::size_t number = numbers[index] = prefab.nodes.size();
    prefab.nodes.push_back(relinked(Field(own, node.field.path()), "nodes"));
    if (isInvisible) prefab.nodes.back()["mesh"] = copyInvisibly(document_.item("meshes", node.field.require("mesh")));
    prefab.origins.push_back(index);
    if (node.parent == NodeTree::none)
      prefab.roots.push_back(number);
    else
      prefab.nodes[numbers.at(node.parent)]["children"].push_back(number);
  }
  Numbers skinNumbers;
  for (const std::size_t skin : skins) {
    skinNumbers[skin] = prefab.skins.size();
    prefab.skins.push_back(copySkin(document_.item("skins", skin), numbers));
  }
  for (const auto& [index, number] : numbers)
    if (const auto skin = tree_.nodes[index].field.find("skin"); skin && !hidden.contains(index))
      prefab.nodes[number]["skin"] = skinNumbers.at(document_.indexIn("skins", *skin));
  copyAnimations(numbers, prefab);
  return prefab;
}

std::size_t Copier::copyInvisibly(const Field& mesh) {
  const std::size_t material =
      builder_.addOnce("materials", parseJson(R"({"name": "Collision proxy", "alphaMode": "MASK",
      "pbrMetallicRoughness": {"baseColorFactor": [0, 0, 0, 0]}})"));
  Json bare = mesh.json();
  for (Json& primitive : bare["primitives"])
    for (const char* name : {"material", "extensions"}) primitive.erase(name);
  Json own = relinked(Field(bare, mesh.path()), "meshes");
  for (Json& primitive : own["primitives"]) primitive["material"] = material;
  return builder_.addOnce("meshes", std::move(own));
}

Json Copier::copySkin(const Field& skin, const Numbers& numbers) {
  Json own = skin.json();
  own["joints"] = Json::array();
  for (const Field& joint : itemsOf(skin, "joints"))
    own["joints"].push_back(numbers.at(document_.indexIn("nodes", joint)));
  own.erase("skeleton");
  if (const auto skeleton = skin.find("skeleton"))
    if (const auto number = numbers.find(document_.indexIn("nodes", *skeleton)); number != numbers.end())
      own["skeleton"] = number->second;
  if (const auto matrices = skin.find("inverseBindMatrices"))
    own["inverseBindMatrices"] = copyAccessor(*matrices, Builder::Use::Other);
  return own;
}

void Copier::copyAnimations(const Numbers& numbers, Prefab& prefab) {
  for (const Field& animation : itemsOf(document_.root(), "animations")) {
    const std::vector<Field> samplers = itemsOf(animation, "samplers");
    Json keptChannels = Json::array();
    Json keptSamplers = Json::array();
    for (const Field& channel : itemsOf(animation, "channels")) {
      const std::optional<Field> node = channel.require("target").find("node");
      const auto number = node ? numbers.find(document_.indexIn("nodes", *node)) : numbers.end();
      if (number == numbers.end()) continue;
      const Field& sampler = samplers[static_cast<std::size_t>(
          channel.require("sampler").integer(0, static_cast<double>(samplers.size()) - 1))];
      const std::size_t input = copyAccessor(sampler.require("input"), Builder::Use::Times);
      const std::size_t output = copyAccessor(sampler.require("output"), Builder::Use::Other);
      Json& ownChannel = keptChannels.emplace_back(channel.json());
      ownChannel["target"]["node"] = number->second;
      ownChannel["sampler"] = keptSamplers.size();
      Json& ownSampler = keptSamplers.emplace_back(sampler.json());
      ownSampler["input"] = input;
      ownSampler["output"] = output;
    }
    if (keptChannels.empty()) continue;
    Json& own = prefab.animations.emplace_back(animation.json());
    own["channels"] = std::move(keptChannels);
    own["samplers"] = std::move(keptSamplers);
  }
}

} // namespace snapyard::gltf
