#include "web/editor/piece_parts.hpp"

#include "core/kit/mesh_asset.hpp"
#include "core/kit/piece_geometry.hpp"
#include "core/kit/shape_names.hpp"

namespace snapyard::web {
namespace {

/// Calls `use` with the piece's list of that kind.
template <typename AnyPiece, typename Use> auto withList(AnyPiece& piece, Part::Kind kind, Use use) {
  if (kind == Part::Kind::Shape) return use(piece.shapes);
  if (kind == Part::Kind::Zone) return use(piece.zones);
  return kind == Part::Kind::Collider ? use(piece.colliders) : use(piece.connectors);
}

template <typename AnyPiece> auto& frameOf(AnyPiece& piece, Part part) {
  if (part.kind == Part::Kind::Zone) return piece.zones[part.index].box;
  return part.kind == Part::Kind::Shape ? piece.shapes[part.index].frame : piece.colliders[part.index];
}

} // namespace

double tidy(double length) { return std::round(length * 1e4) / 1e4 + 0.0; }
Vec3 tidy(const Vec3& point) { return {tidy(point.x), tidy(point.y), tidy(point.z)}; }

double snapped(double length, double step) {
  const double unit = step > 0 ? step : 0.01;
  return tidy(std::round(length / unit) * unit);
}

std::size_t countOf(const Piece& piece, Part::Kind kind) {
  return withList(piece, kind, [](const auto& list) { return list.size(); });
}

std::string labelOf(const Piece& piece, Part part) {
  std::string name = part.kind == Part::Kind::Collider ? "collider" : "connector";
  if (part.kind == Part::Kind::Shape) name = shapeTypeNames()[static_cast<std::size_t>(piece.shapes[part.index].type)];
  if (part.kind == Part::Kind::Zone) name = piece.zones[part.index].walkable ? "walkable" : "excluded";
  return capitalised(name) + " " + std::to_string(part.index + 1);
}

Pose poseOf(const Piece& piece, Part part) {
  if (part.kind == Part::Kind::Connector)
    return {piece.connectors[part.index].position, piece.connectors[part.index].heading};
  return {frameOf(piece, part).center, frameOf(piece, part).yaw};
}

void setPose(Piece& piece, Part part, const Pose& pose) {
  const bool isConnector = part.kind == Part::Kind::Connector;
  (isConnector ? piece.connectors[part.index].position : frameOf(piece, part).center) = tidy(pose.position);
  (isConnector ? piece.connectors[part.index].heading : frameOf(piece, part).yaw) = tidy(wrapDegrees(pose.yaw));
}

Bounds extentOf(const Piece& piece, Part part) {
  if (part.kind == Part::Kind::Connector) return {};
  const Vec3& size = frameOf(piece, part).size;
  const Shape* shape = part.kind == Part::Kind::Shape ? &piece.shapes[part.index] : nullptr;
  if (shape != nullptr && shape->type == ShapeType::Polygon) return unplacedMesh(*shape).bounds();
  if (shape == nullptr || shape->type != ShapeType::Mesh) return {size * -0.5, size * 0.5};
  Bounds bounds;
  for (const Box& box : coverOf(*shape->asset))
    bounds.include(OrientedBox::of({box.center * size, box.size * size}).bounds());
  return bounds;
}

void stretch(Piece& piece, Part part, int axis, double length, double anchor) {
  const double before = extentOf(piece, part).size()[axis];
  Box& frame = frameOf(piece, part);
  const ShapeType type = part.kind == Part::Kind::Shape ? piece.shapes[part.index].type : ShapeType::Box;
  if (before <= 0 && type == ShapeType::Mesh) return;
  const double factor = before > 0 ? length / before : 1;
  if (type == ShapeType::Polygon && axis != 1) {
    for (Vec2& corner : piece.shapes[part.index].outline) corner[axis / 2] = tidy(corner[axis / 2] * factor);
  } else {
    frame.size[axis] = type == ShapeType::Mesh ? frame.size[axis] * factor : length;
  }
  Vec3 shift(0);
  shift[axis] = anchor * (1 - factor);
  frame.center = tidy(frame.center + Turn::ofDegrees(frame.yaw)(shift));
}

Part duplicate(Piece& piece, Part part) {
  const Part copy{part.kind, countOf(piece, part.kind)};
  withList(piece, part.kind, [&](auto& list) { list.push_back(list[part.index]); });
  // Beside the original, as the next tile of a floor or a wall.
  Pose pose = poseOf(piece, copy);
  pose.position +=
      Turn::ofDegrees(pose.yaw)({part.kind == Part::Kind::Connector ? 1 : extentOf(piece, copy).size().x, 0, 0});
  setPose(piece, copy, pose);
  return copy;
}

void remove(Piece& piece, Part part) {
  withList(piece, part.kind, [&](auto& list) { list.erase(list.begin() + static_cast<std::ptrdiff_t>(part.index)); });
  if (part.kind != Part::Kind::Connector) return;
  for (Shape& shape : piece.shapes) {
    std::erase_if(shape.shownWhile, [&](const ShownWhile& rule) { return rule.connector == part.index; });
    for (ShownWhile& rule : shape.shownWhile) rule.connector -= rule.connector > part.index ? 1 : 0;
  }
}

Shape newFloor() { return {.frame = {{0, -0.25, 0}, {8, 0.5, 8}}, .color = 0xe3dac8}; }

Shape newShape(ShapeType type) {
  Shape shape{.type = type, .frame = {{0, 1, 0}, {2, 2, 2}}};
  if (type == ShapeType::Ramp || type == ShapeType::Stairs) shape.frame.size.z = 4;
  if (type == ShapeType::Stairs) shape.segments = 8;
  if (type == ShapeType::Cylinder) shape.segments = 16;
  if (type == ShapeType::Polygon) {
    shape.frame = {{0, -0.25, 0}, {1, 0.5, 1}};
    shape.outline = {{-4, -4}, {4, -4}, {4, 0}, {0, 0}, {0, 4}, {-4, 4}};
    shape.color = newFloor().color;
  }
  return shape;
}

} // namespace snapyard::web
