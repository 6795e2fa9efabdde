#include "core/navigation/tile_baker.hpp"

#include "core/navigation/nav_mesh.hpp"

#include <DetourAlloc.h>
#include <DetourNavMesh.h>
#include <DetourNavMeshBuilder.h>
#include <Recast.h>
#include <algorithm>

namespace snapyard::navigation {
namespace {

/// How far an outline may stray from the voxels, in voxels, and how long its sides may be, in metres.
constexpr float outlineError = 1.3F;
constexpr double longestSide = 12;
/// How often heights are sampled inside a polygon, and how far off they may be. Metres.
constexpr float detailSpacing = 0.75F;
constexpr float detailError = 0.1F;
/// Regions of fewer voxels are merged into their neighbours where they can be.
constexpr int mergedRegionArea = 400;

/// The voxels to work on: the part of the tile that holds geometry, and a border round it.
struct Window {
  glm::ivec3 low;
  glm::ivec3 size;
};

void require(bool stageSucceeded) {
  if (!stageSucceeded) throw TooLarge("The geometry is too intricate for a navmesh. Simpler meshes may help.");
}

std::optional<Window> windowOf(int x, int z, const std::vector<const PlacedFaces*>& pieces, const Voxels& voxels) {
  Bounds filled;
  for (const PlacedFaces* piece : pieces) filled.include(piece->bounds);
  const Vec3 voxel(voxels.width, Voxels::height, voxels.width);
  glm::ivec3 low = glm::ivec3(glm::floor(filled.low / voxel)) - 2;
  glm::ivec3 high = glm::ivec3(glm::ceil(filled.high / voxel)) + 2;
  for (const auto& [axis, tile] : {std::pair{0, x}, std::pair{2, z}}) {
    low[axis] = std::max(low[axis], tile * Voxels::perTile);
    high[axis] = std::min(high[axis], (tile + 1) * Voxels::perTile);
    if (low[axis] >= high[axis]) return std::nullopt;
    low[axis] -= voxels.border;
    high[axis] += voxels.border;
  }
  if (high.y - low.y >= RC_SPAN_MAX_HEIGHT)
    throw TooLarge("Pieces stand over 400 m above one another, which is too tall for a navmesh.");
  return Window{low, high - low};
}

void findWalkableVoxels(rcContext& context, const Window& window, const std::vector<const PlacedFaces*>& pieces,
                        const Voxels& voxels, rcCompactHeightfield& open) {
  const Vec3 voxel(voxels.width, Voxels::height, voxels.width);
  const Vec3 corner = Vec3(window.low) * voxel;
  const glm::vec3 zero(0);
  const glm::vec3 size(Vec3(window.size) * voxel);
  rcHeightfield solid;
  require(rcCreateHeightfield(&context, solid, window.size.x, window.size.z, &zero.x, &size.x,
                              static_cast<float>(voxel.x), static_cast<float>(voxel.y)));
  for (const Layer layer : {Layer::Walkable, Layer::MarkedOut, Layer::Blocking})
    for (const PlacedFaces* piece : pieces)
      rasterize(*piece->faces, layer, {piece->transform.position - corner, piece->transform.turn}, voxels, solid);
  rcFilterLowHangingWalkableObstacles(&context, voxels.climb, solid);
  rcFilterLedgeSpans(&context, voxels.headroom, voxels.climb, solid);
  rcFilterWalkableLowHeightSpans(&context, voxels.headroom, solid);
  if (std::any_of(pieces.begin(), pieces.end(), [](const PlacedFaces* piece) { return !piece->faces->zones.empty(); }))
    closeMarkedOutFloor(solid);
  require(rcBuildCompactHeightfield(&context, voxels.headroom, voxels.climb, solid, open));
  for (int axis = 0; axis < 3; ++axis) {
    open.bmin[axis] += static_cast<float>(corner[axis]);
    open.bmax[axis] += static_cast<float>(corner[axis]);
  }
  if (open.spanCount > 0) require(rcErodeWalkableArea(&context, voxels.radius, open));
}

std::vector<unsigned char> packForDetour(int x, int z, rcPolyMesh& polygons, const rcPolyMeshDetail& detail,
                                         const Voxels& voxels) {
  std::fill_n(polygons.flags, polygons.npolys, 1);
  dtNavMeshCreateParams tile{};
  tile.verts = polygons.verts;
  tile.vertCount = polygons.nverts;
  tile.polys = polygons.polys;
  tile.polyAreas = polygons.areas;
  tile.polyFlags = polygons.flags;
  tile.polyCount = polygons.npolys;
  tile.nvp = polygons.nvp;
  tile.detailMeshes = detail.meshes;
  tile.detailVerts = detail.verts;
  tile.detailVertsCount = detail.nverts;
  tile.detailTris = detail.tris;
  tile.detailTriCount = detail.ntris;
  tile.walkableHeight = static_cast<float>(voxels.headroom * Voxels::height);
  tile.walkableRadius = static_cast<float>(voxels.radius * voxels.width);
  // Detour compares the two sides of a tile's edge with this, so it must cover a voxel of rounding.
  tile.walkableClimb = static_cast<float>(std::max(voxels.climb, 2) * Voxels::height);
  tile.tileX = x;
  tile.tileY = z;
  rcVcopy(tile.bmin, polygons.bmin);
  rcVcopy(tile.bmax, polygons.bmax);
  tile.cs = polygons.cs;
  tile.ch = polygons.ch;
  unsigned char* data = nullptr;
  int size = 0;
  require(dtCreateNavMeshData(&tile, &data, &size));
  const std::unique_ptr<unsigned char, void (*)(void*)> owner(data, dtFree);
  return {data, data + size};
}

} // namespace

std::vector<unsigned char> bakeTile(int x, int z, const std::vector<const PlacedFaces*>& pieces, const Voxels& voxels) {
  const std::optional<Window> window = windowOf(x, z, pieces, voxels);
  if (!window) return {};
  rcContext context(false);
  rcCompactHeightfield open;
  findWalkableVoxels(context, *window, pieces, voxels, open);
  if (open.spanCount == 0) return {};
  // No region is dropped for its size here: only the whole navmesh knows how far one reaches.
  require(rcBuildRegionsMonotone(&context, open, voxels.border, 0, mergedRegionArea));
  rcContourSet outlines;
  require(rcBuildContours(&context, open, outlineError, static_cast<int>(longestSide / voxels.width), outlines));
  if (outlines.nconts == 0) return {};
  rcPolyMesh polygons;
  require(rcBuildPolyMesh(&context, outlines, DT_VERTS_PER_POLYGON, polygons));
  if (polygons.npolys == 0) return {};
  const std::unique_ptr<rcPolyMeshDetail, void (*)(rcPolyMeshDetail*)> detail(rcAllocPolyMeshDetail(),
                                                                              rcFreePolyMeshDetail);
  require(detail && rcBuildPolyMeshDetail(&context, polygons, open, detailSpacing, detailError, *detail));
  return packForDetour(x, z, polygons, *detail, voxels);
}

} // namespace snapyard::navigation
