#include "tests/bench/stock_recast.hpp"

#include <DetourAlloc.h>
#include <DetourNavMeshBuilder.h>
#include <DetourNavMeshQuery.h>
#include <Recast.h>
#include <algorithm>

namespace snapyard::bench {
namespace {

constexpr float voxelHeight = 0.05F;

std::vector<unsigned char> packForDetour(rcPolyMesh& polygons, const rcPolyMeshDetail& detail) {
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
  rcVcopy(tile.bmin, polygons.bmin);
  rcVcopy(tile.bmax, polygons.bmax);
  tile.cs = polygons.cs;
  tile.ch = polygons.ch;
  unsigned char* data = nullptr;
  int size = 0;
  dtCreateNavMeshData(&tile, &data, &size);
  const std::unique_ptr<unsigned char, void (*)(void*)> owner(data, dtFree);
  return {data, data + size};
}

} // namespace

std::vector<unsigned char> bakeWithStockRecast(const Mesh& wholeMap, const navigation::Agent& agent) {
  const navigation::Voxels voxels(agent);
  const auto cell = static_cast<float>(voxels.width);
  const auto climb = static_cast<int>(voxels.climb / voxelHeight);
  const auto headroom = static_cast<int>(std::ceil(voxels.headroom / voxelHeight));
  std::vector<int> corners;
  for (const Mesh::Triangle& triangle : wholeMap.triangles)
    corners.insert(corners.end(), triangle.corners.begin(), triangle.corners.end());
  const float* vertices = &wholeMap.positions[0].x;
  const auto vertexCount = static_cast<int>(wholeMap.positions.size());
  const auto triangleCount = static_cast<int>(wholeMap.triangles.size());
  const glm::vec3 low(wholeMap.bounds().low);
  const glm::vec3 high(wholeMap.bounds().high);
  int width = 0;
  int depth = 0;
  rcCalcGridSize(&low.x, &high.x, cell, &width, &depth);

  rcContext context(false);
  rcHeightfield solid;
  rcCreateHeightfield(&context, solid, width, depth, &low.x, &high.x, cell, voxelHeight);
  std::vector<unsigned char> areas(wholeMap.triangles.size());
  rcMarkWalkableTriangles(&context, static_cast<float>(agent.slope), vertices, vertexCount, corners.data(),
                          triangleCount, areas.data());
  rcRasterizeTriangles(&context, vertices, vertexCount, corners.data(), areas.data(), triangleCount, solid, climb);
  rcFilterLowHangingWalkableObstacles(&context, climb, solid);
  rcFilterLedgeSpans(&context, headroom, climb, solid);
  rcFilterWalkableLowHeightSpans(&context, headroom, solid);
  rcCompactHeightfield open;
  rcBuildCompactHeightfield(&context, headroom, climb, solid, open);
  rcErodeWalkableArea(&context, voxels.radius, open);
  rcBuildRegionsMonotone(&context, open, 0, 16, 400);
  rcContourSet outlines;
  rcBuildContours(&context, open, 1.3F, static_cast<int>(12 / cell), outlines);
  rcPolyMesh polygons;
  rcBuildPolyMesh(&context, outlines, 6, polygons);
  rcPolyMeshDetail* detail = rcAllocPolyMeshDetail();
  rcBuildPolyMeshDetail(&context, polygons, open, 0.75F, 0.1F, *detail);
  std::vector<unsigned char> tile = packForDetour(polygons, *detail);
  rcFreePolyMeshDetail(detail);
  return tile;
}

double shareJoinedByDetour(std::vector<unsigned char> tile, const std::vector<Vec3>& places) {
  constexpr int mostNodes = 2048;
  dtNavMesh mesh;
  mesh.init(tile.data(), static_cast<int>(tile.size()), 0);
  dtNavMeshQuery query;
  query.init(&mesh, mostNodes);
  const dtQueryFilter everything;
  const glm::vec3 reach(0.5F);
  const std::vector<glm::vec3> points(places.begin(), places.end());
  std::vector<dtPolyRef> polygons(points.size());
  std::vector<dtPolyRef> path(mostNodes);
  double joined = 0;
  for (std::size_t to = 0; to < points.size(); ++to) {
    query.findNearestPoly(&points[to].x, &reach.x, &everything, &polygons[to], nullptr);
    for (std::size_t from = 0; from < to; ++from) {
      int count = 0;
      query.findPath(polygons[from], polygons[to], &points[from].x, &points[to].x, &everything, path.data(), &count,
                     mostNodes);
      if (count > 0 && path[count - 1] == polygons[to]) ++joined;
    }
  }
  const auto total = static_cast<double>(points.size());
  return joined / (total * (total - 1) / 2);
}

} // namespace snapyard::bench
