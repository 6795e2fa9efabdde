#include "web/view/stand_ins.hpp"

#include "core/geometry/solids.hpp"

#include <algorithm>

namespace snapyard::web {
namespace {

constexpr std::size_t trianglesOfBox = 12;

std::uint64_t trianglesOf(const Chunk& chunk) {
  std::uint64_t count = 0;
  for (const Batch& batch : chunk.batches)
    count += std::uint64_t{batch.instances.size()} * batch.mesh->triangles.size();
  return count;
}

std::shared_ptr<const Mesh> boxRound(const Mesh& mesh) {
  const Bounds bounds = mesh.bounds();
  Mesh box;
  box.append(boxMesh(glm::max(bounds.size(), Vec3(0.01)), mesh.triangles[0].color), Transform({bounds.center()}));
  return std::make_shared<const Mesh>(std::move(box));
}

} // namespace

std::vector<std::shared_ptr<const Mesh>> meshesToDraw(const Chunk& chunk) {
  std::vector<std::shared_ptr<const Mesh>> meshes;
  std::vector<std::pair<std::uint64_t, std::size_t>> savings;
  for (const Batch& batch : chunk.batches) {
    if (const std::size_t own = batch.mesh->triangles.size(); own > trianglesOfBox)
      savings.emplace_back(std::uint64_t{batch.instances.size()} * (own - trianglesOfBox), meshes.size());
    meshes.push_back(batch.mesh);
  }
  std::sort(savings.begin(), savings.end());
  for (std::uint64_t count = trianglesOf(chunk); count > mostTrianglesDrawn && !savings.empty(); savings.pop_back()) {
    const auto [saving, batch] = savings.back();
    meshes[batch] = boxRound(*meshes[batch]);
    count -= saving;
  }
  return meshes;
}

bool hasStandIns(const Scene& scene) {
  return std::any_of(scene.chunks.begin(), scene.chunks.end(),
                     [](const auto& chunk) { return trianglesOf(*chunk) > mostTrianglesDrawn; });
}

} // namespace snapyard::web
