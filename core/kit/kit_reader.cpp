#include "core/base/error.hpp"
#include "core/kit/box_json.hpp"
#include "core/kit/kit_json.hpp"
#include "core/kit/kit_size.hpp"
#include "core/kit/shape_names.hpp"

#include <algorithm>
#include <charconv>
#include <map>
#include <set>

namespace snapyard {
namespace {

constexpr double furthest = 10'000;
constexpr double smallestSize = 0.0001;
constexpr std::size_t longestName = 200;
constexpr std::size_t mostShapes = 4096;
constexpr std::size_t mostColliders = 256;
constexpr std::size_t mostConnectors = 256;
constexpr std::size_t mostTags = 64;
constexpr std::size_t mostCorners = 1024;
constexpr int mostSegments = 256;
constexpr double usualRiser = 0.25;

Vec3 readVector(const Field& field, double least) {
  const std::vector<double> numbers = field.numbers(3, least, furthest);
  return {numbers[0], numbers[1], numbers[2]};
}

double readAngle(const Field& field) { return field.number(-3600, 3600); }

/// Reads the centre and the yaw, which boxes and all shapes have.
Box readPlace(const Field& field) {
  Box box;
  if (const auto center = field.find("center")) box.center = readVector(*center, -furthest);
  if (const auto yaw = field.find("yaw")) box.yaw = readAngle(*yaw);
  return box;
}

Zone readZone(const Field& field) {
  field.allowFields({"type", "center", "size", "yaw"});
  Zone zone{readPlace(field), field.require("type").choice({"excluded", "walkable"}) == 1};
  zone.box.size = readVector(field.require("size"), smallestSize);
  return zone;
}

Polygon readOutline(const Field& field) {
  Polygon outline;
  for (const Field& corner : field.items(mostCorners)) {
    const std::vector<double> numbers = corner.numbers(2, -furthest, furthest);
    outline.emplace_back(numbers[0], numbers[1]);
  }
  if (outline.size() > 1 && outline.front() == outline.back()) outline.pop_back();
  if (outline.size() < 3) field.failExpecting("three or more corners");
  if (!isSimple(outline)) field.fail("the outline crosses or touches itself, or has no area");
  return outline;
}

Connector readConnector(const Field& field) {
  field.allowFields({"position", "heading", "pins", "color", "reserved", "facing"});
  Connector connector;
  connector.position = readVector(field.require("position"), -furthest);
  connector.heading = readAngle(field.require("heading"));
  if (const auto pins = field.find("pins")) connector.pins = pins->integer(0, 1000);
  if (const auto color = field.find("color")) connector.color = readConnectorColor(*color);
  if (const auto reserved = field.find("reserved")) connector.reserved = reserved->text(longestName);
  if (const auto facing = field.find("facing"))
    connector.facing = static_cast<Facing>(facing->choice({facingNames.begin(), facingNames.end()}));
  return connector;
}

Starter readStarter(const Field& field) {
  if (!field.isText()) return field.flag() ? Starter::Yes : Starter::No;
  if (lowerCase(field.text(longestName)) != "only") field.failExpecting("true, false or \"only\"");
  return Starter::Only;
}

Names shapeFields(ShapeType type) {
  switch (type) {
  case ShapeType::Box: return {"type", "center", "yaw", "size", "color", "taper"};
  case ShapeType::Ramp: return {"type", "center", "yaw", "size", "color"};
  case ShapeType::Stairs: return {"type", "center", "yaw", "size", "color", "steps"};
  case ShapeType::Cylinder: return {"type", "center", "yaw", "size", "color", "sides", "taper"};
  case ShapeType::Polygon: return {"type", "center", "yaw", "points", "height", "color"};
  case ShapeType::Mesh: return {"type", "center", "yaw", "file", "mesh", "scale", "hidden"};
  }
  return {};
}

class KitReader {
public:
  KitReader(const MeshLoader& loadMesh, AssetStore& store) : loadMesh_(loadMesh), store_(store) {}

  Kit read(const Field& field) {
    field.allowFields({"name", "pieces", "meshes", "textures"});
    store_.read(field);
    Kit kit;
    if (const auto name = field.find("name")) kit.name = name->text(longestName);
    for (const Field& piece : field.require("pieces").items(mostKitPieces)) kit.pieces.push_back(readPiece(piece));
    if (const std::uint64_t triangles = trianglesOf(kit); triangles > mostKitTriangles)
      field.fail("the kit's shapes come to " + std::to_string(triangles) + " triangles, and a kit may have " +
                 std::to_string(mostKitTriangles));
    return kit;
  }

private:
  using Asset = std::shared_ptr<const MeshAsset>;

