#include "core/navigation/polygon_graph.hpp"

#include "core/navigation/disjoint_sets.hpp"

#include <DetourNavMeshQuery.h>
#include <cstring>
#include <new>

namespace snapyard::navigation {
namespace {

/// Copied out, because Detour aligns its links to four bytes although they hold 64-bit references.
dtLink linkAt(const dtMeshTile& tile, unsigned index) {
  dtLink link{};
  std::memcpy(&link, reinterpret_cast<const char*>(tile.links) + index * sizeof link, sizeof link);
  return link;
}

} // namespace

PolygonGraph::PolygonGraph(const NavMesh& mesh) : mesh_(mesh), query_(std::make_unique<dtNavMeshQuery>()) {
  const dtNavMesh& detour = mesh.detour();
  if (dtStatusFailed(query_->init(&detour, 64))) throw std::bad_alloc();
  for (int tile = 0; tile < mesh.tileCount(); ++tile)
    firstPolygon_.push_back(firstPolygon_.back() + static_cast<std::uint32_t>(detour.getTile(tile)->header->polyCount));
  for (int tile = 0; tile < mesh.tileCount(); ++tile)
    for (int polygon = 0; polygon < detour.getTile(tile)->header->polyCount; ++polygon) addEdges(tile, polygon);

  DisjointSets joined(size());
  for (std::uint32_t polygon = 0; polygon < size(); ++polygon)
    for (const Edge& edge : edgesOf(polygon))
      if (edge.beyond != none) joined.unite(polygon, edge.beyond);
  for (std::uint32_t polygon = 0; polygon < size(); ++polygon) islands_.push_back(joined.find(polygon));
}

PolygonGraph::~PolygonGraph() = default;

void PolygonGraph::addEdges(int tileIndex, int polygon) {
  const dtMeshTile& tile = *mesh_.detour().getTile(tileIndex);
  const dtPoly& outline = tile.polys[polygon];
  const auto corner = [&](unsigned index) {
    return mesh_.toWorld(&tile.verts[std::size_t{outline.verts[index % outline.vertCount]} * 3]);
  };
  unsigned linkedSides = 0;
  for (unsigned at = outline.firstLink; at != DT_NULL_LINK;) {
    const dtLink link = linkAt(tile, at);
    const Vec3 from = corner(link.edge);
    const Vec3 to = corner(link.edge + 1U);
    // Between tiles, a link may cover only a part of the side.
    const bool whole = link.side == 0xff;
    edges_.push_back({whole ? from : glm::mix(from, to, link.bmin / 255.0),
                      whole ? to : glm::mix(from, to, link.bmax / 255.0), numberOf(link.ref)});
    linkedSides |= 1U << link.edge;
    at = link.next;
  }
  for (unsigned side = 0; side < outline.vertCount; ++side)
    if ((linkedSides >> side & 1U) == 0) edges_.push_back({corner(side), corner(side + 1), none});
  firstEdge_.push_back(static_cast<std::uint32_t>(edges_.size()));
  references_.push_back(mesh_.detour().getPolyRefBase(&tile) | static_cast<dtPolyRef>(polygon));
}

Vec3 PolygonGraph::centerOf(std::uint32_t polygon) const {
  Vec3 sum(0);
  for (const Edge& edge : edgesOf(polygon)) sum += edge.from + edge.to;
  return sum / (2.0 * static_cast<double>(edgesOf(polygon).size()));
}

Vec3 PolygonGraph::nearestOn(std::uint32_t polygon, const Vec3& point) const {
  const glm::vec3 near = mesh_.toDetour(point);
  glm::vec3 nearest = near;
  query_->closestPointOnPoly(references_[polygon], &near.x, &nearest.x, nullptr);
  return mesh_.toWorld(&nearest.x);
}

std::uint32_t PolygonGraph::numberOf(std::uint64_t reference) const {
  return firstPolygon_[mesh_.detour().decodePolyIdTile(reference)] + mesh_.detour().decodePolyIdPoly(reference);
}

} // namespace snapyard::navigation
