#include "core/navigation/nav_mesh.hpp"

#include <DetourNavMesh.h>
#include <algorithm>
#include <new>

namespace snapyard::navigation {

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
