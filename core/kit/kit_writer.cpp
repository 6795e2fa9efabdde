#include "core/base/encoding.hpp"
#include "core/base/json.hpp"
#include "core/kit/kit_json.hpp"
#include "core/kit/mesh_asset.hpp"
#include "core/kit/shape_names.hpp"

#include <cstdio>

namespace snapyard {
namespace {

void writePlace(const Box& box, Json& json) {
  json["center"] = vectorToJson(box.center);
  if (box.yaw != 0) json["yaw"] = jsonNumber(box.yaw);
}

std::string rgbText(Rgb color) {
  std::array<char, 8> text{};
  std::snprintf(text.data(), text.size(), "#%06x", color & 0xffffffU);
  return text.data();
}

Json shapeToJson(const Shape& shape, Json& meshes) {
  Json json;
  json["type"] = shapeTypeNames()[static_cast<std::size_t>(shape.type)];
  writePlace(shape.frame, json);
  if (shape.type == ShapeType::Mesh) {
    json["mesh"] = shape.asset->hash;
    if (shape.frame.size != Vec3(1)) json["scale"] = vectorToJson(shape.frame.size);
    if (!meshes.contains(shape.asset->hash)) meshes[shape.asset->hash] = toBase64(packMesh(shape.asset->mesh));
    return json;
  }
  if (shape.type == ShapeType::Polygon) {
    for (const Vec2& corner : shape.outline)
      json["points"].push_back(Json::array({jsonNumber(corner.x), jsonNumber(corner.y)}));
    json["height"] = jsonNumber(shape.frame.size.y);
  } else {
    json["size"] = vectorToJson(shape.frame.size);
  }
  if (shape.type == ShapeType::Stairs) json["steps"] = shape.segments;
  if (shape.type == ShapeType::Cylinder) json["sides"] = shape.segments;
  if (shape.taper != 0) json["taper"] = jsonNumber(shape.taper);
  if (shape.color != Shape::plainColor) json["color"] = rgbText(shape.color);
  return json;
}

Json pieceToJson(const Piece& piece, Json& meshes) {
  Json json;
  json["name"] = piece.name;
  if (piece.starter != Starter::No) json["starter"] = piece.starter == Starter::Only ? Json("only") : Json(true);
  for (const Shape& shape : piece.shapes) json["shapes"].push_back(shapeToJson(shape, meshes));
  for (const Box& collider : piece.colliders) {
    Json& entry = json["colliders"].emplace_back();
    writePlace(collider, entry);
    entry["size"] = vectorToJson(collider.size);
  }
  for (const Connector& connector : piece.connectors) {
    Json& entry = json["connectors"].emplace_back();
    entry["position"] = vectorToJson(connector.position);
    entry["heading"] = jsonNumber(connector.heading);
    entry["pins"] = connector.pins;
    entry["color"] = connectorColorNames[connector.color];
  }
  return json;
}

} // namespace

Json vectorToJson(const Vec3& vector) {
  return Json::array({jsonNumber(vector.x), jsonNumber(vector.y), jsonNumber(vector.z)});
}

Json kitToJson(const Kit& kit) {
  Json meshes = Json::object();
  Json json;
  json["name"] = kit.name;
  Json& pieces = json["pieces"] = Json::array();
  for (const Piece& piece : kit.pieces) pieces.push_back(pieceToJson(piece, meshes));
  if (!meshes.empty()) json["meshes"] = std::move(meshes);
  return json;
}

} // namespace snapyard
