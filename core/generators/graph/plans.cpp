#include "core/generators/graph/plans.hpp"

#include "core/base/json.hpp"
#include "core/generators/graph/design_json.hpp"

namespace snapyard::graph {

Rgb usualFloorColor(const Block& block, std::size_t index) {
  constexpr std::array<Rgb, 6> stones{0xcdbf9f, 0xb9c0b0, 0xc9b6a4, 0xb3bcc4, 0xc4bba9, 0xbfb4b4};
  return block.corridor ? 0x9d9a94 : stones[index % stones.size()];
}

Plan planOf(const Problem& problem, const Layout& layout, const std::vector<int>& rooms) {
  Plan plan;
  plan.rooms.reserve(rooms.size());
  std::vector<int> listed(problem.rooms.size(), -1);
  for (const int index : rooms) {
    const Room& room = problem.rooms[index];
    const Place& place = layout[room.body];
    if (!place.isSet()) continue;
    const Variant& variant = problem.variants[room.variants[place.option]];
    const Block& block = problem.blocks[variant.block];
    Polygon polygon = variant.outline;
    if (variant.reversed) std::reverse(polygon.begin(), polygon.end());
    for (Vec2& corner : polygon) corner += place.at;
    listed[index] = static_cast<int>(plan.rooms.size());
    plan.rooms.push_back({room.node.id, room.node.label, block.name, room.node.floor, variant.yaw, variant.scale,
                          room.node.color.value_or(usualFloorColor(block, variant.block)), room.inserted, room.outside,
                          std::move(polygon), compactJson(playFieldsOf(room.node))});
  }
  for (int link = 0; link < std::ssize(problem.doors); ++link) {
    const int a = problem.doors[link].a;
    const int b = problem.doors[link].b;
    if (listed[a] < 0 || listed[b] < 0) continue;
    const Door door = layout.doorOf({link, a, b, problem.rooms[b].body}, layout[problem.rooms[a].body]);
    const Vec2 half = door.along * (problem.doors[link].width / 2);
    plan.doors.push_back({listed[a], listed[b], door.center - half, door.center + half, problem.doorTypes[door.type]});
  }
  for (const Link& link : problem.stairs)
    if (listed[link.a] >= 0 && listed[link.b] >= 0)
      plan.stairs.push_back({listed[link.a], listed[link.b], link.isBarrier});
  return plan;
}

double difference(const std::vector<Place>& first, const std::vector<Place>& second) {
  const auto count = static_cast<double>(first.size());
  Vec2 shift(0);
  for (std::size_t body = 0; body < first.size(); ++body) shift += first[body].at - second[body].at;
  double sum = 0;
  for (std::size_t body = 0; body < first.size(); ++body)
    sum += squared(first[body].at - second[body].at - shift / count);
  return std::sqrt(sum / count);
}

} // namespace snapyard::graph
