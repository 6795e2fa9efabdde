#include "web/view/mission_chunk.hpp"

#include "core/geometry/solids.hpp"
#include "web/view/map_chunks.hpp"
#include "web/view/marker_meshes.hpp"
#include "web/view/scene_colors.hpp"

namespace snapyard::web {
namespace {

markers::Shared meshOfBoxes(const std::vector<Box>& boxes) {
  Mesh mesh;
  for (const Box& box : boxes) mesh.append(boxMesh(box.size, 0xffffff), Transform({box.center}));
  return std::make_shared<const Mesh>(std::move(mesh));
}

markers::Shared gateMesh() {
  std::vector<Box> parts{{{0, 1.1, 0}, {0.7, 0.8, 0.3}}};
  for (const double y : {0.35, 1.9}) parts.push_back({{0, y, 0}, {2.7, 0.18, 0.18}});
  for (int bar = -3; bar <= 3; ++bar) parts.push_back({{bar * 0.42, 1.2, 0}, {0.13, 2.4, 0.13}});
  return meshOfBoxes(parts);
}

markers::Shared keyMesh() {
  return meshOfBoxes({{{0, 1.1, 0}, {0.18, 1.2, 0.18}},
                      {{0.25, 0.6, 0}, {0.35, 0.16, 0.18}},
                      {{0.22, 0.9, 0}, {0.28, 0.16, 0.18}},
                      {{0, 1.75, 0}, {0.72, 0.16, 0.2}},
                      {{0, 2.3, 0}, {0.72, 0.16, 0.2}},
                      {{-0.28, 2.02, 0}, {0.16, 0.4, 0.2}},
                      {{0.28, 2.02, 0}, {0.16, 0.4, 0.2}}});
}

markers::Shared flagMesh() {
  return meshOfBoxes({{{0, 1.4, 0}, {0.12, 2.8, 0.12}}, {{0.6, 2.35, 0}, {1.1, 0.8, 0.06}}});
}

} // namespace

Chunk missionChunk(const Generated& generated, const play::Game* game) {
  const Map& map = generated.map;
  const Mission mission = missionOf(map);
  Chunk chunk{generated.bounds.center(), {{gateMesh()}, {keyMesh()}, {markers::connectorArrow()}, {flagMesh()}}};
  const auto add = [&](std::size_t batch, const Pose& pose, Rgb color) {
    chunk.batches[batch].instances.push_back(instanceAt(pose, chunk.origin, tinted(color)));
  };
  for (std::size_t lock = 0; lock < map.locks.size(); ++lock)
    if (game == nullptr || !game->openedLocks()[lock])
      add(0, map.poseOf(map.joins[map.locks[lock].join].a), colorOfKey(mission.kindOfLock[lock]));
  for (std::size_t key = 0; key < mission.keys.size(); ++key)
    if (game == nullptr || !game->takenKeys()[key])
      add(1, {mission.keys[key].place.position, 35}, colorOfKey(mission.keys[key].kind));
  for (const auto& [join, fromA] : mission.oneWays)
    add(2, map.poseOf(fromA ? map.joins[join].a : map.joins[join].b), colors::drop);
  if (map.goal && (game != nullptr || map.mission)) add(3, {map.goal->position, 35}, colors::reachable);
  return chunk;
}

Rgb colorOfKey(std::size_t kind) {
  constexpr std::array<Rgb, 6> palette{0xb86a00, 0x2563eb, 0xc92a6b, 0x0b7f70, 0x7a3fd1, 0x5b6472};
  return palette[kind % palette.size()];
}

} // namespace snapyard::web
