#include "core/navigation/wavefront.hpp"

#include <algorithm>
#include <queue>

namespace snapyard::navigation {
namespace {

Vec3 nearestOnEdge(const PolygonGraph::Edge& edge, const Vec3& point) {
  const Vec3 along = edge.to - edge.from;
  const double square = glm::dot(along, along);
  return square == 0 ? edge.from
                     : edge.from + along * std::clamp(glm::dot(point - edge.from, along) / square, 0.0, 1.0);
}

} // namespace

Wavefront::Wavefront(const PolygonGraph& graph) : graph_(graph), arrivals_(graph.size()) {
  for (const Link& link : graph.mesh().links()) {
    linksFrom_.emplace(link.fromPolygon, link);
    if (link.twoWay) linksFrom_.emplace(link.toPolygon, link.reversed());
  }
}

void Wavefront::spread(std::uint32_t polygon, const Vec3& from, double limit, std::uint32_t goal) {
  for (const std::uint32_t old : reached_) arrivals_[old] = {};
  reached_.clear();
  // The polygon's number breaks ties, so that every standard library gives the same order.
  using Entry = std::pair<double, std::uint32_t>;
  std::priority_queue<Entry, std::vector<Entry>, std::greater<>> open;
  const auto offer = [&](std::uint32_t next, const Arrival& arrival) {
    Arrival& known = arrivals_[next];
    if (known.settled || arrival.distance >= known.distance || arrival.distance > limit) return;
    if (known.before == PolygonGraph::none) reached_.push_back(next);
    known = arrival;
    open.emplace(arrival.distance, next);
  };
  offer(polygon, {0, from});
  while (!open.empty() && open.top().second != goal) {
    const std::uint32_t here = open.top().second;
    open.pop();
    if (arrivals_[here].settled) continue;
    arrivals_[here].settled = true;
    for (const PolygonGraph::Edge& edge : graph_.edgesOf(here)) {
      if (edge.beyond == PolygonGraph::none) continue;
      const Vec3 crossing = nearestOnEdge(edge, arrivals_[here].place);
      offer(edge.beyond, {distanceTo(here, crossing), crossing, here});
    }
    for (auto [entry, end] = linksFrom_.equal_range(here); entry != end; ++entry) {
      const Link& link = entry->second;
      offer(link.toPolygon, {distanceTo(here, link.from) + glm::distance(link.from, link.to), link.to, here, &link});
    }
  }
}

std::vector<Link> Wavefront::linksTo(std::uint32_t polygon) const {
  std::vector<Link> links;
  for (; polygon != PolygonGraph::none; polygon = arrivals_[polygon].before)
    if (arrivals_[polygon].by != nullptr) links.push_back(*arrivals_[polygon].by);
  std::reverse(links.begin(), links.end());
  return links;
}

} // namespace snapyard::navigation
