#include "core/kit/piece_geometry.hpp"

#include "core/geometry/box_cover.hpp"
#include "core/geometry/solids.hpp"
#include "core/kit/mesh_asset.hpp"

#include <algorithm>
#include <utility>

namespace snapyard {
namespace {

/// Past this many, the shapes' own boxes are covered in turn by fewer.
constexpr std::size_t mostDerivedColliders = 24;
/// Each box is compared with all that are kept, so past this many none is dropped for lying in another.
constexpr std::size_t mostWeeded = 256;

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
  std::vector<Box> boxes = isMesh ? coverOf(*shape.asset) : coverWithBoxes(unplacedMesh(shape));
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

std::vector<Shape> shapesWhile(const Piece& piece, const std::vector<bool>& joined) {
  std::vector<Shape> shown;
  for (Shape& shape : shapesOf(piece)) {
    bool isThere = true;
    for (const ShownWhile& rule : std::exchange(shape.shownWhile, {})) {
      if (joined.at(rule.connector) == rule.joined) continue;
      isThere = isThere && !rule.node.empty();
      shape.hidden.push_back(rule.node);
    }
    if (isThere) shown.push_back(std::move(shape));
  }
  return shown;
}

std::vector<Shape> shownShapesOf(const Piece& piece) {
  return shapesWhile(piece, std::vector<bool>(piece.connectors.size(), true));
}

bool closesItself(const Piece& piece, std::uint32_t connector) {
  const auto closes = [&](const ShownWhile& rule) { return rule.connector == connector && !rule.joined; };
  return std::any_of(piece.shapes.begin(), piece.shapes.end(), [&](const Shape& shape) {
    return std::any_of(shape.shownWhile.begin(), shape.shownWhile.end(), closes);
  });
}

std::optional<double> topFloorOf(const Piece& piece) {
  std::optional<double> floor;
  for (const Connector& connector : piece.connectors)
    if (connector.reserved.empty() && connector.facing != Facing::Up)
      floor = std::max(floor.value_or(connector.position.y), connector.position.y);
  return floor;
}

std::vector<Box> collidersOf(const Piece& piece) {
  if (!piece.colliders.empty()) return piece.colliders;
  constexpr double slack = 1e-9;
  std::vector<std::pair<Box, OrientedBox>> kept;
  for (const Shape& shape : piece.shapes) {
    for (const Box& box : boxesOf(shape)) {
      const OrientedBox own = OrientedBox::of(box);
      if (kept.size() < mostWeeded) {
        if (std::any_of(kept.begin(), kept.end(), [&](const auto& other) { return holds(other.second, own, slack); }))
          continue;
        std::erase_if(kept, [&](const auto& other) { return holds(own, other.second, slack); });
      }
      kept.emplace_back(box, own);
    }
  }
  std::vector<Box> boxes;
  boxes.reserve(kept.size());
  for (const auto& entry : kept) boxes.push_back(entry.first);
  return boxes.size() > mostDerivedColliders ? coverWithBoxes(meshOf(Piece{.colliders = boxes})) : boxes;
}

const std::vector<Box>& collidersOf(const Kit& kit, std::uint32_t kind) {
  return kit.derived.at<std::vector<Box>>(kind, [&] { return collidersOf(kit.pieces[kind]); });
}

Mesh meshOf(const Shape& shape) {
  Mesh mesh;
  mesh.append(unplacedMesh(shape), Transform({shape.frame.center, shape.frame.yaw}));
  return mesh;
}

Mesh meshOf(const Piece& piece) {
  Mesh mesh;
  for (const Shape& shape : shownShapesOf(piece))
    mesh.append(unplacedMesh(shape), Transform({shape.frame.center, shape.frame.yaw}));
  return mesh;
}

} // namespace snapyard
