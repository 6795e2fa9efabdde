#pragma once

#include "core/navigation/agent.hpp"
#include "core/navigation/obstacles.hpp"
#include "core/navigation/wavefront.hpp"

namespace snapyard::navigation {

/// Finds jumps and drops: from points along the navmesh's rim, outwards to ground that is level with them or lower.
class LinkFinder {
public:
  /// The mesh and the obstacles must outlive it.
  LinkFinder(const NavMesh& mesh, const Obstacles& obstacles, const Agent& agent);

  /// Looks from a few polygons. False once there are no more. Throws TooLarge.
  bool advance();
  double progress() const { return next_ / (graph_.size() + 1.0); }
  /// The shortest of each bundle of links that do the same job.
  std::vector<Link> takeLinks();

private:
  void lookFrom(std::uint32_t polygon);
  void addLandings(std::uint32_t polygon, const Vec3& from, const Vec3& outwards, std::vector<Link>& links);
  /// Sets how high the link's flight goes and whether it can be taken back. False if something is in the way.
  bool fly(Link& link) const;
  bool isClear(const Link& link, double feet) const;
  void spend(std::size_t steps);

  PolygonGraph graph_;
  Wavefront walk_;
  const Obstacles& obstacles_;
  Agent agent_;
  /// How far the navmesh stops short of the two edges of a gap, together.
  double margin_;
  std::vector<Link> found_;
  std::uint32_t next_ = 0;
  std::size_t steps_ = 0;
};

} // namespace snapyard::navigation
