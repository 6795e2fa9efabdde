#pragma once

#include "core/navigation/polygon_graph.hpp"

#include <map>

namespace snapyard::navigation {

/// Dijkstra's search over the polygons and the mesh's links. It crosses each edge at the point nearest to where it
/// stands, so its distances are those of real ways, a little longer than the shortest.
class Wavefront {
public:
  /// The graph must outlive it.
  explicit Wavefront(const PolygonGraph& graph);

  /// Goes no further than `limit` metres, and stops at the polygon `goal`.
  void spread(std::uint32_t polygon, const Vec3& from, double limit = std::numeric_limits<double>::infinity(),
              std::uint32_t goal = PolygonGraph::none);

  const std::vector<std::uint32_t>& reached() const { return reached_; }
  /// To a point on a polygon. Infinite if it was not reached.
  double distanceTo(std::uint32_t polygon, const Vec3& point) const {
    return arrivals_[polygon].distance + glm::distance(arrivals_[polygon].place, point);
  }
  /// The links on the way to a polygon, in order, each turned to face the way that it is taken.
  std::vector<Link> linksTo(std::uint32_t polygon) const;

private:
  struct Arrival {
    double distance = std::numeric_limits<double>::infinity();
    Vec3 place{0};
    std::uint32_t before = PolygonGraph::none;
    const Link* by = nullptr;
    bool settled = false;
  };

  const PolygonGraph& graph_;
  std::multimap<std::uint32_t, Link> linksFrom_;
  std::vector<Arrival> arrivals_;
  std::vector<std::uint32_t> reached_;
};

} // namespace snapyard::navigation
