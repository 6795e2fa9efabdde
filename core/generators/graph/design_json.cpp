#include "core/generators/graph/design_json.hpp"

#include "core/base/error.hpp"
#include "core/base/json.hpp"
#include "core/kit/kit_json.hpp"

namespace snapyard::graph {
namespace {

/// A whole number may stand for a name.
std::string readName(const Field& field) {
  std::string name = field.json().is_number() ? std::to_string(field.integer(-1e9, 1e9)) : field.text(longestName);
  if (name.empty()) field.failExpecting("a name");
  return name;
}

std::string optionalText(const Field& object, const char* name) {
  const auto field = object.find(name);
  return field ? field->text(longestName) : "";
}

Vec2 readPoint(const Field& field) {
  const Numbers numbers = field.numbers(2, -farthest, farthest);
  return {numbers[0], numbers[1]};
}

Json toJson(const Vec2& point) { return Json::array({jsonNumber(point.x), jsonNumber(point.y)}); }

Polygon readOutline(const Field& field, const std::string& owner) {
  Polygon polygon;
  for (const Field& corner : field.items(mostCorners + 1)) polygon.push_back(readPoint(corner));
  if (polygon.size() > 1 && polygon.front() == polygon.back()) polygon.pop_back();
  if (const std::string problem = outlineProblem(polygon); !problem.empty())
    field.fail("the outline of " + owner + " " + problem);
  return polygon;
}

template <typename Read> auto readList(const Field& field, std::size_t most, Read read) {
  std::vector<decltype(read(field))> list;
  for (const Field& item : field.items(most)) list.push_back(read(item));
  return list;
}

Json toJson(double number) { return jsonNumber(number); }
Json toJson(const Node& node);
Json toJson(const Edge& edge);
Json toJson(const DoorSegment& door);
Json toJson(const Block& block);
Json toJson(const Obstacle& obstacle);

template <typename Item> Json toJson(const std::vector<Item>& items) {
  Json list = Json::array();
  for (const Item& item : items) list.push_back(toJson(item));
  return list;
}

Node readNode(const Field& field) {
  if (!field.isObject()) return {.id = readName(field)};
  static const Names known{"id",     "label", "color", "blocks", "floor", "fixed", "at",
                           "pieces", "tags",  "role",  "keys",   "exits", "data"};
  field.allowFields(known);
  Node node{.id = readName(field.require("id")), .label = optionalText(field, "label")};
  if (const auto color = field.find("color")) node.color = readRgb(*color);
  if (const auto blocks = field.find("blocks")) {
    node.blocks = readList(*blocks, mostBlocks, readName);
    if (node.blocks.empty()) blocks->failExpecting("at least one block's name");
  }
  if (const auto floor = field.find("floor")) node.floor = floor->integer(-highestFloor, highestFloor);
  if (const auto fixed = field.find("fixed")) node.fixed = readPoint(*fixed);
  if (const auto at = field.find("at")) node.at = readPoint(*at);
  if (const auto pieces = field.find("pieces")) {
    node.pieces = readList(*pieces, 4096, [](const Field& name) { return name.text(200); });
    if (node.pieces.empty()) pieces->failExpecting("at least one piece's name");
  }
  if (const auto tags = field.find("tags")) node.tags = readList(*tags, mostNames, readName);
  if (const auto role = field.find("role"))
    node.role = role->choice({"start", "goal"}) == 0 ? RoomRole::Start : RoomRole::Goal;
  if (const auto keys = field.find("keys")) node.keys = readList(*keys, mostNames, readName);
  if (const auto exits = field.find("exits")) node.exits = exits->integer(0, mostExits);
  if (const auto data = field.find("data")) {
    constexpr std::size_t longestData = 10'000;
    node.data = compactJson(data->json());
    if (node.data.size() > longestData) data->fail("it has over " + counted(longestData, "character"));
  }
  return node;
}

Json toJson(const Node& node) {
  Json json;
  json["id"] = node.id;
  if (!node.label.empty()) json["label"] = node.label;
  if (node.color) json["color"] = rgbText(*node.color);
  if (!node.blocks.empty()) json["blocks"] = node.blocks;
  if (node.floor != 0) json["floor"] = node.floor;
  if (node.fixed) json["fixed"] = toJson(*node.fixed);
  if (node.at) json["at"] = toJson(*node.at);
  if (!node.pieces.empty()) json["pieces"] = node.pieces;
  json.update(playFieldsOf(node));
  return json;
}

Edge readEdge(const Field& field) {
  if (field.isObject()) field.allowFields({"between", "type", "lock", "oneWay", "width"});
  const Field ends = field.isObject() ? field.require("between") : field;
  if (!ends.isList() || ends.json().size() < 2 || ends.json().size() > (field.isObject() ? 2 : 3))
    ends.failExpecting(field.isObject() ? "two rooms" : "two rooms, and perhaps a door type");
  const std::vector<Field> items = ends.items(3);
  Edge edge{readName(items[0]), readName(items[1]), items.size() > 2 ? readName(items[2]) : ""};
  if (edge.a == edge.b) field.fail("room " + inQuotes(edge.a) + " is joined to itself");
  if (!field.isObject()) return edge;
  if (const auto type = field.find("type")) edge.type = readName(*type);
  if (const auto lock = field.find("lock")) edge.lock = readName(*lock);
  if (const auto oneWay = field.find("oneWay")) edge.oneWay = oneWay->flag();
  if (const auto width = field.find("width")) edge.width = width->number(0.05, 100);
  return edge;
}

Json toJson(const Edge& edge) {
  Json ends = Json::array({edge.a, edge.b});
  if (!edge.isBarrier() && edge.width == 0) {
    if (!edge.type.empty()) ends.push_back(edge.type);
    return ends;
  }
  Json json;
  json["between"] = std::move(ends);
  if (!edge.type.empty()) json["type"] = edge.type;
  if (!edge.lock.empty()) json["lock"] = edge.lock;
  if (edge.oneWay) json["oneWay"] = true;
  if (edge.width > 0) json["width"] = jsonNumber(edge.width);
  return json;
}

DoorSegment readDoor(const Field& field, const Block& block) {
  if (field.isObject()) field.allowFields({"segment", "type"});
  const Field segment = field.isObject() ? field.require("segment") : field;
  const Polygon ends = readList(segment, 2, readPoint);
  if (ends.size() < 2) segment.failExpecting("the door's two ends");
  DoorSegment door{ends[0], ends[1], field.isObject() ? optionalText(field, "type") : ""};
  if (!wallHolding(block.polygon, door)) field.fail("this door does not lie on a wall of " + inQuotes(block.name));
  return door;
}

Json toJson(const DoorSegment& door) {
  Json segment = toJson(Polygon{door.from, door.to});
  if (door.type.empty()) return segment;
  Json json;
  json["segment"] = std::move(segment);
  json["type"] = door.type;
  return json;
}

Block readBlock(const Field& field) {
  static const Names known{"name",     "polygon",  "doorMargin", "doorEdges", "doors",
                           "doorType", "corridor", "weight",     "minCount",  "maxCount"};
  field.allowFields(known);
  Block block{.name = readName(field.require("name")), .doorType = optionalText(field, "doorType")};
  block.polygon = readOutline(field.require("polygon"), inQuotes(block.name));
  const auto lastWall = static_cast<double>(block.polygon.size() - 1);
  if (const auto margin = field.find("doorMargin")) block.doorMargin = margin->number(0, farthest);
  if (const auto walls = field.find("doorEdges"))
    block.doorEdges = readList(*walls, mostCorners, [&](const Field& wall) { return wall.integer(0, lastWall); });
  if (const auto doors = field.find("doors"))
    block.doors = readList(*doors, mostCorners, [&](const Field& door) { return readDoor(door, block); });
  if (const auto corridor = field.find("corridor")) block.corridor = corridor->flag();
  if (const auto weight = field.find("weight")) block.weight = weight->number(0.001, 1000);
  if (const auto most = field.find("maxCount")) block.maxCount = most->integer(0, mostRooms);
  if (const auto least = field.find("minCount")) block.minCount = least->integer(0, block.maxCount);
  return block;
}

Json toJson(const Block& block) {
  Json json;
  json["name"] = block.name;
  json["polygon"] = toJson(block.polygon);
  if (block.doorMargin > 0) json["doorMargin"] = jsonNumber(block.doorMargin);
  if (block.doorEdges) json["doorEdges"] = *block.doorEdges;
  if (block.doors) json["doors"] = toJson(*block.doors);
  if (!block.doorType.empty()) json["doorType"] = block.doorType;
  if (block.corridor) json["corridor"] = true;
  if (block.weight != 1) json["weight"] = jsonNumber(block.weight);
  if (block.minCount > 0) json["minCount"] = block.minCount;
  if (block.maxCount != Block().maxCount) json["maxCount"] = block.maxCount;
  return json;
}

Obstacle readObstacle(const Field& field) {
  if (!field.isObject()) return {readOutline(field, "this obstacle")};
  field.allowFields({"polygon", "floor"});
  Obstacle obstacle{readOutline(field.require("polygon"), "this obstacle")};
  if (const auto floor = field.find("floor")) obstacle.floor = floor->integer(-highestFloor, highestFloor);
  return obstacle;
}

Json toJson(const Obstacle& obstacle) {
  if (!obstacle.floor) return toJson(obstacle.polygon);
  Json json;
  json["polygon"] = toJson(obstacle.polygon);
  json["floor"] = *obstacle.floor;
  return json;
}

template <typename Item> std::vector<Item> atLeastOne(std::vector<Item> items, const Field& field, const char* what) {
  if (items.empty()) field.failExpecting(std::string("at least one ") + what);
  return items;
}

/// `--set` and links may leave out the brackets.
Numbers readNumbers(const Field& field, double least, double most) {
  const Json list =
      field.isText() ? within(field.path(), [&] { return parseJson("[" + field.text(1000) + "]"); }) : field.json();
  const auto read = [&](const Field& item) { return item.number(least, most); };
  return atLeastOne(readList(Field(list, field.path()), 72, read), field, "number");
}

} // namespace

Json playFieldsOf(const Node& node) {
  Json json = Json::object();
  if (!node.tags.empty()) json["tags"] = node.tags;
  if (node.role != RoomRole::None) json["role"] = node.role == RoomRole::Start ? "start" : "goal";
  if (!node.keys.empty()) json["keys"] = node.keys;
  if (node.exits > 0) json["exits"] = node.exits;
  if (!node.data.empty()) json["data"] = parseJson(node.data);
  return json;
}

std::vector<Node> readNodes(const Field& field) {
  return atLeastOne(readList(field, mostRooms, readNode), field, "room");
}
std::vector<Edge> readEdges(const Field& field) { return readList(field, mostEdges, readEdge); }
std::vector<Block> readBlocks(const Field& field) {
  return atLeastOne(readList(field, mostBlocks, readBlock), field, "block");
}
std::vector<Obstacle> readObstacles(const Field& field) { return readList(field, mostObstacles, readObstacle); }
Numbers readRotations(const Field& field) { return readNumbers(field, -360, 360); }
Numbers readScales(const Field& field) { return readNumbers(field, 0.1, 10); }

Json listToJson(const std::vector<Node>& nodes) { return toJson(nodes); }
Json listToJson(const std::vector<Edge>& edges) { return toJson(edges); }
Json listToJson(const std::vector<Block>& blocks) { return toJson(blocks); }
Json listToJson(const std::vector<Obstacle>& obstacles) { return toJson(obstacles); }
Json listToJson(const Numbers& numbers) { return toJson(numbers); }

} // namespace snapyard::graph
