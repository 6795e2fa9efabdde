#include "tests/bench/stock_recast.hpp"

#include <Recast.h>

namespace snapyard::bench {

int bakeWithStockRecast(const Mesh& wholeMap, const navigation::Agent& agent) {
  const navigation::Voxels voxels(agent);
  const auto cell = static_cast<float>(voxels.width);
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
  rcCreateHeightfield(&context, solid, width, depth, &low.x, &high.x, cell,
                      static_cast<float>(navigation::Voxels::height));
  std::vector<unsigned char> areas(wholeMap.triangles.size());
  rcMarkWalkableTriangles(&context, static_cast<float>(agent.slope), vertices, vertexCount, corners.data(),
                          triangleCount, areas.data());
  rcRasterizeTriangles(&context, vertices, vertexCount, corners.data(), areas.data(), triangleCount, solid,
                       voxels.climb);
  rcFilterLowHangingWalkableObstacles(&context, voxels.climb, solid);
  rcFilterLedgeSpans(&context, voxels.headroom, voxels.climb, solid);
  rcFilterWalkableLowHeightSpans(&context, voxels.headroom, solid);
  rcCompactHeightfield open;
  rcBuildCompactHeightfield(&context, voxels.headroom, voxels.climb, solid, open);
  rcErodeWalkableArea(&context, voxels.radius, open);
  rcBuildRegionsMonotone(&context, open, 0, 16, 400);
  rcContourSet outlines;
  rcBuildContours(&context, open, 1.3F, static_cast<int>(12 / cell), outlines);
  rcPolyMesh polygons;
  rcBuildPolyMesh(&context, outlines, 6, polygons);
  rcPolyMeshDetail* detail = rcAllocPolyMeshDetail();
  rcBuildPolyMeshDetail(&context, polygons, open, 0.75F, 0.1F, *detail);
  rcFreePolyMeshDetail(detail);
  return polygons.npolys;
}

} // namespace snapyard::bench
