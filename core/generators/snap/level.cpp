#include "core/generators/snap/level.hpp"

#include "core/base/bytes.hpp"
#include "core/geometry/json_text.hpp"

#include <algorithm>

namespace snapyard::snap {
namespace {

bool isStructure(const Map& map, std::uint32_t piece) { return map.pieceAt(piece).role == Role::Structure; }

} // namespace

std::shared_ptr<const MapDetails> Level::fromBytes(std::string_view bytes) {
  auto level = std::make_shared<Level>();
  ByteReader read(bytes);
  read(level->goal, level->locks, level->pieceDistance, level->pushed);
  return level;
}

std::string Level::toBytes() const {
  ByteWriter write;
  write(goal, locks, pieceDistance, pushed);
  return write.take();
}

void Level::appendJson(const Map& map, std::string& text) const {
  const ConnectorTally tally = tallyConnectors(map);
  text += ",\n  \"connectors\": {\"all\": " + std::to_string(tally.all) + R"(, "joined": )" +
          std::to_string(tally.joined) + R"(, "capped": )" + std::to_string(tally.capped) + R"(, "open": )" +
          std::to_string(tally.open) + R"(, "openReserved": )" + std::to_string(tally.reserved) +
          "},\n  \"mainPath\": [";
  for (const std::uint32_t piece : mainPathOf(map)) text.append(piece == 0 ? "" : ", ").append(std::to_string(piece));
  text += ']';
  if (!locks.empty())
    appendListField(text, "locks", locks, [&](const Lock& lock) {
      return R"({"join": )" + std::to_string(lock.join) + R"(, "position": )" +
             pointText(map.poseOf(map.joins[lock.join].a).position) + R"(, "key": {"piece": )" +
             std::to_string(lock.key) + R"(, "position": )" + pointText(placeOfKey(map, lock)) + "}}";
    });
  if (pushed)
    appendListField(text, "gaps", gapsOf(map), [](const Gap& gap) {
      return R"({"join": )" + std::to_string(gap.join) + R"(, "gap": )" + decimal(gap.width) + "}";
    });
}

std::vector<std::uint32_t> mainPathOf(const Map& map) {
  if (map.pieces.empty()) return {};
  std::vector<std::pair<std::uint32_t, std::uint32_t>> ways;
  for (const auto& [a, b] : map.joins)
    if (isStructure(map, b.piece)) ways.insert(ways.end(), {{a.piece, b.piece}, {b.piece, a.piece}});
  std::sort(ways.begin(), ways.end());

  std::vector<std::uint32_t> before(map.pieces.size(), UINT32_MAX);
  std::vector<std::uint32_t> reached{before[0] = 0};
  for (std::size_t next = 0; next < reached.size(); ++next) {
    const std::uint32_t from = reached[next];
    for (auto way = std::lower_bound(ways.begin(), ways.end(), std::pair(from, 0U));
         way != ways.end() && way->first == from; ++way) {
      if (before[way->second] != UINT32_MAX) continue;
      before[way->second] = from;
      reached.push_back(way->second);
    }
  }
  const auto marked =
      std::find_if(reached.rbegin(), reached.rend(), [&](auto piece) { return map.pieceAt(piece).goal; });
  const Level* level = Level::of(map);
  std::vector<std::uint32_t> path{marked != reached.rend() ? *marked : reached.back()};
  if (level != nullptr && level->goal >= 0) path[0] = static_cast<std::uint32_t>(level->goal);
  while (path.back() != 0) path.push_back(before[path.back()]);
  std::reverse(path.begin(), path.end());
  return path;
}

ConnectorTally tallyConnectors(const Map& map) {
  ConnectorTally tally;
  for (std::uint32_t piece = 0; piece < map.pieces.size(); ++piece) {
    if (!isStructure(map, piece)) continue;
    for (const Connector& connector : map.pieceAt(piece).connectors) {
      ++tally.all;
      tally.reserved += connector.reserved.empty() ? 0 : 1;
    }
  }
  for (const Join& join : map.joins) {
    for (const Socket& end : {join.a, join.b}) {
      if (!isStructure(map, end.piece)) continue;
      ++(map.pieceAt(join.b.piece).role == Role::Cap ? tally.capped : tally.joined);
      tally.reserved -= map.pieceAt(end.piece).connectors[end.connector].reserved.empty() ? 0 : 1;
    }
  }
  tally.open = tally.all - tally.joined - tally.capped;
  return tally;
}

std::vector<Gap> gapsOf(const Map& map) {
  std::vector<Gap> gaps;
  const Level* level = Level::of(map);
  for (std::size_t join = 0; level != nullptr && level->pushed && join + 1 < map.pieces.size(); ++join) {
    const Pose guide = map.poseOf(map.joins[join].a);
    const double apart =
        glm::dot(map.poseOf(map.joins[join].b).position - guide.position, Turn::ofDegrees(guide.yaw).forward());
    if (apart - level->pieceDistance > 1e-6) gaps.push_back({join, apart - level->pieceDistance});
  }
  return gaps;
}

Vec3 placeOfKey(const Map& map, const Lock& lock) {
  constexpr double step = 1.5;
  const Pose doorway = map.poseOf(lock.key == 0 ? map.joins[0].a : map.joins[lock.key - 1].b);
  return doorway.position - Turn::ofDegrees(doorway.yaw).forward() * step;
}

std::vector<MapMetric> levelMetrics() {
  return {{"mainPath", "Main path", "The fewest pieces from the start to the goal, or else to the furthest piece.",
           [](const Map& map) { return static_cast<double>(mainPathOf(map).size()); }},
          {"openConnectors", "Open connectors", "Connectors that are neither joined, capped nor reserved.",
           [](const Map& map) {
             const ConnectorTally tally = tallyConnectors(map);
             return static_cast<double>(tally.open - tally.reserved);
           }}};
}

} // namespace snapyard::snap
