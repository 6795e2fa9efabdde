#include "core/navigation/nav_mesh.hpp"

#include <DetourNavMesh.h>
#include <algorithm>
#include <new>

namespace snapyard::navigation {

std::vector<Vec3> Link::arc() const {
  constexpr int steps = 12;
  std::vector<Vec3> points;
  for (int step = 0; step <= steps; ++step) {
    const double along = static_cast<double>(step) / steps;
    // The fall comes late, so that the flight clears the edge of the higher floor.
    const double out = from.y >= to.y ? along : 1 - along;
    Vec3& point = points.emplace_back(glm::mix(from, to, along));
    point.y = std::max(from.y, to.y) - std::abs(from.y - to.y) * out * out * out * out + 4 * lift * out * (1 - out);
  }
  return points;
}

NavMesh::NavMesh(BakedTiles baked) : baked_(std::move(baked)), detour_(std::make_unique<dtNavMesh>()) {
  dtNavMeshParams layout{};
  layout.tileWidth = layout.tileHeight = static_cast<float>(baked_.tileWidth);
  layout.maxTiles = std::max(tileCount(), 1);
  layout.maxPolys = 1 << 16;
  if (dtStatusFailed(detour_->init(&layout))) throw std::bad_alloc();
  for (std::vector<unsigned char>& tile : baked_.tiles)
    if (dtStatusFailed(detour_->addTile(tile.data(), static_cast<int>(tile.size()), 0, 0, nullptr)))
      throw std::logic_error("Detour refused a baked tile");
}

NavMesh::~NavMesh() = default;

} // namespace snapyard::navigation
