// Binary glTF 2.0. docs/formats.md describes the nodes and their extras.
#include "core/base/error.hpp"
#include "core/export/instancing.hpp"
#include "core/export/writers.hpp"
#include "core/gltf/mesh_writer.hpp"
#include "core/kit/kit_json.hpp"
#include "core/map/json_writer.hpp"
#include "core/map/mission.hpp"

#include <algorithm>

namespace snapyard {
namespace {

/// Below the pieces' own.
constexpr std::uint64_t mostInnerNodes = 2'000'000;

Json socketToJson(const Socket& socket) { return Json::array({socket.piece, socket.connector}); }

Json sceneExtrasOf(const Map& map) {
  Json extras;
  extras["hash"] = hashOf(map);
  extras["joins"] = Json::array();
  for (const Join& join : map.joins) {
    Json& entry = extras["joins"].emplace_back();
    entry["a"] = socketToJson(join.a);
    entry["b"] = socketToJson(join.b);
  }
  if (map.details) {
    JsonWriter fields;
    map.details->writeJson(map, fields);
    extras.update(parseJson(fields.finish()));
  }
  return extras;
}

class GlbWriter {
public:
  GlbWriter(const Map& map, const ExportOptions& options)
      : map_(map), options_(options), models_(*map.kit, builder_, options.engine) {
    for (const Join& join : map.joins) {
      partners_[join.a] = join.b;
      partners_[join.b] = join.a;
    }
  }

  ExportedFile write(const Mesh* navmesh, const std::string& fileName) {
    builder_.scene["extras"] = sceneExtrasOf(map_);
    const std::set<std::uint32_t> instanced = options_.instancing ? addInstancedKinds() : std::set<std::uint32_t>();
    for (std::uint32_t index = 0; index < map_.pieces.size(); ++index)
      if (!instanced.contains(map_.pieces[index].kind))
        addRoot(nodeName(map_, index), map_.pieces[index].pose, pieceExtrasOf(index), map_.pieces[index].kind);
    addMarkers();
    if (navmesh != nullptr) addNavmesh(*navmesh);
    // Last, so that the roots keep the first numbers, and their names where a reader numbers those that repeat.
    std::uint64_t innerNodes = 0;
    for (const auto& [node, kind] : toFill_) innerNodes += models_.of(kind).nodeCount();
    if (innerNodes > mostInnerNodes)
      throw InputError(fileName, "the map's pieces have " + std::to_string(innerNodes) +
                                     " nodes, and a GLB file may have " + std::to_string(mostInnerNodes) +
                                     ". GPU instancing needs far fewer");
    for (const auto& [node, kind] : toFill_) fill(node, models_.of(kind));
    return {fileName, builder_.takeGlb(), models_.warnings};
  }

private:
  std::set<std::uint32_t> addInstancedKinds() {
    std::map<std::uint32_t, std::vector<Pose>> poses;
    for (const Placement& placement : map_.pieces) poses[placement.kind].push_back(placement.pose);
    std::set<std::uint32_t> kinds;
    for (const auto& [kind, own] : poses)
      if (own.size() > 1 && addInstanced(builder_, map_.kit->pieces[kind].name, models_.of(kind), own))
        kinds.insert(kind);
    return kinds;
  }

  Json pieceExtrasOf(std::uint32_t index) const {
    const Piece& piece = map_.pieceAt(index);
    Json extras;
    extras["piece"] = piece.name;
    extras["index"] = index;
    Json& connectors = extras["connectors"] = Json::array();
    for (std::uint32_t connector = 0; connector < piece.connectors.size(); ++connector) {
      connectors.push_back(connectorToJson(piece.connectors[connector]));
      if (const auto partner = partners_.find({index, connector}); partner != partners_.end())
        connectors.back()["joinedTo"] = socketToJson(partner->second);
    }
    if (const std::string own = map_.details ? map_.details->extrasOf(index) : ""; !own.empty())
      extras.update(parseJson(own));
    return extras;
  }

  /// The piece of that kind is added to it later.
  void addRoot(const std::string& name, const Pose& pose, Json extras, std::optional<std::uint32_t> kind = {}) {
    Json node = Json::object();
    // An object copies its fields when it grows.
    node.get_ref<Json::object_t&>().reserve(6);
    node["name"] = name;
    writePose(pose, node);
    node["extras"] = std::move(extras);
    const std::size_t number = builder_.add("nodes", std::move(node));
    builder_.scene["nodes"].push_back(number);
    if (kind) toFill_.emplace_back(number, *kind);
  }

