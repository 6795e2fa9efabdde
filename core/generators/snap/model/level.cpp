#include "core/generators/snap/model/level.hpp"

#include "core/base/bytes.hpp"
#include "core/map/json_writer.hpp"

#include <algorithm>

namespace snapyard::snap {
namespace {

bool isStructure(const Map& map, std::uint32_t piece) { return map.pieceAt(piece).role == Role::Structure; }

} // namespace

std::shared_ptr<const MapDetails> Level::fromBytes(std::string_view bytes) {
  auto level = std::make_shared<Level>();
  ByteReader read(bytes);
  read(level->pieceDistance, level->pushed);
  return level;
}

std::string Level::toBytes() const {
  ByteWriter write;
  write(pieceDistance, pushed);
  return write.take();
}

void Level::writeJson(const Map& map, JsonWriter& json) const {
  writeConnectorTally(map, json);
  json.field("mainPath", mainPathOf(map));
  if (pushed)
    json.list("gaps", gapsOf(map), [&](const Gap& gap) { json.field("join", gap.join).field("gap", gap.width); });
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
  std::vector<std::uint32_t> path{marked != reached.rend() ? *marked : reached.back()};
  if (map.goal) path[0] = map.goal->piece;
  while (path.back() != 0) path.push_back(before[path.back()]);
  std::reverse(path.begin(), path.end());
  return path;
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

std::vector<Metric> levelMetrics() {
  return {{"mainPath", "Main path", "The fewest pieces from the start to the goal, or else to the furthest piece.",
           [](const Map& map) { return static_cast<double>(mainPathOf(map).size()); }},
          {"openConnectors", "Open connectors", "Connectors that are neither joined, capped nor reserved.",
           [](const Map& map) {
             const ConnectorTally tally = tallyConnectors(map);
             return static_cast<double>(tally.open - tally.reserved);
           }}};
}

} // namespace snapyard::snap
