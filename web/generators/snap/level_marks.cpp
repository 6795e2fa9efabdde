#include "web/generators/snap/level_marks.hpp"

#include "core/generators/snap/model/level.hpp"
#include "core/geometry/solids.hpp"
#include "web/view/map_chunks.hpp"
#include "web/view/marker_meshes.hpp"
#include "web/view/scene_colors.hpp"

namespace snapyard::web {
namespace {

constexpr Rgb pathColor = 0x7a3fd1;
/// More tags than this would hide the map.
constexpr std::size_t mostTags = 12;

Rgb colorOfLock(std::size_t lock) {
  constexpr std::array<Rgb, 6> colors{0xd9820b, 0x2563eb, 0xc92a6b, 0x0e8f7e, 0x7a3fd1, 0x5b6472};
  return colors[lock % colors.size()];
}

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

} // namespace

Chunk locksChunk(const Generated& generated) {
  const Map& map = generated.map;
  const std::vector<Lock>& locks = map.locks;
  if (locks.empty()) return {};
  Chunk chunk{generated.bounds.center(), {{gateMesh()}, {keyMesh()}}};
  for (std::size_t lock = 0; lock < locks.size(); ++lock) {
    chunk.batches[0].instances.push_back(
        instanceAt(map.poseOf(map.joins[locks[lock].join].a), chunk.origin, tinted(colorOfLock(lock))));
    chunk.batches[1].instances.push_back(
        instanceAt({locks[lock].key.position, 35}, chunk.origin, tinted(colorOfLock(lock))));
  }
  return chunk;
}

Chunk limitsChunk(const snap::Options& options) {
  Chunk chunk;
  for (const bool bounds : {true, false}) {
    Batch batch{.mesh = markers::cube(), .finish = Finish::Glass, .opacity = bounds ? 0.01F : 0.12F};
    for (const Box& box : bounds ? *options.bounds : *options.keepOut)
      batch.instances.push_back(boxInstance(box, chunk.origin, bounds ? colors::walker : colors::stray));
    if (!batch.instances.empty()) chunk.batches.push_back(std::move(batch));
  }
  return chunk;
}

Chunk coatsChunk(const Generated& generated, const std::vector<std::uint32_t>& pieces, Rgb color) {
  Chunk chunk{generated.bounds.center()};
  if (pieces.empty()) return chunk;
  for (const auto& mesh : generated.kit->meshes)
    chunk.batches.push_back({.mesh = mesh, .finish = Finish::Glass, .opacity = 0.16F});
  for (const std::uint32_t piece : pieces) {
    const Placement& placement = generated.map.pieces[piece];
    chunk.batches[placement.kind].instances.push_back(instanceAt(placement.pose, chunk.origin, tinted(color)));
  }
  return chunk;
}

void labelLocks(Painter& painter, const Map& map) {
  const std::vector<Lock>& locks = map.locks;
  const Vec3 above(0, 2.5, 0);
  for (std::size_t lock = 0; lock < std::min(locks.size(), mostTags); ++lock) {
    const std::string number = " " + std::to_string(lock + 1);
    painter.label(map.poseOf(map.joins[locks[lock].join].a).position + above, icon::lock + number, colorOfLock(lock));
    painter.label(locks[lock].key.position + above, icon::keyRound + number, colorOfLock(lock));
  }
}

std::vector<Vec3> wayAlongMainPath(const Map& map) {
  const std::vector<std::uint32_t> path = snap::mainPathOf(map);
  std::vector<int> order(map.pieces.size(), -2);
  for (std::size_t step = 0; step < path.size(); ++step) order[path[step]] = static_cast<int>(step);
  std::vector<Vec3> way(2 * path.size() - 1);
  for (std::size_t step = 0; step < path.size(); ++step) way[2 * step] = map.pieces[path[step]].pose.position;
  for (const Join& join : map.joins)
    if (const int a = order[join.a.piece], b = order[join.b.piece]; std::abs(a - b) == 1)
      way[static_cast<std::size_t>(a) + static_cast<std::size_t>(b)] = map.poseOf(join.a).position;
  return way;
}

void paintMainPath(Painter& painter, const std::vector<Vec3>& way) {
  // A longer line would cost more in each frame than it shows.
  constexpr std::size_t longest = 4000;
  if (way.size() <= longest) painter.path(way, pathColor, 3);
  painter.label(way.front(), "start", pathColor);
  painter.label(way.back(), "goal", pathColor);
}

} // namespace snapyard::web
