#include "core/generators/graph/level.hpp"

#include "core/assembly/connector_tally.hpp"
#include "core/base/bytes.hpp"
#include "core/base/hash.hpp"
#include "core/base/json.hpp"
#include "core/map/json_writer.hpp"

namespace snapyard::graph {
namespace {

void transferLevel(auto& archive, auto& level) {
  transferEach(archive, level.layouts, [&](auto& plan) {
    transferEach(archive, plan.rooms, [&](auto& room) {
      archive(room.node, room.label, room.block, room.floor, room.yaw, room.scale, room.color, room.inserted,
              room.outside, room.polygon, room.play);
    });
    transferEach(archive, plan.doors, [&](auto& door) { archive(door.a, door.b, door.from, door.to, door.type); });
    archive(plan.stairs);
  });
  archive(level.chosen, level.listsLayouts, level.steps, level.culprits, level.culpritEdges, level.ofKit,
          level.solution, level.stuck);
  transferEach(archive, level.remedy, [&](auto& setting) { archive(setting.first, setting.second); });
  auto& traceIndex = level.traceIndex;
  transferEach(archive, traceIndex.rooms, [&](auto& room) { archive(room.title, room.floor, room.piece, room.kinds); });
  archive(traceIndex.roomsOfBody, traceIndex.bodiesOfChain, traceIndex.kindOfChain, traceIndex.doors);
}

void writePlan(const Plan& plan, JsonWriter& json) {
  const auto nodes = [&](int a, int b) { return Names{plan.rooms[a].node, plan.rooms[b].node}; };
  json.list("rooms", plan.rooms, [&](const Plan::Room& room) {
    json.field("node", room.node);
    if (!room.label.empty()) json.field("label", room.label);
    if (room.inserted) json.field(room.outside ? "outside" : "corridor", true);
    json.field("block", room.block).field("yaw", room.yaw).field("scale", room.scale).field("floor", room.floor);
    json.field("polygon", room.polygon).splice(room.play);
  });
  json.list("doors", plan.doors, [&](const Plan::Door& door) {
    json.field("nodes", nodes(door.a, door.b)).field("segment", Polygon{door.from, door.to});
    if (!door.type.empty()) json.field("type", door.type);
  });
  json.list("stairs", plan.stairs, [&](const Plan::Stairs& stairs) { json.field("nodes", nodes(stairs.a, stairs.b)); });
}

} // namespace

std::shared_ptr<const MapDetails> Level::fromBytes(std::string_view bytes) {
  ByteReader read(bytes);
  auto level = std::make_shared<Level>();
  transferLevel(read, *level);
  return level;
}

std::string Level::toBytes() const {
  ByteWriter write;
  transferLevel(write, *this);
  return write.take();
}

std::string Level::extrasOf(std::uint32_t piece) const {
  if (piece >= plan().rooms.size()) return {};
  Json extras{{"node", plan().rooms[piece].node}};
  if (const std::string& play = plan().rooms[piece].play; !play.empty()) extras.update(parseJson(play));
  return compactJson(extras);
}

void Level::writeJson(const Map& map, JsonWriter& json) const {
  if (ofKit) writeConnectorTally(map, json);
  writePlan(plan(), json);
  if (!solution.empty()) json.field("solution", solution);
  if (!stuck.empty()) json.field("stuck", stuck);
  if (!remedy.empty())
    json.field("remedy", [&] {
      for (const auto& [name, value] : remedy) json.field(name, value);
    });
  if (listsLayouts) {
    int number = 0;
    json.list("layouts", layouts, [&](const Plan& other) { writePlan(other, json.field("layout", ++number)); });
  }
  if (culprits.empty()) return;
  std::vector<Names> edges;
  for (std::size_t at = 0; at < culpritEdges.size(); at += 2) edges.push_back({culpritEdges[at], culpritEdges[at + 1]});
  json.field("culprits", [&] { json.field("nodes", culprits).field("edges", edges); });
}

std::string Level::hash(const Map& /*map*/) const {
  if (ofKit) return {};
  Hasher hasher;
  const auto add = [&](const Vec2& point) {
    for (int axis = 0; axis < 2; ++axis) hasher.add(static_cast<std::int64_t>(std::floor(point[axis] * 10'000 + 0.5)));
  };
  for (const Plan::Room& room : plan().rooms) {
    hasher.add(room.node);
    hasher.add(room.floor);
    for (const Vec2& corner : room.polygon) add(corner);
  }
  for (const Plan::Door& door : plan().doors) add((door.from + door.to) * 0.5);
  return hasher.hex();
}

} // namespace snapyard::graph
