#include "core/kit/mesh_asset.hpp"

#include "core/base/bytes.hpp"
#include "core/base/hash.hpp"
#include "core/geometry/box_cover.hpp"

#include <algorithm>
#include <mutex>
#include <set>

namespace snapyard {
namespace {

constexpr std::uint32_t layoutVersion = 1;
constexpr float furthestVertex = 10'000;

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

} // namespace

struct MeshAsset::Cover {
  std::once_flag found;
  std::vector<Box> boxes;
};

std::shared_ptr<const Texture> makeTexture(std::string bytes) {
  const bool isPng = bytes.starts_with("\x89PNG");
  if (!isPng && !bytes.starts_with("\xff\xd8\xff")) throw InputError("it is neither a PNG nor a JPEG picture");
  std::string hash = hashOf(bytes);
  return std::make_shared<const Texture>(Texture{std::move(hash), isPng, std::move(bytes)});
}

std::shared_ptr<const MeshAsset> makeMeshAsset(Mesh mesh, std::vector<MeshNode> nodes) {
  checkVertices(mesh);
  checkTriangles(mesh, nodes);
  MeshAsset asset{.mesh = std::move(mesh), .nodes = std::move(nodes)};
  asset.hash = hashOf(packMesh(asset));
  asset.cover = std::make_shared<MeshAsset::Cover>();
  return std::make_shared<const MeshAsset>(std::move(asset));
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
  for (const auto& texture : asset.mesh.textures) textures.push_back(texture->hash);
  Names names;
  std::vector<MeshNode::Span> spans;
  for (const MeshNode& node : asset.nodes) {
    names.push_back(node.name);
    spans.push_back(node.span);
  }
  ByteWriter write;
  write(layoutVersion, asset.mesh.positions, asset.mesh.normals, asset.mesh.uvs, asset.mesh.triangles, textures, names,
        spans);
  return write.take();
}

std::shared_ptr<const MeshAsset> unpackMesh(std::string_view bytes, const FindTexture& findTexture) {
  ByteReader read(bytes);
  std::uint32_t version = 0;
  read(version);
  if (version != layoutVersion) throw InputError("the mesh is damaged, or was stored by a newer Snapyard");
  Mesh mesh;
  Names textures;
  Names names;
  std::vector<MeshNode::Span> spans;
  read(mesh.positions, mesh.normals, mesh.uvs, mesh.triangles, textures, names, spans);
  if (!read.atEnd() || names.size() != spans.size()) throw InputError("the mesh is damaged");
  for (const std::string& hash : textures) mesh.textures.push_back(findTexture(hash));
  std::vector<MeshNode> nodes;
  for (std::size_t index = 0; index < names.size(); ++index) nodes.push_back({names[index], spans[index]});
  return makeMeshAsset(std::move(mesh), std::move(nodes));
}

} // namespace snapyard
