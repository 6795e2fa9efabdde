#include "core/gltf/vertices.hpp"

namespace snapyard::gltf {

std::vector<glm::dmat4> jointMatricesOf(const Document& document, const NodeTree& tree, const Field& skin) {
  const std::optional<Field> reference = skin.find("inverseBindMatrices");
  const Accessor inverseBinds = reference ? readAccessor(document, *reference, 16) : Accessor();
  std::vector<glm::dmat4> matrices;
  for (const Field& joint : itemsOf(skin, "joints")) {
    glm::dmat4 inverseBind(1);
    for (int part = 0; part < 16 && matrices.size() < inverseBinds.count; ++part)
      inverseBind[part / 4][part % 4] = inverseBinds.at(matrices.size(), static_cast<std::size_t>(part));
    matrices.push_back(tree.nodes[document.indexIn("nodes", joint)].world * inverseBind);
  }
  return matrices;
}

Vertices::Vertices(const Document& document, const Field& primitive, const std::vector<double>& morphWeights,
                   const std::vector<glm::dmat4>& joints)
    : document_(document), attributes_(primitive.require("attributes")), joints_(joints) {
  const std::optional<Field> positions = attributes_.find("POSITION");
  if (!positions) return;
  positions_ = readAccessor(document, *positions, 3);
  normals_ = attribute("NORMAL", 3);
  const std::vector<Field> targets = itemsOf(primitive, "targets");
  for (std::size_t index = 0; index < std::min(targets.size(), morphWeights.size()); ++index)
    if (morphWeights[index] != 0)
      targets_.push_back(
          {morphWeights[index], listIn(targets[index], "POSITION", 3), listIn(targets[index], "NORMAL", 3)});
  while (!joints.empty()) {
    const std::string set = std::to_string(influences_.size());
    const std::pair influence(attribute("JOINTS_" + set, 4), attribute("WEIGHTS_" + set, 4));
    if (influence.first.count == 0 || influence.second.count == 0) break;
    influences_.push_back(influence);
  }
}

Accessor Vertices::listIn(const Field& lists, const std::string& name, std::size_t leastWidth) const {
  const std::optional<Field> reference = lists.find(name);
  if (!reference) return {};
  Accessor list = readAccessor(document_, *reference, leastWidth);
  if (list.count != count()) reference->fail("it differs in length from POSITION");
  return list;
}

Accessor Vertices::attribute(const std::string& name, std::size_t leastWidth) const {
  return listIn(attributes_, name, leastWidth);
}

Vec3 Vertices::positionAt(std::size_t vertex) const {
  Vec3 position = positions_.vectorAt(vertex);
  for (const Target& target : targets_)
    if (target.positions.count > 0) position += target.weight * Vec3(target.positions.vectorAt(vertex));
  return position;
}

Vec3 Vertices::normalAt(std::size_t vertex) const {
  Vec3 normal = normals_.vectorAt(vertex);
  for (const Target& target : targets_)
    if (target.normals.count > 0) normal += target.weight * Vec3(target.normals.vectorAt(vertex));
  return normal;
}

std::optional<glm::dmat4> Vertices::skinAt(std::size_t vertex) const {
  if (influences_.empty()) return std::nullopt;
  glm::dmat4 sum(0);
  double whole = 0;
  for (const auto& [joints, weights] : influences_) {
    for (std::size_t part = 0; part < 4; ++part) {
      const double joint = joints.at(vertex, part);
      const double weight = weights.at(vertex, part);
      if (!(weight > 0)) continue;
      if (!(joint >= 0 && joint < static_cast<double>(joints_.size())))
        attributes_.fail("a vertex names a joint that does not exist");
      sum += joints_[static_cast<std::size_t>(joint)] * weight;
      whole += weight;
    }
  }
  return whole > 0 ? sum / whole : joints_.front();
}

} // namespace snapyard::gltf
