#pragma once

#include "core/navigation/agent.hpp"
#include "core/navigation/polygon_graph.hpp"

#include <functional>
#include <optional>

namespace snapyard::inspection {

using Footing = navigation::Spot;

/// How far from a point its footing may lie: in plan, below it and above it.
struct Reach {
  double sideways;
  double below;
  double above;
};

/// A navmesh, with the queries that inspection needs. It leaves out islands too small to be a region.
class Walkways {
public:
  /// The mesh must outlive it.
  Walkways(const navigation::NavMesh& mesh, const navigation::Agent& walker);

  const navigation::Agent agent;

  const navigation::PolygonGraph& graph() const { return graph_; }
  /// The jumps and drops that begin on a polygon.
  std::span<const navigation::Link> linksFrom(std::uint32_t polygon) const;
  std::uint32_t regionOf(const Footing& footing) const { return regions_[footing.polygon]; }
  double areaOfRegion(const Footing& footing) const { return regionAreas_[regionOf(footing)]; }

  /// In order. It may list a few that do not reach into the box.
  std::vector<std::uint32_t> polygonsIn(const Bounds& box) const;
  /// The nearest on each polygon within reach.
  std::vector<Footing> footingsNear(const Vec3& point, const Reach& reach) const;
  std::optional<Footing> nearestFooting(const Vec3& point, const Reach& reach) const;
  /// From where the walker can pick up what lies at the point.
  std::optional<Footing> footingToReach(const Vec3& point) const {
    constexpr double armsLength = 0.75;
    return nearestFooting(point, {agent.radius + armsLength, agent.height + armsLength, armsLength});
  }

  /// Given the ends of an edge between two polygons, or of a link.
  using MayCross = std::function<bool(const Vec3&, const Vec3&)>;
  /// Spreads until it comes to the polygon `until`, or can go no further.
  void flood(std::span<const Footing> from, const MayCross& mayCross,
             std::uint32_t until = navigation::PolygonGraph::none);
  /// By the last flood.
  bool wasReached(const Footing& footing) const { return visits_[footing.polygon] == floods_; }
  /// Whether the walker can go from one to the other without straying far from the box.
  bool leadsWithin(const Footing& from, const Footing& to, const Bounds& box);

private:
  navigation::PolygonGraph graph_;
  std::vector<std::uint32_t> regions_;
  std::vector<double> regionAreas_;
  /// By the polygon on which they begin.
  std::vector<navigation::Link> links_;
  /// For each polygon, the last flood that reached it.
  std::vector<std::uint32_t> visits_;
  std::uint32_t floods_ = 0;
};

} // namespace snapyard::inspection
