#include "core/kit/piece_geometry.hpp"

#include "core/geometry/box_cover.hpp"
#include "core/geometry/solids.hpp"
#include "core/kit/mesh_asset.hpp"

#include <algorithm>

namespace snapyard {
namespace {

/// Past this many, the shapes' own boxes are covered in turn by fewer.
constexpr std::size_t mostDerivedColliders = 24;

bool holds(const Box& outer, const Box& inner) {
  const Transform frame({outer.center, outer.yaw});
  const Bounds reach = OrientedBox::of({frame.toLocal(inner.center), inner.size, inner.yaw - outer.yaw}).bounds();
  const Vec3 excess = glm::max(reach.high, -reach.low) - outer.size * 0.5;
  return std::max({excess.x, excess.y, excess.z}) < 1e-9;
}

} // namespace

Mesh unplacedMesh(const Shape& shape) {
  const Vec3& size = shape.frame.size;
  switch (shape.type) {
  case ShapeType::Box: return boxMesh(size, shape.color, shape.taper);
  case ShapeType::Ramp: return rampMesh(size, shape.color);
  case ShapeType::Stairs: return stairsMesh(size, shape.segments, shape.color);
  case ShapeType::Cylinder: return cylinderMesh(size, shape.segments, shape.color, shape.taper);
  case ShapeType::Polygon: return prismMesh(shape.outline, size.y, shape.color);
  case ShapeType::Mesh: break;
  }
  Mesh scaled = visibleMesh(*shape.asset, shape.hidden);
  for (glm::vec3& position : scaled.positions) position = Vec3(position) * size;
  for (glm::vec3& normal : scaled.normals) normal = Vec3(normal) / size;
  return scaled;
}

std::vector<Box> boxesOf(const Shape& shape) {
  if (shape.type != ShapeType::Polygon && shape.type != ShapeType::Mesh) return {shape.frame};
  const bool isMesh = shape.type == ShapeType::Mesh;
  const Vec3 scale = isMesh ? shape.frame.size : Vec3(1);
  std::vector<Box> boxes = isMesh ? shape.asset->cover : coverWithBoxes(unplacedMesh(shape));
  if (!shape.hidden.empty()) boxes = tightened(boxes, visibleMesh(*shape.asset, shape.hidden));
  for (Box& box : boxes) box = placed({box.center * scale, box.size * scale}, {shape.frame.center, shape.frame.yaw});
  return boxes;
}

std::vector<Shape> shapesOf(const Piece& piece) {
  std::vector<Shape> shapes = piece.shapes;
  if (shapes.empty())
    for (const Box& collider : piece.colliders) shapes.push_back({.frame = collider});
  return shapes;
}

std::vector<Box> collidersOf(const Piece& piece) {
  if (!piece.colliders.empty()) return piece.colliders;
  std::vector<Box> boxes;
  for (const Shape& shape : piece.shapes) {
    for (const Box& box : boxesOf(shape)) {
      if (std::any_of(boxes.begin(), boxes.end(), [&](const Box& other) { return holds(other, box); })) continue;
      std::erase_if(boxes, [&](const Box& other) { return holds(box, other); });
      boxes.push_back(box);
    }
  }
  return boxes.size() > mostDerivedColliders ? coverWithBoxes(meshOf(Piece{.colliders = boxes})) : boxes;
}

Mesh meshOf(const Shape& shape) {
  Mesh mesh;
  mesh.append(unplacedMesh(shape), Transform({shape.frame.center, shape.frame.yaw}));
  return mesh;
}

Mesh meshOf(const Piece& piece) {
  Mesh mesh;
  for (const Shape& shape : shapesOf(piece))
    mesh.append(unplacedMesh(shape), Transform({shape.frame.center, shape.frame.yaw}));
  return mesh;
}

} // namespace snapyard
