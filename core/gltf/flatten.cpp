#include "core/gltf/flatten.hpp"

#include "core/base/error.hpp"
#include "core/geometry/image.hpp"
#include "core/gltf/conventions.hpp"
#include "core/gltf/materials.hpp"
#include "core/gltf/vertices.hpp"

#include <algorithm>
#include <glm/matrix.hpp>
#include <map>
#include <numeric>
#include <set>

namespace snapyard::gltf {
namespace {

constexpr std::size_t longVertexList = 1024;
constexpr std::uint64_t stepsPerTriangle = 32;

/// Three vertices for each triangle of a list, a strip or a fan. None for points and lines.
std::vector<std::uint32_t> cornersOf(const Document& document, const Field& primitive, std::size_t vertices) {
  constexpr double list = 4;
  constexpr double strip = 5;
  constexpr double fan = 6;
  const double mode = numberOf(primitive, "mode", list);
  if (vertices == 0 || (mode != list && mode != strip && mode != fan)) return {};
  const std::optional<Field> reference = primitive.find("indices");
  const Accessor stored = reference ? readAccessor(document, *reference) : Accessor{.count = vertices};
  std::vector<std::uint32_t> indexes(stored.count);
  for (std::size_t at = 0; at < indexes.size(); ++at) {
    const double index = reference ? stored.at(at) : static_cast<double>(at);
    if (!(index >= 0 && index < static_cast<double>(vertices)))
      primitive.fail("a triangle names a vertex that does not exist");
    indexes[at] = static_cast<std::uint32_t>(index);
  }
  if (mode == list) {
    indexes.resize(indexes.size() / 3 * 3);
    return indexes;
  }
  std::vector<std::uint32_t> corners;
  for (std::size_t i = 0; i + 2 < indexes.size(); ++i) {
    if (mode == fan) {
      corners.insert(corners.end(), {indexes[i + 1], indexes[i + 2], indexes[0]});
    } else {
      corners.insert(corners.end(), {indexes[i], indexes[i + 1 + i % 2], indexes[i + 2 - i % 2]});
    }
  }
  return corners;
}

/// The vertices to keep. Primitives may share one long list, of which each must not keep a whole copy; then the
/// corners are numbered anew.
std::vector<std::uint32_t> keepVertices(std::vector<std::uint32_t>& corners, std::size_t count) {
  std::vector<std::uint32_t> kept;
  if (count <= longVertexList || count <= corners.size()) {
    kept.resize(count);
    std::iota(kept.begin(), kept.end(), 0U);
    return kept;
  }
  std::map<std::uint32_t, std::uint32_t> numbers;
  for (std::uint32_t& corner : corners) {
    const auto [entry, isNew] = numbers.try_emplace(corner, kept.size());
    if (isNew) kept.push_back(corner);
    corner = entry->second;
  }
  return kept;
}

/// Out of a float's range, it is one that the mesh's check refuses.
template <int Length> glm::vec<Length, float> narrowed(const glm::vec<Length, double>& vector) {
  return glm::clamp(vector, -1e30, 1e30);
}

class Flattener {
public:
  Flattener(const Source& source, Rgb plainColor, std::size_t mostTriangles)
      : source_(source), document_(source), tree_(document_), plainColor_(plainColor), mostTriangles_(mostTriangles) {
    for (const Field& accessor : itemsOf(document_.root(), "accessors"))
      if (accessor.find("sparse") || !accessor.find("bufferView")) throw InputError("the mesh is damaged");
    for (const NodeTree::Node& node : tree_.nodes)
      if (const CollisionName name = readCollisionName(node.name); name.isProxy && node.field.find("mesh"))
        proxied_.insert(name.subject);
  }

  FlatScene run() {
    for (const std::size_t root : tree_.roots) addNode(root);
    Mesh& mesh = scene_.mesh;
    if (!mesh.normals.empty()) mesh.normals.resize(mesh.positions.size());
    if (!mesh.colors.empty()) mesh.colors.resize(mesh.positions.size(), glm::vec4(1));
    mesh.uvs.resize(mesh.textures.empty() ? 0 : mesh.positions.size());
    scene_.work = steps_ / stepsPerTriangle;
    return std::move(scene_);
  }

private:
  /// A look, and the number of its material in the mesh.
  using NumberedLook = std::pair<Look, std::uint32_t>;

  std::uint32_t triangleCount() const { return static_cast<std::uint32_t>(scene_.mesh.triangles.size()); }

  /// A few bytes can ask for any number of copies, so all the work is counted.
  void spend(std::uint64_t steps) {
    if ((steps_ += steps) > stepsPerTriangle * mostTriangles_ + mostItems)
      throw InputError("it has too many copies of its meshes, joints or morph targets");
  }

  void addNode(std::size_t index) {
    const NodeTree::Node& node = tree_.nodes[index];
    const std::size_t entry = scene_.nodes.size();
    const std::uint32_t first = triangleCount();
    scene_.nodes.push_back({node.name, static_cast<std::uint32_t>(index), node.depth, first, first});
    if (const auto mesh = node.field.find("mesh")) addMesh(node, document_.item("meshes", *mesh));
    for (const std::size_t child : node.children) addNode(child);
    scene_.nodes[entry].end = triangleCount();
    if (first == triangleCount() && (node.isJoint || isConnector(node.field)))
      scene_.nodes.erase(scene_.nodes.begin() + static_cast<std::ptrdiff_t>(entry));
  }