  Piece readPiece(const Field& field) {
    field.allowFields({"name", "enabled", "role", "starter", "goal", "weight", "minCount", "maxCount", "shapes",
                       "colliders", "connectors", "zones", "solid", "tags", "standsFor"});
    Piece piece;
    piece.name = field.require("name").text(longestName);
    if (trim(piece.name).empty()) field.require("name").failExpecting("a name");
    if (const auto enabled = field.find("enabled")) piece.enabled = enabled->flag();
    if (const auto starter = field.find("starter")) piece.starter = readStarter(*starter);
    if (const auto role = field.find("role"))
      piece.role = static_cast<Role>(role->choice({roleNames.begin(), roleNames.end()}));
    if (const auto goal = field.find("goal")) piece.goal = goal->flag();
    if (const auto solid = field.find("solid")) piece.solid = solid->flag();
    if (const auto tags = field.find("tags"))
      for (const Field& tag : tags->items(mostTags)) piece.tags.push_back(tag.text(longestName));
    if (const auto weight = field.find("weight")) piece.weight = weight->number(0, 1e6);
    if (const auto least = field.find("minCount")) piece.minCount = least->integer(0, Piece::anyCount);
    if (const auto most = field.find("maxCount")) piece.maxCount = most->integer(piece.minCount, Piece::anyCount);
    if (const auto marker = field.find("standsFor"))
      piece.standsFor = marker->choice({"lock", "key"}) == 0 ? StandsFor::Lock : StandsFor::Key;
    if (const auto colliders = field.find("colliders"))
      for (const Field& collider : colliders->items(mostColliders)) piece.colliders.push_back(readBox(collider));
    if (const auto connectors = field.find("connectors"))
      for (const Field& connector : connectors->items(mostConnectors))
        piece.connectors.push_back(readConnector(connector));
    if (const auto shapes = field.find("shapes"))
      for (const Field& shape : shapes->items(mostShapes)) piece.shapes.push_back(readShape(shape, piece));
    if (const auto zones = field.find("zones"))
      for (const Field& zone : zones->items(mostColliders)) piece.zones.push_back(readZone(zone));
    return piece;
  }

  Shape readShape(const Field& field, const Piece& piece) {
    Shape shape;
    shape.type = static_cast<ShapeType>(field.require("type").choice(shapeTypeNames()));
    Names fields = shapeFields(shape.type);
    fields.emplace_back("shownWhile");
    field.allowFields(fields);
    shape.frame = readPlace(field);
    if (shape.type == ShapeType::Mesh) {
      shape.asset = readMesh(field);
      if (const auto hidden = field.find("hidden"))
        for (const Field& node : hidden->items(mostShapes)) shape.hidden.push_back(readNodeName(node, *shape.asset));
      if (const auto scale = field.find("scale")) shape.frame.size = readVector(*scale, smallestSize);
    } else if (shape.type == ShapeType::Polygon) {
      shape.outline = readOutline(field.require("points"));
      shape.frame.size.y = field.require("height").number(smallestSize, furthest);
    } else {
      shape.frame.size = readVector(field.require("size"), smallestSize);
    }
    if (shape.type == ShapeType::Cylinder) shape.segments = 16;
    if (shape.type == ShapeType::Stairs)
      shape.segments = std::min(static_cast<int>(std::ceil(shape.frame.size.y / usualRiser)), mostSegments);
    if (const auto steps = field.find("steps")) shape.segments = steps->integer(1, mostSegments);
    if (const auto sides = field.find("sides")) shape.segments = sides->integer(3, mostSegments);
    if (const auto taper = field.find("taper")) shape.taper = taper->number(0, 1);
    if (const auto color = field.find("color")) shape.color = readRgb(*color);
    if (const auto rules = field.find("shownWhile"))
      for (const Field& rule : rules->items(mostShapes)) shape.shownWhile.push_back(readShownWhile(rule, shape, piece));
    return shape;
  }

  ShownWhile readShownWhile(const Field& field, const Shape& shape, const Piece& piece) {
    field.allowFields(shape.asset ? Names{"connector", "is", "node"} : Names{"connector", "is"});
    const Field connector = field.require("connector");
    if (piece.connectors.empty()) connector.fail("the piece has no connectors");
    const auto node = field.find("node");
    return {static_cast<std::uint32_t>(connector.integer(0, static_cast<double>(piece.connectors.size() - 1))),
            field.require("is").choice({"joined", "free"}) == 0, node ? readNodeName(*node, *shape.asset) : ""};
  }

  std::string readNodeName(const Field& field, const MeshAsset& asset) {
    std::set<std::string>& known = nodeNames_[asset.hash];
    if (known.empty())
      for (const MeshNode& node : asset.nodes) known.insert(node.name);
    std::string name = field.text(longestName);
    if (!known.contains(name)) field.fail(unknownName("node", name, {known.begin(), known.end()}));
    return name;
  }

  Asset readMesh(const Field& shape) {
    if (const auto hash = shape.find("mesh")) {
      if (shape.find("file")) shape.fail(R"(give "file" or "mesh", not both)");
      Asset found = store_.findMesh(hash->text(longestName));
      if (!found) hash->fail("the kit's \"meshes\" holds no mesh of this name");
      return found;
    }
    const Field file = shape.require("file");
    if (!loadMesh_) file.fail("no file can be read here. `snapyard recipe` writes a recipe that holds its meshes");
    const std::string path = file.text(4096);
    Asset& asset = loaded_[path];
    if (!asset) asset = within(file.path(), [&] { return loadMesh_(path); });
    return asset;
  }

  const MeshLoader& loadMesh_;
  AssetStore& store_;
  std::map<std::string, Asset> loaded_;
  std::map<std::string, std::set<std::string>> nodeNames_;
};

} // namespace

Box readBox(const Field& field) {
  field.allowFields({"center", "size", "yaw"});
  Box box = readPlace(field);
  box.size = readVector(field.require("size"), 0);
  return box;
}

Rgb readRgb(const Field& field) {
  const std::string text = field.isText() ? field.text(longestName) : "";
  Rgb color = 0;
  const char* end = text.data() + text.size();
  if (text.size() != 7 || text[0] != '#' || std::from_chars(text.data() + 1, end, color, 16).ptr != end)
    field.failExpecting("a colour like \"#c9c2b4\"");
  return color;
}

std::uint8_t readConnectorColor(const Field& field) {
  return static_cast<std::uint8_t>(field.choice({connectorColorNames.begin(), connectorColorNames.end()}));
}

Kit readKit(const Field& field, const MeshLoader& loadMesh, AssetStore* store) {
  AssetStore own;
  return KitReader(loadMesh, store != nullptr ? *store : own).read(field);
}

} // namespace snapyard
