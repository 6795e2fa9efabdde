#include "core/navigation/pathfinder.hpp"

#include "core/navigation/wavefront.hpp"

#include <DetourNavMeshQuery.h>
#include <algorithm>
#include <array>
#include <cmath>
#include <new>

namespace snapyard::navigation {
namespace {

/// Detour's own limit.
constexpr int mostSearchNodes = 65'535;
/// A search that runs out of nodes goes on from the nearest polygon that it reached, this many times at most.
constexpr int mostLegs = 32;
/// Metres between height samples along a path.
constexpr float sampleSpacing = 0.5F;
/// How far from its start a link can be taken, in metres, and the least cosine of the angle to its direction.
constexpr double runUp = 2;
constexpr double leastAlignment = 0.6;
/// Each sweep starts from the place that the last one found furthest. Two are exact where there are no loops.
constexpr int sweepCount = 4;

} // namespace

double lengthOf(const Path& path) {
  double length = 0;
  for (std::size_t i = 1; i < path.size(); ++i) length += glm::distance(path[i - 1], path[i]);
  return length;
}

Pathfinder::Pathfinder(BakedTiles baked)
    : mesh_(std::move(baked)), query_(std::make_unique<dtNavMeshQuery>()),
      graph_(std::make_unique<PolygonGraph>(mesh_)), wavefront_(std::make_unique<Wavefront>(*graph_)),
      scratch_(std::min<std::size_t>(graph_->size() + 1, mostSearchNodes)) {
  // Every search clears a table of this size, so a small navmesh gets a small one.
  int nodes = 64;
  for (int tile = 0; tile < mesh_.tileCount(); ++tile) nodes += 4 * mesh_.detour().getTile(tile)->header->polyCount;
  if (dtStatusFailed(query_->init(&mesh_.detour(), std::min(nodes, mostSearchNodes)))) throw std::bad_alloc();
}

Pathfinder::~Pathfinder() = default;

std::optional<Spot> Pathfinder::locate(const Vec3& near, double reach) const {
  const dtQueryFilter everything;
  const glm::vec3 center = mesh_.toDetour(near);
  const glm::vec3 extent(static_cast<float>(reach));
  glm::vec3 nearest(0);
  dtPolyRef polygon = 0;
  query_->findNearestPoly(&center.x, &extent.x, &everything, &polygon, &nearest.x);
  if (polygon == 0 || glm::distance(nearest, center) > 2 * reach) return std::nullopt;
  return Spot{mesh_.toWorld(&nearest.x), polygon};
}

std::vector<std::uint64_t> Pathfinder::corridor(const Spot& from, const Spot& to) const {
  const dtQueryFilter everything;
  const glm::vec3 goal = mesh_.toDetour(to.position);
  glm::vec3 start = mesh_.toDetour(from.position);
  std::vector<std::uint64_t> polygons{from.polygon};
  for (int leg = 0; leg < mostLegs; ++leg) {
    int count = 0;
    const dtStatus status = query_->findPath(polygons.back(), to.polygon, &start.x, &goal.x, &everything,
                                             scratch_.data(), &count, static_cast<int>(scratch_.size()));
    if (dtStatusFailed(status)) break;
    polygons.insert(polygons.end(), scratch_.begin() + 1, scratch_.begin() + count);
    if (polygons.back() == to.polygon) return polygons;
    if (count < 2 || !dtStatusDetail(status, DT_OUT_OF_NODES)) break;
    start = mesh_.toDetour(onPolygon(polygons.back(), goal));
  }
  return {};
}

bool Pathfinder::reaches(const Spot& from, const Spot& to) const { return !corridor(from, to).empty(); }

std::optional<Path> Pathfinder::findPath(const Spot& from, const Spot& to) const {
  Path path;
  Spot here = from;
  if (!mesh_.links().empty() && from.polygon != 0 && to.polygon != 0) {
    const std::uint32_t goal = graph_->numberOf(to.polygon);
    wavefront_->spread(graph_->numberOf(from.polygon), from.position, std::numeric_limits<double>::infinity(), goal);
    for (const Link& link : wavefront_->linksTo(goal)) {
      if (!walk(here, {link.from, graph_->referenceOf(link.fromPolygon)}, path)) return std::nullopt;
      const Path arc = link.arc();
      path.insert(path.end(), arc.begin() + 1, arc.end() - 1);
      here = {link.to, graph_->referenceOf(link.toPolygon)};
    }
  }
  return walk(here, to, path) ? std::optional(std::move(path)) : std::nullopt;
}

std::optional<Path> Pathfinder::leap(const Spot& from, const Vec3& direction) const {
  std::optional<Path> best;
  const auto consider = [&](const Link& link) {
    const Vec3 across = (link.to - link.from) * Vec3(1, 0, 1);
    if (glm::distance(link.from, from.position) > runUp ||
        glm::dot(across, direction) < leastAlignment * glm::length(across) * glm::length(direction))
      return;
    Path path;
    if (!walk(from, {link.from, graph_->referenceOf(link.fromPolygon)}, path) || lengthOf(path) > 2 * runUp) return;
    const Path arc = link.arc();
    path.insert(path.end(), arc.begin() + 1, arc.end());
    if (!best || lengthOf(path) < lengthOf(*best)) best = std::move(path);
  };
  for (const Link& link : mesh_.links()) {
    consider(link);
    if (link.twoWay) consider(link.reversed());
  }
  return best;
}

Path Pathfinder::longestPath(const std::vector<std::uint32_t>& regions) const {
  const auto first = std::find(regions.begin(), regions.end(), 0U);
  if (first == regions.end()) return {};
  const auto start = static_cast<std::uint32_t>(first - regions.begin());
  Spot from{graph_->centerOf(start), graph_->referenceOf(start)};
  std::array<Spot, 2> ends{from, from};
  double longest = 0;
  for (int sweep = 0; sweep < sweepCount; ++sweep) {
    wavefront_->spread(graph_->numberOf(from.polygon), from.position);
    Spot furthest = from;
    double distance = 0;
    for (const std::uint32_t polygon : wavefront_->reached())
      for (const PolygonGraph::Edge& edge : graph_->edgesOf(polygon)) {
        if (regions[polygon] != 0 || wavefront_->distanceTo(polygon, edge.from) <= distance) continue;
        distance = wavefront_->distanceTo(polygon, edge.from);
        furthest = {edge.from, graph_->referenceOf(polygon)};
      }
    if (sweep > 0 && distance > longest) {
      longest = distance;
      ends = {from, furthest};
    }
    from = furthest;
  }
  return findPath(ends[0], ends[1]).value_or(Path{});
}

bool Pathfinder::walk(const Spot& from, const Spot& to, Path& path) const {
  const std::vector<std::uint64_t> polygons = corridor(from, to);
  if (polygons.empty()) return false;
  const glm::vec3 start = mesh_.toDetour(from.position);
  const glm::vec3 goal = mesh_.toDetour(to.position);
  std::vector<glm::vec3> corners(2 * polygons.size() + 2);
  std::vector<dtPolyRef> entered(corners.size());
  int count = 0;
  query_->findStraightPath(&start.x, &goal.x, polygons.data(), static_cast<int>(polygons.size()), &corners[0].x,
                           nullptr, entered.data(), &count, static_cast<int>(corners.size()),
                           DT_STRAIGHTPATH_ALL_CROSSINGS);
  for (std::size_t i = 0; i + 1 < static_cast<std::size_t>(count); ++i) {
    const int samples = 1 + static_cast<int>(glm::distance(corners[i], corners[i + 1]) / sampleSpacing);
    for (int sample = 0; sample < samples; ++sample) {
      const glm::vec3 point =
          glm::mix(corners[i], corners[i + 1], static_cast<float>(sample) / static_cast<float>(samples));
      Vec3 sampled = mesh_.toWorld(&point.x);
      sampled.y = onPolygon(entered[i], point).y;
      path.push_back(sampled);
    }
  }
  path.push_back(to.position);
  return true;
}

Spot Pathfinder::slide(const Spot& from, const Vec3& target) const {
  const dtQueryFilter everything;
  const glm::vec3 start = mesh_.toDetour(from.position);
  const glm::vec3 goal = mesh_.toDetour(target);
  glm::vec3 reached(0);
  std::array<dtPolyRef, 32> visited{};
  int count = 0;
  query_->moveAlongSurface(from.polygon, &start.x, &goal.x, &everything, &reached.x, visited.data(), &count,
                           static_cast<int>(visited.size()));
  if (count == 0) return from;
  const dtPolyRef polygon = visited[static_cast<std::size_t>(count - 1)];
  return {onPolygon(polygon, reached), polygon};
}

Vec3 Pathfinder::onPolygon(std::uint64_t polygon, const glm::vec3& point) const {
  glm::vec3 nearest = point;
  query_->closestPointOnPoly(polygon, &point.x, &nearest.x, nullptr);
  return mesh_.toWorld(&nearest.x);
}

} // namespace snapyard::navigation
