#include "core/inspection/walkways.hpp"

#include "core/navigation/surface.hpp"

#include <algorithm>

namespace snapyard::inspection {
namespace {

using navigation::Link;
using navigation::PolygonGraph;

double distanceInPlan(const Vec3& a, const Vec3& b) { return glm::length(Vec2(a.x - b.x, a.z - b.z)); }

} // namespace

Walkways::Walkways(const navigation::NavMesh& mesh, const navigation::Agent& walker)
    : agent(walker), graph_(mesh), visits_(graph_.size()) {
  regionAreas_ = navigation::surfaceOf(graph_, regions_).regionAreas;
  for (const Link& link : mesh.links) {
    links_.push_back(link);
    if (link.twoWay) links_.push_back(link.reversed());
  }
  std::stable_sort(links_.begin(), links_.end(),
                   [](const Link& a, const Link& b) { return a.fromPolygon < b.fromPolygon; });
}

std::span<const Link> Walkways::linksFrom(std::uint32_t polygon) const {
  const auto first =
      std::partition_point(links_.begin(), links_.end(), [&](const Link& link) { return link.fromPolygon < polygon; });
  return {first, std::find_if(first, links_.end(), [&](const Link& link) { return link.fromPolygon != polygon; })};
}

std::vector<std::uint32_t> Walkways::polygonsIn(const Bounds& box) const {
  std::vector<std::uint32_t> polygons = graph_.polygonsNear(box);
  std::erase_if(polygons, [&](std::uint32_t polygon) { return regions_[polygon] == navigation::noRegion; });
  return polygons;
}

std::vector<Footing> Walkways::footingsNear(const Vec3& point, const Reach& reach) const {
  std::vector<Footing> footings;
  for (const std::uint32_t polygon : polygonsIn({point - Vec3(reach.sideways, reach.below, reach.sideways),
                                                 point + Vec3(reach.sideways, reach.above, reach.sideways)})) {
    const Vec3 nearest = graph_.nearestOn(polygon, point);
    if (distanceInPlan(nearest, point) <= reach.sideways && nearest.y >= point.y - reach.below &&
        nearest.y <= point.y + reach.above)
      footings.push_back({nearest, polygon});
  }
  return footings;
}

std::optional<Footing> Walkways::nearestFooting(const Vec3& point, const Reach& reach) const {
  const std::vector<Footing> footings = footingsNear(point, reach);
  const auto distanceTo = [&](const Footing& footing) {
    // The floor a stride away is a better guess than a ledge at the point itself.
    return distanceInPlan(footing.position, point) + 3 * std::abs(footing.position.y - point.y);
  };
  const auto nearest = std::min_element(footings.begin(), footings.end(), [&](const Footing& a, const Footing& b) {
    return distanceTo(a) < distanceTo(b);
  });
  return nearest == footings.end() ? std::nullopt : std::optional(*nearest);
}

void Walkways::flood(std::span<const Footing> from, const MayCross& mayCross, std::uint32_t until) {
  ++floods_;
  std::vector<std::uint32_t> queue;
  const auto enter = [&](std::uint32_t polygon) {
    visits_[polygon] = floods_;
    queue.push_back(polygon);
  };
  for (const Footing& footing : from) enter(footing.polygon);
  for (std::size_t next = 0; next < queue.size() && queue[next] != until; ++next) {
    for (const PolygonGraph::Edge& edge : graph_.edgesOf(queue[next]))
      if (edge.beyond != PolygonGraph::none && visits_[edge.beyond] != floods_ && mayCross(edge.from, edge.to))
        enter(edge.beyond);
    for (const Link& link : linksFrom(queue[next]))
      if (visits_[link.toPolygon] != floods_ && mayCross(link.from, link.to)) enter(link.toPolygon);
  }
}

bool Walkways::leadsWithin(const Footing& from, const Footing& to, const Bounds& box) {
  // The navmesh leaves out a link that has another within about this distance.
  const double detour = agent.leaps() ? 6 + 3 * (agent.jumpDistance + 4 * agent.radius) : 0;
  const Bounds range = box.grown(agent.radius + agent.step + detour);
  flood(
      {&from, 1},
      [&](const Vec3& a, const Vec3& b) {
        return range.touches({glm::min(a, b), glm::max(a, b)});
      },
      to.polygon);
  return wasReached(to);
}

} // namespace snapyard::inspection
