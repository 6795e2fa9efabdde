#include "core/navigation/pathfinder.hpp"

#include "core/navigation/wavefront.hpp"

#include <algorithm>
#include <array>
#include <cmath>

namespace snapyard::navigation {
namespace {

/// Metres between height samples along a path.
constexpr double pathSampleSpacing = 0.5;
/// How far from its start a link can be taken, in metres, and the least cosine of the angle to its direction.
constexpr double runUp = 2;
constexpr double leastAlignment = 0.6;
/// Each sweep starts from the place that the last one found furthest. Two are exact where there are no loops.
constexpr int sweepCount = 4;
constexpr double leastGain = 1.01;

Vec2 inPlan(const Vec3& point) { return {point.x, point.z}; }

} // namespace

double lengthOf(const Path& path) {
  double length = 0;
  for (std::size_t i = 1; i < path.size(); ++i) length += glm::distance(path[i - 1], path[i]);
  return length;
}

Pathfinder::Pathfinder(NavMesh mesh)
    : mesh_(std::move(mesh)), graph_(mesh_), wavefront_(std::make_unique<Wavefront>(graph_)) {}

Pathfinder::~Pathfinder() = default;

std::optional<Spot> Pathfinder::locate(const Vec3& near, double reach) const {
  const Bounds range = Bounds{near, near}.grown(reach);
  std::optional<Spot> best;
  for (const std::uint32_t polygon : graph_.polygonsNear(range)) {
    const Vec3 nearest = graph_.nearestOn(polygon, near);
    if (range.touches({nearest, nearest}) &&
        (!best || glm::distance(nearest, near) < glm::distance(best->position, near)))
      best = Spot{nearest, polygon};
  }
  return best;
}

bool Pathfinder::reaches(const Spot& from, const Spot& to) const {
  return from.polygon != PolygonGraph::none && to.polygon != PolygonGraph::none &&
         graph_.islandOf(from.polygon) == graph_.islandOf(to.polygon);
}

std::optional<Path> Pathfinder::findPath(const Spot& from, const Spot& to, double longest) const {
  if (from.polygon == PolygonGraph::none || to.polygon == PolygonGraph::none) return std::nullopt;
  if (mesh_.links.empty() && !reaches(from, to)) return std::nullopt;
  const Vec3 goal = graph_.nearestOn(to.polygon, to.position);
  wavefront_->spread(from.polygon, from.position, longest, {goal, to.polygon});
  const double distance = wavefront_->distanceTo(to.polygon, goal);
  if (std::isinf(distance) || distance > longest) return std::nullopt;
  return pathOfLastSpread(from, to);
}

Path Pathfinder::pathOfLastSpread(const Spot& from, const Spot& to) const {
  const Vec3 goal = graph_.nearestOn(to.polygon, to.position);
  Path path{from.position};
  for (const auto& [end, polygon, link] : wavefront_->legsTo(to.polygon, goal)) {
    const Vec3 start = path.back();
    if (link != nullptr) {
      const Path arc = link->arc();
      path.insert(path.end(), arc.begin() + 1, arc.end());
      continue;
    }
    const int samples = 1 + static_cast<int>(glm::distance(inPlan(start), inPlan(end)) / pathSampleSpacing);
    for (int sample = 1; sample <= samples; ++sample)
      path.push_back(graph_.nearestOn(polygon, glm::mix(start, end, static_cast<double>(sample) / samples)));
  }
  path.back() = to.position;
  return path;
}

std::optional<Path> Pathfinder::leap(const Spot& from, const Vec3& direction) const {
  std::optional<Path> best;
  const auto consider = [&](const Link& link) {
    const Vec3 across = (link.to - link.from) * Vec3(1, 0, 1);
    const Spot takeOff{link.from, link.fromPolygon};
    if (glm::distance(link.from, from.position) > runUp || !reaches(from, takeOff) ||
        glm::dot(across, direction) < leastAlignment * glm::length(across) * glm::length(direction))
      return;
    std::optional<Path> path = findPath(from, takeOff, 2 * runUp);
    if (!path) return;
    const Path arc = link.arc();
    path->insert(path->end(), arc.begin() + 1, arc.end());
    if (!best || lengthOf(*path) < lengthOf(*best)) best = std::move(path);
  };
  for (const Link& link : mesh_.links) {
    consider(link);
    if (link.twoWay) consider(link.reversed());
  }
  return best;
}

Path Pathfinder::longestPath(const std::vector<std::uint32_t>& regions) const {
  const auto first = std::find(regions.begin(), regions.end(), 0U);
  if (first == regions.end()) return {};
  const auto start = static_cast<std::uint32_t>(first - regions.begin());
  Spot from{mesh_.polygons[start].northWest, start};
  Path path;
  double longest = 0;
  for (int sweep = 0; sweep < sweepCount; ++sweep) {
    wavefront_->spread(from.polygon, from.position);
    Spot furthest = from;
    double distance = 0;
    // The furthest are reached last, and then rule most others out.
    for (std::size_t left = wavefront_->reached().size(); left > 0; --left) {
      const std::uint32_t polygon = wavefront_->reached()[left - 1];
      if (regions[polygon] != 0 || wavefront_->mostDistanceTo(polygon) < distance) continue;
      const NavPolygon& outline = mesh_.polygons[polygon];
      for (const Vec3& corner : {outline.northWest, outline.southWest, outline.southEast, outline.northEast}) {
        const double toCorner = wavefront_->distanceTo(polygon, corner);
        if (toCorner <= distance || std::isinf(toCorner)) continue;
        distance = toCorner;
        furthest = {corner, polygon};
      }
    }
    if (distance > longest) path = pathOfLastSpread(from, furthest);
    if (distance <= longest * leastGain) break;
    longest = distance;
    from = furthest;
  }
  return path;
}

Spot Pathfinder::slide(const Spot& from, const Vec3& target) const {
  if (from.polygon == PolygonGraph::none) return from;
  // Only portals within the circle that has the step as its diameter are passed.
  const Vec2 middle = inPlan(from.position + target) / 2.0;
  const double radius = glm::distance(inPlan(from.position), middle) + 0.001;
  const auto shortfall = [&](const Vec3& place) { return glm::distance(inPlan(place), inPlan(target)); };
  Spot best{graph_.nearestOn(from.polygon, target), from.polygon};
  std::vector<std::uint32_t> found{from.polygon};
  for (std::size_t next = 0; next < found.size(); ++next) {
    const Vec3 nearest = graph_.nearestOn(found[next], target);
    if (shortfall(nearest) < shortfall(best.position)) best = {nearest, found[next]};
    for (const auto& [a, b, beyond] : graph_.edgesOf(found[next])) {
      if (beyond == PolygonGraph::none || std::find(found.begin(), found.end(), beyond) != found.end()) continue;
      const Vec2 crossing(std::clamp(middle.x, std::min(a.x, b.x), std::max(a.x, b.x)), a.z);
      if (glm::distance(crossing, middle) <= radius) found.push_back(beyond);
    }
  }
  return best;
}

} // namespace snapyard::navigation
