#include "core/kit/mesh_asset.hpp"

#include "core/base/bytes.hpp"
#include "core/base/encoding.hpp"
#include "core/base/hash.hpp"
#include "core/geometry/box_cover.hpp"
#include "core/geometry/image.hpp"
#include "core/geometry/sheets.hpp"
#include "core/gltf/flatten.hpp"

#include <algorithm>
#include <map>
#include <mutex>
#include <set>

namespace snapyard {
namespace {

/// A stored mesh begins with one of these.
constexpr std::uint32_t layoutOfTriangles = 1;
constexpr std::uint32_t layoutOfSource = 2;
constexpr float furthestVertex = 10'000;

struct StoredTriangle {
  std::array<std::uint32_t, 3> corners;
  Rgb color;
  std::uint32_t texture;
};

std::string hashOf(std::string_view bytes) {
  Hasher hasher;
  hasher.add(bytes);
  return hasher.hex();
}

void checkVertices(const Mesh& mesh) {
  for (const glm::vec3& position : mesh.positions)
    for (int axis = 0; axis < 3; ++axis)
      if (!(std::abs(position[axis]) <= furthestVertex))
        throw InputError("a vertex is not a number, or lies over 10 km from the origin. A smaller scale may help");
  for (const glm::vec3& normal : mesh.normals)
    if (!std::isfinite(normal.x + normal.y + normal.z)) throw InputError("a normal is not a number");
  for (const glm::vec2& uv : mesh.uvs)
    if (!std::isfinite(uv.x) || !std::isfinite(uv.y)) throw InputError("a texture coordinate is not a number");
  const auto fits = [&](std::size_t count) { return count == 0 || count == mesh.positions.size(); };
  if (!fits(mesh.uvs.size()) || !fits(mesh.normals.size()) || (mesh.uvs.empty() && !mesh.textures.empty()))
    throw InputError("the mesh's lists of vertex data differ in length");
}

void checkTriangles(const Mesh& mesh, const std::vector<MeshNode>& nodes) {
  if (mesh.triangles.empty()) throw InputError("the mesh has no triangles");
  if (mesh.triangles.size() > MeshAsset::mostTriangles)
    throw InputError("the mesh has over " + std::to_string(MeshAsset::mostTriangles) + " triangles");
  for (const Mesh::Triangle& triangle : mesh.triangles) {
    if (triangle.texture > mesh.textures.size()) throw InputError("a triangle names a texture that does not exist");
    for (const std::uint32_t corner : triangle.corners)
      if (corner >= mesh.positions.size()) throw InputError("a triangle names a vertex that does not exist");
  }
  for (const MeshNode& node : nodes)
    if (node.span.first > node.span.end || node.span.end > mesh.triangles.size())
      throw InputError("a node names triangles that do not exist");
}

/// Names are made unique, first among the nodes that have triangles.
std::vector<MeshNode> namedNodes(const std::vector<gltf::FlatScene::Node>& flat) {
  std::vector<MeshNode> nodes(flat.size());
  std::map<std::string, int> uses;
  for (const bool empties : {false, true}) {
    for (std::size_t index = 0; index < flat.size(); ++index) {
      const gltf::FlatScene::Node& own = flat[index];
      if ((own.first == own.end) != empties) continue;
      const std::string name = cleanName(own.name, "node");
      MeshNode& node = nodes[index] = {name, {own.first, own.end, own.depth}, own.index};
      while (uses[node.name]++ > 0) node.name = name + " " + std::to_string(uses[name]++);
    }
  }
  return nodes;
}

std::shared_ptr<const MeshAsset> unpackSource(ByteReader& read, const FindTexture& findTexture,
                                              std::size_t mostTriangles) {
  gltf::Source source;
  Names images;
  std::uint32_t zUp = 0;
  read(source.json, source.binary, images, source.scale, zUp);
  if (!read.atEnd() || zUp > 1 || !(source.scale >= 1e-6 && source.scale <= 1e6))
    throw InputError("the mesh is damaged");
  source.zUp = zUp == 1;
  for (const std::string& hash : images) source.images.push_back(findTexture(hash));
  return makeMeshAsset(std::move(source), mostTriangles);
}

} // namespace

struct MeshAsset::Cover {
  std::once_flag found;
  std::vector<Box> boxes;
};

std::shared_ptr<const Texture> makeTexture(std::string bytes) {
  const std::string type = mediaTypeOf(bytes);
  if (type.empty()) throw InputError("it is not a PNG, JPEG, WebP, KTX2, AVIF or DDS picture");
  const bool isPng = type == "image/png";
  std::string hash = hashOf(bytes);
  return std::make_shared<const Texture>(Texture{std::move(hash), isPng, std::move(bytes)});
}

std::shared_ptr<const MeshAsset> makeMeshAsset(Mesh mesh, std::vector<MeshNode> nodes) {
  mesh.colors.clear();
  mesh.materials.clear();
  for (Mesh::Triangle& triangle : mesh.triangles) triangle.material = 0;
  checkVertices(mesh);
  checkTriangles(mesh, nodes);
  MeshAsset asset{.mesh = std::move(mesh), .nodes = std::move(nodes), .cover = std::make_shared<MeshAsset::Cover>()};
  asset.hash = hashOf(packMesh(asset));
  return std::make_shared<const MeshAsset>(std::move(asset));
}

std::shared_ptr<const MeshAsset> makeMeshAsset(gltf::Source source, std::size_t mostTriangles) {
  gltf::FlatScene flat = gltf::flatten(source, Shape::plainColor, mostTriangles);
  MeshAsset asset{.mesh = std::move(flat.mesh),
                  .nodes = namedNodes(flat.nodes),
                  .cover = std::make_shared<MeshAsset::Cover>(),
                  .source = std::make_shared<const gltf::Source>(std::move(source)),
                  .work = flat.work};
  checkVertices(asset.mesh);
  checkTriangles(asset.mesh, asset.nodes);
  turnDoubleSidedSheetsUp(asset.mesh);
  asset.hash = hashOf(packMesh(asset));
  return std::make_shared<const MeshAsset>(std::move(asset));
}

const std::vector<std::shared_ptr<const Texture>>& picturesOf(const MeshAsset& asset) {
  return asset.source ? asset.source->images : asset.mesh.textures;
}

std::string cleanName(const std::string& name, const char* otherwise) {
  constexpr std::size_t longestName = 150;
  const std::string text = onOneLine(replaceInvalidUtf8(name));
  const std::string_view clean = trim(cutUtf8(text, longestName));
  return std::string(clean.empty() ? otherwise : clean);
}

const std::vector<Box>& coverOf(const MeshAsset& asset) {
  std::call_once(asset.cover->found, [&] { asset.cover->boxes = coverWithBoxes(asset.mesh); });
  return asset.cover->boxes;
}

Mesh visibleMesh(const MeshAsset& asset, const Names& hidden) {
  Mesh mesh = asset.mesh;
  const std::set<std::string> names(hidden.begin(), hidden.end());
  // How many hidden nodes begin at each triangle, less those that end there.
  std::vector<int> begun(mesh.triangles.size() + 1);
  for (const MeshNode& node : asset.nodes) {
    if (!names.contains(node.name)) continue;
    ++begun[node.span.first];
    --begun[node.span.end];
  }
  mesh.triangles.clear();
  int open = 0;
  for (std::size_t index = 0; index < asset.mesh.triangles.size(); ++index)
    if ((open += begun[index]) == 0) mesh.triangles.push_back(asset.mesh.triangles[index]);
  return mesh;
}

std::string packMesh(const MeshAsset& asset) {
  Names textures;
  for (const auto& texture : picturesOf(asset)) textures.push_back(texture->hash);
  ByteWriter write;
  if (const auto& source = asset.source) {
    write(layoutOfSource, source->json, source->binary, textures, source->scale, source->zUp ? 1U : 0U);
    return write.take();
  }
  std::vector<StoredTriangle> triangles;
  triangles.reserve(asset.mesh.triangles.size());
  for (const Mesh::Triangle& each : asset.mesh.triangles) triangles.push_back({each.corners, each.color, each.texture});
  Names names;
  std::vector<MeshNode::Span> spans;
  for (const MeshNode& node : asset.nodes) {
    names.push_back(node.name);
    spans.push_back(node.span);
  }
  write(layoutOfTriangles, asset.mesh.positions, asset.mesh.normals, asset.mesh.uvs, triangles, textures, names, spans);
  return write.take();
}

std::shared_ptr<const MeshAsset> unpackMesh(std::string_view bytes, const FindTexture& findTexture,
                                            std::size_t mostTriangles) {
  ByteReader read(bytes);
  std::uint32_t version = 0;
  read(version);
  if (version == layoutOfSource) return unpackSource(read, findTexture, mostTriangles);
  if (version != layoutOfTriangles) throw InputError("the mesh is damaged, or was stored by a newer Snapyard");
  Mesh mesh;
  Names textures;
  Names names;
  std::vector<MeshNode::Span> spans;
  std::vector<StoredTriangle> triangles;
  read(mesh.positions, mesh.normals, mesh.uvs, triangles, textures, names, spans);
  if (!read.atEnd() || names.size() != spans.size()) throw InputError("the mesh is damaged");
  mesh.triangles.reserve(triangles.size());
  for (const StoredTriangle& each : triangles) mesh.triangles.push_back({each.corners, each.color, each.texture});
  for (const std::string& hash : textures) mesh.textures.push_back(findTexture(hash));
  std::vector<MeshNode> nodes;
  for (std::size_t index = 0; index < names.size(); ++index) nodes.push_back({names[index], spans[index]});
  return makeMeshAsset(std::move(mesh), std::move(nodes));
}

} // namespace snapyard
