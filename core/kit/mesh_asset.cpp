#include "core/kit/mesh_asset.hpp"

#include "core/base/bytes.hpp"
#include "core/base/hash.hpp"

namespace snapyard {
namespace {

constexpr std::uint32_t layoutVersion = 1;
constexpr std::size_t mostTriangles = 2'000'000;
constexpr float furthestVertex = 10'000;

} // namespace

std::shared_ptr<const MeshAsset> makeMeshAsset(Mesh mesh) {
  if (mesh.triangles.empty()) throw InputError("the mesh has no triangles");
  if (mesh.triangles.size() > mostTriangles)
    throw InputError("the mesh has over " + std::to_string(mostTriangles) + " triangles");
  for (const glm::vec3& position : mesh.positions)
    for (int axis = 0; axis < 3; ++axis)
      if (!(std::abs(position[axis]) <= furthestVertex))
        throw InputError("a vertex is not a number, or lies over 10 km from the origin");
  for (const Mesh::Triangle& triangle : mesh.triangles)
    for (const std::uint32_t corner : triangle.corners)
      if (corner >= mesh.positions.size()) throw InputError("a triangle names a vertex that does not exist");
  Hasher hasher;
  hasher.add(packMesh(mesh));
  return std::make_shared<const MeshAsset>(MeshAsset{hasher.hex(), std::move(mesh)});
}

std::string packMesh(const Mesh& mesh) {
  ByteWriter write;
  write(layoutVersion, mesh.positions, mesh.triangles);
  return write.take();
}

std::shared_ptr<const MeshAsset> unpackMeshAsset(std::string_view bytes) {
  ByteReader read(bytes);
  std::uint32_t version = 0;
  read(version);
  if (version != layoutVersion) throw InputError("the mesh is damaged, or was stored by a newer Snapyard");
  Mesh mesh;
  read(mesh.positions, mesh.triangles);
  return makeMeshAsset(std::move(mesh));
}

} // namespace snapyard
