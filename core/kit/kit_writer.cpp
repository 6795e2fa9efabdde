#include "core/base/json.hpp"
#include "core/kit/box_json.hpp"
#include "core/kit/kit_json.hpp"
#include "core/kit/shape_names.hpp"

namespace snapyard {
namespace {

void writePlace(const Box& box, Json& json) {
  json["center"] = vectorToJson(box.center);
  if (box.yaw != 0) json["yaw"] = jsonNumber(box.yaw);
}

Json shapeToJson(const Shape& shape) {
  Json json;
  json["type"] = shapeTypeNames()[static_cast<std::size_t>(shape.type)];
  writePlace(shape.frame, json);
  for (const ShownWhile& rule : shape.shownWhile) {
    Json& entry = json["shownWhile"].emplace_back();
    entry["connector"] = rule.connector;
    entry["is"] = rule.joined ? "joined" : "free";
    if (!rule.node.empty()) entry["node"] = rule.node;
  }
  if (shape.type == ShapeType::Mesh) {
    json["mesh"] = shape.asset->hash;
    if (shape.frame.size != Vec3(1)) json["scale"] = vectorToJson(shape.frame.size);
    if (!shape.hidden.empty()) json["hidden"] = shape.hidden;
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

Json pieceToJson(const Piece& piece) {
  Json json;
  json["name"] = piece.name;
  if (!piece.enabled) json["enabled"] = false;
  if (piece.starter != Starter::No) json["starter"] = piece.starter == Starter::Only ? Json("only") : Json(true);
  if (piece.role != Role::Structure) json["role"] = roleNames[static_cast<std::size_t>(piece.role)];
  if (piece.standsFor != StandsFor::Nothing) json["standsFor"] = piece.standsFor == StandsFor::Lock ? "lock" : "key";
  if (piece.goal) json["goal"] = true;
  if (!piece.solid) json["solid"] = false;
  if (piece.weight != 1) json["weight"] = jsonNumber(piece.weight);
  if (piece.minCount != 0) json["minCount"] = piece.minCount;
  if (piece.maxCount != Piece::anyCount) json["maxCount"] = piece.maxCount;
  if (!piece.tags.empty()) json["tags"] = piece.tags;
  for (const Shape& shape : piece.shapes) json["shapes"].push_back(shapeToJson(shape));
  for (const Box& collider : piece.colliders) json["colliders"].push_back(boxToJson(collider));
  for (const Connector& connector : piece.connectors) json["connectors"].push_back(connectorToJson(connector));
  for (const Zone& zone : piece.zones) {
    Json& entry = json["zones"].emplace_back();
    entry["type"] = zone.walkable ? "walkable" : "excluded";
    entry.update(boxToJson(zone.box));
  }
  return json;
}

} // namespace

Json boxToJson(const Box& box) {
  Json json;
  writePlace(box, json);
  json["size"] = vectorToJson(box.size);
  return json;
}

Json vectorToJson(const Vec3& vector) {
  return Json::array({jsonNumber(vector.x), jsonNumber(vector.y), jsonNumber(vector.z)});
}

Json connectorToJson(const Connector& connector) {
  Json json;
  json["position"] = vectorToJson(connector.position);
  json["heading"] = jsonNumber(connector.heading);
  if (connector.isVertical()) json["facing"] = facingNames[static_cast<std::size_t>(connector.facing)];
  json["pins"] = connector.pins;
  json["color"] = connectorColorNames[connector.color];
  if (!connector.reserved.empty()) json["reserved"] = connector.reserved;
  return json;
}

Json kitToJson(const Kit& kit, Assets assets) {
  Json json;
  json["name"] = kit.name;
  Json& pieces = json["pieces"] = Json::array();
  for (const Piece& piece : kit.pieces) pieces.push_back(pieceToJson(piece));
  if (AssetStore store; assets == Assets::Held) store.write(store.add(kit), json);
  return json;
}

} // namespace snapyard