  void addMesh(const NodeTree::Node& node, const Field& mesh) {
    std::vector<double> weights;
    for (const Field& weight : itemsOf(node.field.find("weights") ? node.field : mesh, "weights"))
      weights.push_back(weight.number(-1e6, 1e6));
    std::vector<glm::dmat4> joints;
    if (const auto skin = node.field.find("skin"))
      joints = jointMatricesOf(document_, tree_, document_.item("skins", *skin));
    std::vector<glm::dmat4> places = instancesOf(document_, node.field);
    for (glm::dmat4& place : places) place = node.world * place;
    if (places.empty()) places.push_back(node.world);
    spend(4 * (weights.size() + joints.size() + places.size()));

    const CollisionName name = readCollisionName(node.name);
    auto collision = name.isProxy ? Material::Collision::Proxy : Material::Collision::Faces;
    if (!name.isProxy && (name.isGodots || proxied_.contains(lowerCase(node.name))))
      collision = Material::Collision::ByProxy;
    for (const Field& primitive : itemsOf(mesh, "primitives")) {
      spend(64 + 16 * itemsOf(primitive, "targets").size());
      addPrimitive(primitive, Vertices(document_, primitive, weights, joints), places, collision);
    }
  }

  const NumberedLook& lookOf(const Field& primitive, Material::Collision collision) {
    const std::optional<Field> material = primitive.find("material");
    const std::size_t index = material ? document_.indexIn("materials", *material) : NodeTree::none;
    const auto [entry, isNew] = looks_.try_emplace({index, collision});
    auto& [look, number] = entry->second;
    if (!isNew || (!material && collision == Material::Collision::Faces)) return entry->second;
    const auto numberFor = [&](std::size_t image) {
      return canDraw(*document_.images[image]) ? scene_.mesh.numberFor(document_.images[image]) : 0;
    };
    if (material) look = readLook(document_, document_.item("materials", index), numberFor);
    look.material.collision = collision;
    scene_.mesh.materials.push_back(look.material);
    number = static_cast<std::uint32_t>(scene_.mesh.materials.size());
    return entry->second;
  }

  void addPrimitive(const Field& primitive, const Vertices& vertices, const std::vector<glm::dmat4>& places,
                    Material::Collision collision) {
    std::vector<std::uint32_t> corners = cornersOf(document_, primitive, vertices.count());
    if (corners.empty()) return;
    const std::vector<std::uint32_t> kept = keepVertices(corners, vertices.count());
    Mesh& mesh = scene_.mesh;
    const std::uint64_t copies = places.size();
    if (triangleCount() + copies * (corners.size() / 3) > mostTriangles_ ||
        mesh.positions.size() + copies * kept.size() > 3 * mostTriangles_ + longVertexList)
      throw InputError("the mesh has over " + std::to_string(mostTriangles_) + " triangles");
    spend(copies * kept.size() * vertices.listCount());

    const auto& [look, material] = lookOf(primitive, collision);
    const UvMapping mapping = look.mapping.value_or(UvMapping());
    const Accessor uvs = look.mapping ? vertices.attribute("TEXCOORD_" + std::to_string(mapping.set), 2) : Accessor();
    const Accessor colors = vertices.attribute("COLOR_0", 3);
    const Rgb color = primitive.find("material") || colors.count > 0 ? look.color : plainColor_;
    for (const glm::dmat4& place : places) {
      const auto first = static_cast<std::uint32_t>(mesh.positions.size());
      addVertices(vertices, kept, place);
      if (uvs.count > 0) mesh.uvs.resize(first);
      if (colors.count > 0) mesh.colors.resize(first, glm::vec4(1));
      for (const std::uint32_t vertex : kept) {
        if (uvs.count > 0) mesh.uvs.emplace_back(narrowed(mapping.matrix * Vec3(Vec2(uvs.vectorAt(vertex)), 1)));
        if (colors.count > 0) mesh.colors.emplace_back(glm::max(glm::dvec4(0), glm::min(colors.vectorAt(vertex), 1.0)));
      }
      const bool mirrored = glm::determinant(glm::dmat3(vertices.skinAt(kept.front()).value_or(place))) < 0;
      for (std::size_t at = 0; at < corners.size(); at += 3) {
        std::array triangle{first + corners[at], first + corners[at + 1], first + corners[at + 2]};
        if (mirrored) std::swap(triangle[0], triangle[2]);
        mesh.triangles.push_back({triangle, color, uvs.count > 0 ? look.texture : 0, material});
      }
    }
  }

  void addVertices(const Vertices& vertices, const std::vector<std::uint32_t>& kept, const glm::dmat4& place) {
    Mesh& mesh = scene_.mesh;
    if (vertices.hasNormals()) mesh.normals.resize(mesh.positions.size());
    const glm::dmat3 forNormals = glm::transpose(glm::inverse(glm::dmat3(place)));
    for (const std::uint32_t vertex : kept) {
      const std::optional<glm::dmat4> skin = vertices.skinAt(vertex);
      const glm::vec3 position = narrowed((skin ? *skin : place) * glm::dvec4(vertices.positionAt(vertex), 1));
      mesh.positions.push_back(narrowed(source_.upright(position) * source_.scale));
      if (!vertices.hasNormals()) continue;
      const Vec3 normal = glm::normalize((skin ? glm::dmat3(*skin) : forNormals) * vertices.normalAt(vertex));
      mesh.normals.emplace_back(std::isfinite(glm::length(normal)) ? source_.upright(normal) : Vec3(0));
    }
  }

  const Source& source_;
  Document document_;
  NodeTree tree_;
  Rgb plainColor_;
  std::size_t mostTriangles_;
  std::uint64_t steps_ = 0;
  std::set<std::string> proxied_;
  std::map<std::pair<std::size_t, Material::Collision>, NumberedLook> looks_;
  FlatScene scene_;
};

} // namespace

FlatScene flatten(const Source& source, Rgb plainColor, std::size_t mostTriangles) {
  return Flattener(source, plainColor, mostTriangles).run();
}

} // namespace snapyard::gltf
