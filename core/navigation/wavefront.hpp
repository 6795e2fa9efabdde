#pragma once

#include "core/navigation/polygon_graph.hpp"

#include <functional>
#include <queue>

namespace snapyard::navigation {

/// Finds the shortest ways, in plan, from one place. Such a way bends only at the ends of portals and of links, so this
/// is Dijkstra's search over those corners. Each finds the next by shining a beam through the polygons, and only into
/// the shadow that it casts itself, as in Harabor and Grastien's Anya.
class Wavefront {
public:
  /// A straight stretch of a way, within one polygon or else along a link.
  struct Leg {
    Vec3 end;
    std::uint32_t polygon;
    const Link* link;
  };

  /// The graph must outlive it.
  explicit Wavefront(const PolygonGraph& graph);

  /// Goes no further than `limit` metres, nor than the goal is.
  void spread(std::uint32_t polygon, const Vec3& from, double limit = std::numeric_limits<double>::infinity(),
              const Spot& goal = {});

  const std::vector<std::uint32_t>& reached() const { return reached_; }
  /// To a point on a polygon. Infinite if it was not reached.
  double distanceTo(std::uint32_t polygon, const Vec3& point) const;
  /// No point of the polygon is further. It is quick to tell.
  double mostDistanceTo(std::uint32_t polygon) const;
  /// To a point that was reached.
  std::vector<Leg> legsTo(std::uint32_t polygon, const Vec3& point) const;

private:
  static constexpr std::uint32_t none = PolygonGraph::none;
  static constexpr double unbounded = std::numeric_limits<double>::infinity();

  struct Corner {
    double distance = unbounded;
    Vec3 place{0};
    /// The beam that found it, or that found the start of the link that ends in it.
    std::uint32_t beam = none;
    bool settled = false;
  };

  /// What a corner sees of one polygon. A beam with no parent starts on its polygon, and sees all of that.
  struct Beam {
    std::uint32_t corner;
    std::uint32_t polygon;
    Side heading;
    /// Its edges, as metres eastwards for each metre ahead.
    double west = -unbounded;
    double east = unbounded;
    std::uint32_t parent = none;
    std::uint32_t nextInPolygon = none;
  };

  /// Corners are numbered: both ends of each portal, then the landing of each link, then the start.
  std::uint32_t firstLanding() const { return static_cast<std::uint32_t>(2 * graph_.mesh().portals.size()); }
  std::uint32_t start() const { return static_cast<std::uint32_t>(corners_.size() - 1); }

  void offer(std::uint32_t corner, const Vec3& place, double distance, std::uint32_t beam);
  void offerPortalEnd(std::uint32_t portal, bool isEast, std::uint32_t beam);
  void shineAllRound(std::uint32_t corner, std::uint32_t polygon);
  void shinePast(std::uint32_t corner);
  void shineFromPortal(std::uint32_t corner, Side heading, double west, double east);
  void addBeam(Beam beam);
  void follow(std::uint32_t beam);
  double distanceBy(const Beam& beam, const Vec3& point) const;
  std::uint32_t bestBeamTo(std::uint32_t polygon, const Vec3& point) const;

  const PolygonGraph& graph_;
  /// Each way that a link can be taken, sorted by the polygon that it starts on.
  std::vector<Link> links_;
  std::vector<Corner> corners_;
  std::vector<std::uint32_t> offered_;
  /// The corner's number breaks ties, so that every standard library gives the same order.
  using Entry = std::pair<double, std::uint32_t>;
  std::priority_queue<Entry, std::vector<Entry>, std::greater<>> open_;
  std::vector<Beam> beams_;
  std::vector<std::uint32_t> lastBeam_;
  std::vector<std::uint32_t> reached_;
  double limit_ = unbounded;
  Spot goal_;
};

} // namespace snapyard::navigation
