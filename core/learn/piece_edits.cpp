#include "core/learn/piece_edits.hpp"

#include "core/gltf/source.hpp"
#include "core/kit/mesh_asset.hpp"

#include <map>

namespace snapyard::learn {
namespace {

void forEachBox(Piece& piece, const std::function<void(Box&)>& change) {
  for (Shape& shape : piece.shapes) change(shape.frame);
  for (Box& collider : piece.colliders) change(collider);
  for (Zone& zone : piece.zones) change(zone.box);
}

} // namespace

Piece scaled(Piece piece, double factor) {
  forEachBox(piece, [&](Box& box) { box = {box.center * factor, box.size * factor, box.yaw}; });
  for (Shape& shape : piece.shapes)
    for (Vec2& corner : shape.outline) corner *= factor;
  for (Connector& connector : piece.connectors) connector.position *= factor;
  return piece;
}

Piece stoodUp(Piece piece) {
  for (Shape& shape : piece.shapes) {
    if (!shape.asset) continue;
    if (shape.asset->source) {
      gltf::Source source = *shape.asset->source;
      source.zUp = true;
      shape.asset = makeMeshAsset(std::move(source));
      continue;
    }
    Mesh mesh = shape.asset->mesh;
    for (std::vector<glm::vec3>* vectors : {&mesh.positions, &mesh.normals})
      for (glm::vec3& vector : *vectors) vector = {vector.x, vector.z, -vector.y};
    shape.asset = makeMeshAsset(std::move(mesh), shape.asset->nodes);
  }
  return piece;
}

Piece recentred(Piece piece, const Vec3& origin, double yaw) {
  const Pose pose{Turn::ofDegrees(yaw)(-origin) + 0.0, yaw};
  forEachBox(piece, [&](Box& box) { box = placed(box, pose); });
  for (Connector& connector : piece.connectors) {
    connector.position = Transform(pose)(connector.position);
    connector.heading = wrapDegrees(connector.heading + yaw);
  }
  return piece;
}

Mesh partOf(const Mesh& mesh, std::uint32_t first, std::uint32_t end) {
  Mesh part;
  std::map<std::uint32_t, std::uint32_t> numbers;
  for (std::uint32_t index = first; index < end; ++index) {
    Mesh::Triangle& triangle = part.triangles.emplace_back(mesh.triangles[index]);
    triangle.color = mesh.colorOf(triangle);
    triangle.material = 0;
    if (triangle.texture != 0) triangle.texture = part.numberFor(mesh.textures[triangle.texture - 1]);
    for (std::uint32_t& corner : triangle.corners) {
      const auto [entry, isNew] = numbers.try_emplace(corner, static_cast<std::uint32_t>(part.positions.size()));
      if (isNew) part.positions.push_back(mesh.positions[corner]);
      if (isNew && !mesh.normals.empty()) part.normals.push_back(mesh.normals[corner]);
      if (isNew && !mesh.uvs.empty()) part.uvs.push_back(mesh.uvs[corner]);
      corner = entry->second;
    }
  }
  if (part.textures.empty()) part.uvs.clear();
  return part;
}

Piece pieceOfMesh(std::string name, Mesh mesh) {
  return {.name = std::move(name), .shapes = {{.type = ShapeType::Mesh, .asset = makeMeshAsset(std::move(mesh))}}};
}

} // namespace snapyard::learn
