// Flattens a glTF scene into one mesh, and finds its connector nodes.
#include "core/base/json.hpp"
#include "core/geometry/image.hpp"
#include "core/import/gltf_file.hpp"
#include "core/import/source_scene.hpp"
#include "core/kit/kit_json.hpp"

#include <glm/ext/matrix_transform.hpp>
#include <glm/gtc/quaternion.hpp>
#include <glm/gtc/type_ptr.hpp>
#include <numeric>

namespace snapyard {
namespace {

using gltf::itemAt;

constexpr std::uint32_t deepestNode = 256;
constexpr std::size_t longVertexList = 1024;

Mesh withoutUnusedVertices(const Mesh& mesh) {
  Mesh kept{.triangles = mesh.triangles, .textures = mesh.textures};
  std::map<std::uint32_t, std::uint32_t> numbers;
  for (Mesh::Triangle& triangle : kept.triangles) {
    for (std::uint32_t& corner : triangle.corners) {
      const auto [entry, isNew] = numbers.try_emplace(corner, kept.positions.size());
      if (isNew) kept.positions.push_back(mesh.positions[corner]);
      if (isNew && !mesh.normals.empty()) kept.normals.push_back(mesh.normals[corner]);
      if (isNew && !mesh.uvs.empty()) kept.uvs.push_back(mesh.uvs[corner]);
      corner = entry->second;
    }
  }
  return kept;
}

glm::dmat4 matrixOf(const tinygltf::Node& node) {
  if (node.matrix.size() == 16) return glm::make_mat4(node.matrix.data());
  glm::dmat4 matrix(1);
  if (node.translation.size() == 3) matrix = glm::translate(matrix, glm::make_vec3(node.translation.data()));
  if (const auto& q = node.rotation; q.size() == 4)
    matrix *= glm::mat4_cast(glm::normalize(glm::dquat(q[3], q[0], q[1], q[2])));
  if (node.scale.size() == 3) matrix = glm::scale(matrix, glm::make_vec3(node.scale.data()));
  return matrix;
}

/// Three corners for each triangle of a list, strip or fan.
std::vector<double> asTriangleList(std::vector<double> indexes, int mode) {
  if (mode == TINYGLTF_MODE_TRIANGLES) return indexes;
  std::vector<double> list;
  for (std::size_t i = 0; i + 2 < indexes.size(); ++i) {
    if (mode == TINYGLTF_MODE_TRIANGLE_FAN) {
      list.insert(list.end(), {indexes[i + 1], indexes[i + 2], indexes[0]});
    } else {
      list.insert(list.end(), {indexes[i], indexes[i + 1 + i % 2], indexes[i + 2 - i % 2]});
    }
  }
  return list;
}

Connector connectorOf(const tinygltf::Value& extras) {
  Connector connector;
  for (const std::string& key : extras.IsObject() ? extras.Keys() : Names()) {
    const tinygltf::Value& value = extras.Get(key);
    const Json json = value.IsNumber()   ? Json(value.GetNumberAsDouble())
                      : value.IsString() ? Json(value.Get<std::string>())
                                         : Json();
    if (lowerCase(key) == "pins") connector.pins = Field(json, key).integer(0, 1000);
    if (lowerCase(key) == "color" || lowerCase(key) == "colour") connector.color = readConnectorColor(Field(json, key));
  }
  return connector;
}

/// KHR_texture_transform's offset, rotation and scale.
glm::dmat3 uvMatrixOf(const tinygltf::TextureInfo& info) {
  const auto found = info.extensions.find("KHR_texture_transform");
  if (found == info.extensions.end() || !found->second.IsObject()) return glm::dmat3(1);
  const auto pair = [&](const char* name, double otherwise) {
    const tinygltf::Value& list = found->second.Get(name);
    return list.ArrayLen() == 2 ? Vec2(list.Get(0).GetNumberAsDouble(), list.Get(1).GetNumberAsDouble())
                                : Vec2(otherwise);
  };
  const double angle = found->second.Get("rotation").GetNumberAsDouble();
  const Vec2 scale = pair("scale", 1);
  return {Vec3(std::cos(angle), -std::sin(angle), 0) * scale.x, Vec3(std::sin(angle), std::cos(angle), 0) * scale.y,
          Vec3(pair("offset", 0), 1)};
}

class SceneWalker {
public:
  explicit SceneWalker(const tinygltf::Model& model) : model_(model), visited_(model.nodes.size()) {}

