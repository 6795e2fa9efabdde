#pragma once

#include "core/navigation/polygon_graph.hpp"

#include <cstdint>
#include <memory>
#include <optional>

namespace snapyard::navigation {

class Wavefront;

using Path = std::vector<Vec3>;

double lengthOf(const Path& path);

/// Finds places on a navmesh and ways between them.
class Pathfinder {
public:
  explicit Pathfinder(NavMesh mesh);
  ~Pathfinder();

  /// The nearest place within `reach` along each axis.
  std::optional<Spot> locate(const Vec3& near, double reach) const;
  /// Whether there is a way on foot.
  bool reaches(const Spot& from, const Spot& to) const;
  /// The way that is shortest in plan, following the ground's height and the arcs of links. None if there is none
  /// within `longest` metres.
  std::optional<Path> findPath(const Spot& from, const Spot& to,
                               double longest = std::numeric_limits<double>::infinity()) const;
  /// Takes a short step towards `target`, sliding along any edge in the way.
  Spot slide(const Spot& from, const Vec3& target) const;
  /// The way over a link that begins within a few strides and leads in about that direction, if there is one.
  std::optional<Path> leap(const Spot& from, const Vec3& direction) const;
  /// Between the two places of region 0 that a few sweeps find furthest apart. `regions` has each polygon's.
  Path longestPath(const std::vector<std::uint32_t>& regions) const;

  const PolygonGraph& graph() const { return graph_; }

private:
  Path pathOfLastSpread(const Spot& from, const Spot& to) const;

  NavMesh mesh_;
  PolygonGraph graph_;
  std::unique_ptr<Wavefront> wavefront_;
};

} // namespace snapyard::navigation
