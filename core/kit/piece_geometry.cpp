#include "core/kit/piece_geometry.hpp"

#include "core/geometry/solids.hpp"

namespace snapyard {
namespace {

/// Before the shape is moved and turned.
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
  Mesh scaled = shape.asset->mesh;
  for (glm::vec3& position : scaled.positions) position = Vec3(position) * size;
  return scaled;
}

Box boxAround(const Shape& shape) {
  if (shape.type != ShapeType::Polygon && shape.type != ShapeType::Mesh) return shape.frame;
  const Bounds bounds = unplacedMesh(shape).bounds();
  return placed({bounds.center(), bounds.size()}, {shape.frame.center, shape.frame.yaw});
}

} // namespace

std::vector<Shape> shapesOf(const Piece& piece) {
  std::vector<Shape> shapes = piece.shapes;
  if (shapes.empty())
    for (const Box& collider : piece.colliders) shapes.push_back({.frame = collider});
  return shapes;
}

std::vector<Box> collidersOf(const Piece& piece) {
  std::vector<Box> colliders = piece.colliders;
  if (colliders.empty())
    for (const Shape& shape : piece.shapes) colliders.push_back(boxAround(shape));
  return colliders;
}

Mesh meshOf(const Shape& shape) {
  Mesh mesh;
  mesh.append(unplacedMesh(shape), Transform({shape.frame.center, shape.frame.yaw}));
  return mesh;
}

Mesh meshOf(const Piece& piece) {
  Mesh mesh;
  for (const Shape& shape : shapesOf(piece)) mesh.append(meshOf(shape));
  return mesh;
}

} // namespace snapyard