  SourceScene read() {
    for (const int root : roots()) addNode(root, glm::dmat4(1), 0);
    return std::move(scene_);
  }

private:
  /// With no scene, every node that has no parent.
  std::vector<int> roots() const {
    if (!model_.scenes.empty()) return itemAt(model_.scenes, std::max(model_.defaultScene, 0), "scene").nodes;
    std::vector<int> all(model_.nodes.size());
    std::iota(all.begin(), all.end(), 0);
    for (const tinygltf::Node& node : model_.nodes)
      for (const int child : node.children)
        if (child >= 0 && static_cast<std::size_t>(child) < all.size()) all[static_cast<std::size_t>(child)] = -1;
    std::erase(all, -1);
    return all;
  }

  void addNode(int index, const glm::dmat4& parent, std::uint32_t depth) {
    const tinygltf::Node& node = itemAt(model_.nodes, index, "node");
    if (visited_[static_cast<std::size_t>(index)])
      throw InputError("node " + std::to_string(index) + " has two parents, or is its own ancestor");
    if (depth > deepestNode) throw InputError("its nodes are nested over " + counted(deepestNode, "level") + " deep");
    visited_[static_cast<std::size_t>(index)] = true;
    const glm::dmat4 world = parent * matrixOf(node);
    const bool isConnector = lowerCase(node.name).starts_with("connector");
    // A node that only groups others, such as "Connectors", is not one itself.
    if (isConnector && (node.children.empty() || !lowerCase(node.name).starts_with("connectors"))) {
      scene_.markers.push_back(
          {world[3], world[2], within("the node " + inQuotes(node.name), [&] { return connectorOf(node.extras); })});
      return;
    }
    const std::size_t entry = scene_.nodes.size();
    scene_.nodes.push_back({node.name, {triangleCount(), 0, depth}});
    if (node.mesh >= 0)
      for (const tinygltf::Primitive& primitive : itemAt(model_.meshes, node.mesh, "mesh").primitives)
        addPrimitive(primitive, world);
    for (const int child : node.children) addNode(child, world, depth + 1);
    scene_.nodes[entry].span.end = triangleCount();
  }

  std::uint32_t triangleCount() const { return static_cast<std::uint32_t>(scene_.mesh.triangles.size()); }

  std::shared_ptr<const Texture> textureOf(int index) {
    const int source = index < 0 ? -1 : itemAt(model_.textures, index, "texture").source;
    if (source < 0) return nullptr;
    const tinygltf::Image& image = itemAt(model_.images, source, "image");
    const auto bytes = [&] {
      return image.image.empty() ? throw InputError("it was not found")
                                 : std::string(image.image.begin(), image.image.end());
    };
    if (!textures_.contains(source)) textures_[source] = scene_.loadTexture(image.name, bytes);
    return textures_[source];
  }

