#include "web/generators/snap/level_marks.hpp"

#include "core/generators/snap/model/level.hpp"
#include "web/view/map_chunks.hpp"
#include "web/view/marker_meshes.hpp"
#include "web/view/scene_colors.hpp"

namespace snapyard::web {
namespace {

constexpr Rgb pathColor = 0x7a3fd1;

} // namespace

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
