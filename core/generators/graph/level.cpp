#include "core/generators/graph/level.hpp"

#include "core/base/bytes.hpp"
#include "core/base/hash.hpp"
#include "core/base/json.hpp"
#include "core/geometry/json_text.hpp"

namespace snapyard::graph {
namespace {

void transferEach(auto& archive, auto& list, auto transfer) {
  auto count = static_cast<std::uint32_t>(list.size());
  archive(count);
  if constexpr (!std::is_const_v<std::remove_reference_t<decltype(list)>>) list.resize(count);
  for (auto& item : list) transfer(item);
}

void transferLevel(auto& archive, auto& level) {
  transferEach(archive, level.layouts, [&](auto& plan) {
    transferEach(archive, plan.rooms, [&](auto& room) {
      archive(room.node, room.label, room.block, room.floor, room.yaw, room.scale, room.color, room.inserted,
              room.polygon);
    });
    transferEach(archive, plan.doors, [&](auto& door) { archive(door.a, door.b, door.from, door.to, door.type); });
    archive(plan.stairs);
  });
  archive(level.chosen, level.listsLayouts, level.steps, level.culprits, level.culpritEdges);
  auto& cast = level.cast;
  transferEach(archive, cast.rooms, [&](auto& room) { archive(room.title, room.floor, room.piece, room.kinds); });
  archive(cast.roomsOfBody, cast.bodiesOfChain, cast.kindOfChain, cast.doors);
}

std::string textOf(const Polygon& points) {
  Names parts;
  for (const Vec2& point : points) parts.push_back("[" + decimal(point.x) + ", " + decimal(point.y) + "]");
  return "[" + join(parts, ", ") + "]";
}

std::string textOf(const Names& names) {
  Names parts;
  for (const std::string& name : names) parts.push_back(compactJson(name));
  return "[" + join(parts, ", ") + "]";
}

std::string roomText(const Plan::Room& room) {
  return R"({"node": )" + compactJson(room.node) +
         (room.label.empty() ? "" : R"(, "label": )" + compactJson(room.label)) +
         (room.inserted ? R"(, "corridor": true)" : "") + R"(, "block": )" + compactJson(room.block) + R"(, "yaw": )" +
         decimal(room.yaw) + R"(, "scale": )" + decimal(room.scale) + R"(, "floor": )" + std::to_string(room.floor) +
         R"(, "polygon": )" + textOf(room.polygon) + "}";
}

void appendPlan(const Plan& plan, std::string& text) {
  const auto nodes = [&](int a, int b) {
    return R"({"nodes": )" + textOf(Names{plan.rooms[a].node, plan.rooms[b].node});
  };
  appendListField(text, "rooms", plan.rooms, roomText);
  appendListField(text, "doors", plan.doors, [&](const Plan::Door& door) {
    return nodes(door.a, door.b) + R"(, "segment": )" + textOf(Polygon{door.from, door.to}) +
           (door.type.empty() ? "" : R"(, "type": )" + compactJson(door.type)) + "}";
  });
  appendListField(text, "stairs", plan.stairs,
                  [&](const Plan::Stairs& stairs) { return nodes(stairs.a, stairs.b) + "}"; });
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

void Level::appendJson(const Map& /*map*/, std::string& text) const {
  appendPlan(plan(), text);
  if (listsLayouts) {
    int number = 0;
    appendListField(text, "layouts", layouts, [&](const Plan& other) {
      std::string item = R"({"layout": )" + std::to_string(++number);
      appendPlan(other, item);
      return item + "}";
    });
  }
  if (culprits.empty()) return;
  Names edges;
  for (std::size_t at = 0; at < culpritEdges.size(); at += 2)
    edges.push_back(textOf(Names{culpritEdges[at], culpritEdges[at + 1]}));
  text += ",\n  \"culprits\": {\"nodes\": " + textOf(culprits) + R"(, "edges": [)" + join(edges, ", ") + "]}";
}

std::string Level::hash(const Map& /*map*/) const {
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