  void addPrimitive(const tinygltf::Primitive& primitive, const glm::dmat4& world) {
    if (primitive.mode < TINYGLTF_MODE_TRIANGLES || primitive.mode > TINYGLTF_MODE_TRIANGLE_FAN) {
      if (const char* warning = "its points and lines were left out"; !contains(scene_.warnings, warning))
        scene_.warnings.emplace_back(warning);
      return;
    }
    std::size_t count = 0;
    const auto attribute = [&](const std::string& name, std::size_t width) {
      const auto found = primitive.attributes.find(name);
      if (found == primitive.attributes.end()) return std::vector<double>();
      std::vector<double> values = gltf::readAccessor(model_, found->second, width);
      if (name != "POSITION" && values.size() != count * width)
        throw InputError("a mesh's " + name + " and POSITION differ in length");
      return values;
    };
    const std::vector<double> positions = attribute("POSITION", 3);
    count = positions.size() / 3;
    const tinygltf::PbrMetallicRoughness surface =
        primitive.material < 0 ? tinygltf::PbrMetallicRoughness()
                               : itemAt(model_.materials, primitive.material, "material").pbrMetallicRoughness;
    const std::vector<double> normals = attribute("NORMAL", 3);
    const std::vector<double> uvs = attribute("TEXCOORD_" + std::to_string(surface.baseColorTexture.texCoord), 2);
    const std::vector<double> colors = attribute("COLOR_0", 3);

    Mesh part;
    const bool mirrored = glm::determinant(glm::dmat3(world)) < 0;
    const glm::dmat3 normalMatrix = glm::transpose(glm::inverse(glm::dmat3(world)));
    const glm::dmat3 uvMatrix = uvMatrixOf(surface.baseColorTexture);
    for (std::size_t vertex = 0; vertex < count; ++vertex) {
      part.positions.emplace_back(world * glm::dvec4(glm::make_vec3(&positions[vertex * 3]), 1));
      if (!uvs.empty()) part.uvs.emplace_back(uvMatrix * Vec3(glm::make_vec2(&uvs[vertex * 2]), 1));
      if (normals.empty()) continue;
      const Vec3 normal = glm::normalize(normalMatrix * glm::make_vec3(&normals[vertex * 3]));
      part.normals.emplace_back(std::isfinite(glm::length(normal)) ? normal : Vec3(0));
    }

    std::vector<double> indexes(count);
    std::iota(indexes.begin(), indexes.end(), 0);
    indexes =
        asTriangleList(primitive.indices < 0 || count == 0 ? indexes : gltf::readAccessor(model_, primitive.indices, 1),
                       primitive.mode);
    const Vec3 base = primitive.material < 0 && colors.empty() ? toLinear(Shape::plainColor)
                      : surface.baseColorFactor.size() < 3     ? Vec3(1)
                                                               : glm::make_vec3(surface.baseColorFactor.data());
    const std::uint32_t texture = uvs.empty() ? 0 : part.numberFor(textureOf(surface.baseColorTexture.index));
    for (std::size_t first = 0; first + 2 < indexes.size(); first += 3) {
      Mesh::Triangle& triangle = part.triangles.emplace_back(Mesh::Triangle{{}, 0, texture});
      Vec3 tint(0);
      for (std::size_t corner = 0; corner < 3; ++corner) {
        const double index = indexes[first + (mirrored ? 2 - corner : corner)];
        if (!(index >= 0 && index < static_cast<double>(count)))
          throw InputError("a triangle names a vertex that does not exist");
        triangle.corners[corner] = static_cast<std::uint32_t>(index);
        tint += colors.empty() ? Vec3(1) : glm::make_vec3(&colors[std::size_t{triangle.corners[corner]} * 3]);
      }
      triangle.color = fromLinear(base * tint / 3.0);
    }
    // Primitives may share one long list of vertices, of which each must not keep a whole copy.
    if (count > longVertexList && count > 3 * part.triangles.size()) part = withoutUnusedVertices(part);
    scene_.mesh.append(part);
    if (triangleCount() > MeshAsset::mostTriangles || scene_.mesh.positions.size() > 3 * MeshAsset::mostTriangles)
      throw InputError("the mesh has over " + std::to_string(MeshAsset::mostTriangles) + " triangles");
  }

  const tinygltf::Model& model_;
  std::vector<bool> visited_;
  std::map<int, std::shared_ptr<const Texture>> textures_;
  SourceScene scene_;
};

} // namespace

SourceScene readGltf(const std::string& path, const ReadFile& readFile) {
  return SceneWalker(gltf::loadModel(path, readFile)).read();
}

} // namespace snapyard
