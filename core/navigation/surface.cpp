#include "core/navigation/surface.hpp"

#include <DetourNavMesh.h>
#include <algorithm>
#include <cstring>
#include <numeric>

namespace snapyard::navigation {
namespace {

/// Square metres.
constexpr double smallestRegion = 0.25;
constexpr std::uint32_t noRegion = UINT32_MAX;

class DisjointSets {
public:
  explicit DisjointSets(std::size_t count) : parents_(count) { std::iota(parents_.begin(), parents_.end(), 0U); }

  std::uint32_t find(std::uint32_t item) {
    while (parents_[item] != item) item = parents_[item] = parents_[parents_[item]];
    return item;
  }
  void unite(std::uint32_t a, std::uint32_t b) {
    const std::uint32_t root = find(a);
    parents_[find(b)] = root;
  }

private:
  std::vector<std::uint32_t> parents_;
};

/// Copied out, because Detour aligns its links to four bytes although they hold 64-bit references.
dtLink linkAt(const dtMeshTile& tile, unsigned index) {
  dtLink link{};
  std::memcpy(&link, reinterpret_cast<const char*>(tile.links) + index * sizeof link, sizeof link);
  return link;
}

/// Until the regions are known, a triangle's `region` holds its polygon's number.
void addTriangles(const dtMeshTile& tile, int polygon, std::uint32_t number,
                  std::vector<Surface::Triangle>& triangles) {
  const dtPoly& outline = tile.polys[polygon];
  const dtPolyDetail& detail = tile.detailMeshes[polygon];
  for (std::size_t index = detail.triBase; index < detail.triBase + detail.triCount; ++index) {
    Surface::Triangle& triangle = triangles.emplace_back();
    triangle.region = number;
    for (std::size_t corner = 0; corner < 3; ++corner) {
      const std::size_t vertex = tile.detailTris[index * 4 + corner];
      const float* point = vertex < outline.vertCount
                               ? &tile.verts[std::size_t{outline.verts[vertex]} * 3]
                               : &tile.detailVerts[(detail.vertBase + vertex - outline.vertCount) * 3];
      triangle.corners[corner] = {point[0], point[1], point[2]};
    }
  }
}

/// Turns polygon numbers into region numbers, by falling area.
void numberRegions(Surface& surface, DisjointSets& linked, std::size_t polygonCount) {
  std::vector<double> areas(polygonCount);
  for (Surface::Triangle& triangle : surface.triangles) {
    triangle.region = linked.find(triangle.region);
    areas[triangle.region] += triangle.area();
  }
  std::vector<std::uint32_t> roots;
  for (std::uint32_t root = 0; root < polygonCount; ++root)
    if (areas[root] >= smallestRegion) roots.push_back(root);
  std::stable_sort(roots.begin(), roots.end(), [&](auto a, auto b) { return areas[a] > areas[b]; });
  std::vector<std::uint32_t> regions(polygonCount, noRegion);
  for (const std::uint32_t root : roots) {
    regions[root] = static_cast<std::uint32_t>(surface.regionAreas.size());
    surface.regionAreas.push_back(areas[root]);
  }
  for (Surface::Triangle& triangle : surface.triangles) triangle.region = regions[triangle.region];
  std::erase_if(surface.triangles, [](const Surface::Triangle& triangle) { return triangle.region == noRegion; });
}

} // namespace

double Surface::Triangle::area() const {
  return glm::length(glm::cross(Vec3(corners[1] - corners[0]), Vec3(corners[2] - corners[0]))) / 2;
}

Surface surfaceOf(const NavMesh& mesh) {
  const dtNavMesh& detour = mesh.detour();
  std::vector<std::uint32_t> firstPolygon{0};
  for (int tile = 0; tile < mesh.tileCount(); ++tile)
    firstPolygon.push_back(firstPolygon.back() + static_cast<std::uint32_t>(detour.getTile(tile)->header->polyCount));

  Surface surface{.origin = mesh.toWorld(detour.getParams()->orig)};
  DisjointSets linked(firstPolygon.back());
  std::uint32_t number = 0;
  for (int index = 0; index < mesh.tileCount(); ++index) {
    const dtMeshTile& tile = *detour.getTile(index);
    for (int polygon = 0; polygon < tile.header->polyCount; ++polygon, ++number) {
      addTriangles(tile, polygon, number, surface.triangles);
      for (unsigned at = tile.polys[polygon].firstLink; at != DT_NULL_LINK;) {
        const dtLink link = linkAt(tile, at);
        linked.unite(number, firstPolygon[detour.decodePolyIdTile(link.ref)] + detour.decodePolyIdPoly(link.ref));
        at = link.next;
      }
    }
  }
  numberRegions(surface, linked, firstPolygon.back());
  return surface;
}

} // namespace snapyard::navigation