  std::optional<std::uint32_t> kindStandingFor(StandsFor what) const {
    for (std::uint32_t kind = 0; kind < map_.kit->pieces.size(); ++kind)
      if (map_.kit->pieces[kind].standsFor == what) return kind;
    return std::nullopt;
  }

  void addMarkers() {
    const auto extrasOf = [](const char* marker, std::uint32_t piece) {
      Json extras;
      extras["marker"] = marker;
      extras["inPiece"] = piece;
      return extras;
    };
    if (map_.start) addRoot("Start", {map_.start->position}, extrasOf("start", map_.start->piece));
    if (map_.goal) addRoot("Goal", {map_.goal->position}, extrasOf("goal", map_.goal->piece));
    const Mission mission = missionOf(map_);
    const auto nameOf = [](const char* marker, std::size_t number) { return marker + std::to_string(number); };
    const auto addNames = [&](Json& extras, std::uint32_t kind, const char* partner, const std::string& partnerName) {
      if (!map_.mission) return void(extras[partner] = partnerName);
      extras["name"] = mission.keyKinds[kind].name;
      extras["spent"] = mission.keyKinds[kind].spent;
    };
    for (std::size_t number = 0; number < map_.locks.size(); ++number) {
      const Socket& door = map_.joins[map_.locks[number].join].a;
      Json extras = extrasOf("lock", door.piece);
      extras["join"] = map_.locks[number].join;
      addNames(extras, mission.kindOfLock[number], "key", nameOf("Key_", number));
      addRoot(nameOf("Lock_", number), map_.poseOf(door), std::move(extras), kindStandingFor(StandsFor::Lock));
    }
    for (std::size_t number = 0; number < mission.keys.size(); ++number) {
      const auto& [place, kind] = mission.keys[number];
      Json extras = extrasOf("key", place.piece);
      addNames(extras, kind, "lock", nameOf("Lock_", number));
      addRoot(nameOf("Key_", number), {place.position}, std::move(extras), kindStandingFor(StandsFor::Key));
    }
    for (std::size_t number = 0; number < mission.oneWays.size(); ++number) {
      const Join& join = map_.joins[mission.oneWays[number].join];
      const Socket& from = mission.oneWays[number].fromA ? join.a : join.b;
      addRoot(nameOf("OneWay_", number), map_.poseOf(from), extrasOf("oneWay", from.piece));
    }
    for (std::size_t number = 0; number < mission.exits.size(); ++number)
      addRoot(nameOf("Exit_", number), map_.poseOf(mission.exits[number]),
              extrasOf("exit", mission.exits[number].piece));
  }

  void addNavmesh(const Mesh& navmesh) {
    const bool forGodot = options_.engine == Engine::Godot;
    Json node;
    node["name"] = forGodot ? "Navigation-navmesh" : "Navmesh";
    node["mesh"] =
        forGodot ? gltf::addSurface(builder_, "Navigation", navmesh) : gltf::addMesh(builder_, "Navmesh", navmesh);
    builder_.scene["nodes"].push_back(builder_.add("nodes", std::move(node)));
  }

  void fill(std::size_t node, const PieceModel& model) {
    const auto name = builder_.at("nodes", node)["name"].get<std::string>();
    std::vector<std::size_t> children;
    for (const gltf::Prefab& part : model.parts)
      for (const std::size_t root : builder_.place(part, name + " ")) children.push_back(root);
    if (model.collision) {
      Json collision;
      collision["name"] = "Body_" + std::to_string(node) + "-colonly";
      collision["mesh"] = *model.collision;
      children.push_back(builder_.add("nodes", std::move(collision)));
    }
    if (model.mesh) builder_.at("nodes", node)["mesh"] = *model.mesh;
    if (!children.empty()) builder_.at("nodes", node)["children"] = children;
  }

  const Map& map_;
  const ExportOptions& options_;
  gltf::Builder builder_;
  PieceModels models_;
  std::map<Socket, Socket> partners_;
  /// A node, and the kind of piece that goes there.
  std::vector<std::pair<std::size_t, std::uint32_t>> toFill_;
};

} // namespace

ExportedFile writeGlb(const Map& map, const Mesh* navmesh, const std::string& fileName, const ExportOptions& options) {
  if (options.instancing && options.engine == Engine::Godot)
    throw InputError(fileName, "Godot cannot read GPU instancing. Export without it");
  return GlbWriter(map, options).write(navmesh, fileName);
}

} // namespace snapyard
