#include "core/navigation/wavefront.hpp"

#include <algorithm>
#include <cmath>

namespace snapyard::navigation {
namespace {

/// Metres by which a beam may miss a point and still see it.
constexpr double grazing = 1e-5;

double planDistance(const Vec3& a, const Vec3& b) { return glm::length(Vec2(a.x - b.x, a.z - b.z)); }
Side oppositeOf(Side side) { return side == Side::North ? Side::South : Side::North; }
double zOf(const NavPolygon& polygon, Side side) {
  return (side == Side::North ? polygon.northWest : polygon.southWest).z;
}
std::uint32_t polygonPast(const Portal& portal, Side heading) {
  return heading == Side::North ? portal.north : portal.south;
}

} // namespace

Wavefront::Wavefront(const PolygonGraph& graph) : graph_(graph), lastBeam_(graph.size(), none) {
  for (const Link& link : graph.mesh().links) {
    links_.push_back(link);
    if (link.twoWay) links_.push_back(link.reversed());
  }
  std::stable_sort(links_.begin(), links_.end(),
                   [](const Link& a, const Link& b) { return a.fromPolygon < b.fromPolygon; });
  corners_.resize(firstLanding() + links_.size() + 1);
}

void Wavefront::spread(std::uint32_t polygon, const Vec3& from, double limit, const Spot& goal) {
  for (const std::uint32_t corner : offered_) corners_[corner] = {};
  for (const std::uint32_t old : reached_) lastBeam_[old] = none;
  offered_.clear();
  reached_.clear();
  beams_.clear();
  open_ = {};
  limit_ = limit;
  goal_ = goal;

  offer(start(), graph_.nearestOn(polygon, from), 0, none);
  for (std::uint32_t beam = 0; !open_.empty() && open_.top().first <= limit_;) {
    const std::uint32_t corner = open_.top().second;
    open_.pop();
    if (corners_[corner].settled) continue;
    corners_[corner].settled = true;
    if (corner < firstLanding()) {
      shinePast(corner);
    } else {
      shineAllRound(corner, corner == start() ? polygon : links_[corner - firstLanding()].toPolygon);
    }
    for (; beam < beams_.size(); ++beam) follow(beam);
  }
}

void Wavefront::offer(std::uint32_t corner, const Vec3& place, double distance, std::uint32_t beam) {
  Corner& known = corners_[corner];
  if (known.settled || distance >= known.distance || distance > limit_) return;
  if (known.distance == unbounded) offered_.push_back(corner);
  known = {distance, place, beam};
  // With a goal this is A*.
  open_.emplace(distance + (goal_.polygon != none ? planDistance(place, goal_.position) : 0), corner);
}

void Wavefront::offerPortalEnd(std::uint32_t portal, bool isEast, std::uint32_t beam) {
  const Vec3& place = isEast ? graph_.mesh().portals[portal].east : graph_.mesh().portals[portal].west;
  const Corner& from = corners_[beams_[beam].corner];
  offer(2 * portal + (isEast ? 1 : 0), place, from.distance + planDistance(from.place, place), beam);
}

void Wavefront::shineAllRound(std::uint32_t corner, std::uint32_t polygon) {
  // From a portal's own line, no beam would pass it.
  const NavPolygon& outline = graph_.mesh().polygons[polygon];
  double& z = corners_[corner].place.z;
  z = std::clamp(z, outline.northWest.z + grazing, outline.southWest.z - grazing);
  for (const Side heading : {Side::North, Side::South}) addBeam({corner, polygon, heading});
}

void Wavefront::shinePast(std::uint32_t corner) {
  const Vec3 along = corners_[corner].place - corners_[beams_[corners_[corner].beam].corner].place;
  if (along.z == 0) {
    for (const Side heading : {Side::North, Side::South}) shineFromPortal(corner, heading, -unbounded, unbounded);
    return;
  }
  const Side heading = along.z < 0 ? Side::North : Side::South;
  const double slope = along.x / std::abs(along.z);
  if (corner % 2 == 0) {
    shineFromPortal(corner, heading, -unbounded, slope);
  } else {
    shineFromPortal(corner, heading, slope, unbounded);
  }
}

void Wavefront::shineFromPortal(std::uint32_t corner, Side heading, double west, double east) {
  const std::vector<Portal>& portals = graph_.mesh().portals;
  const std::uint32_t portal = corner / 2;
  const bool isEast = corner % 2 == 1;
  const std::uint32_t polygon = polygonPast(portals[portal], heading);
  const auto beam = static_cast<std::uint32_t>(beams_.size());
  addBeam({corner, polygon, heading, west, east});

  // The next corner to each side on the same line, which no beam sees.
  offerPortalEnd(portal, !isEast, beam);
  const std::span<const std::uint32_t> inLine = graph_.portalsOf(polygon, oppositeOf(heading));
  const auto own = std::partition_point(inLine.begin(), inLine.end(), [&](std::uint32_t other) {
    return portals[other].west.x < portals[portal].west.x;
  });
  if (isEast && own + 1 != inLine.end()) offerPortalEnd(*(own + 1), false, beam);
  if (!isEast && own != inLine.begin()) offerPortalEnd(*(own - 1), true, beam);
}

void Wavefront::addBeam(Beam beam) {
  const auto index = static_cast<std::uint32_t>(beams_.size());
  beam.nextInPolygon = lastBeam_[beam.polygon];
  if (beam.nextInPolygon == none) reached_.push_back(beam.polygon);
  lastBeam_[beam.polygon] = index;
  beams_.push_back(beam);
  if (beam.polygon == goal_.polygon) limit_ = std::min(limit_, distanceBy(beam, goal_.position));
  auto link = std::partition_point(links_.begin(), links_.end(),
                                   [&](const Link& other) { return other.fromPolygon < beam.polygon; });
  for (; link != links_.end() && link->fromPolygon == beam.polygon; ++link)
    offer(firstLanding() + static_cast<std::uint32_t>(link - links_.begin()), link->to,
          distanceBy(beam, link->from) + glm::distance(link->from, link->to), index);
}

/// Through the portals on the far side of its polygon.
void Wavefront::follow(std::uint32_t index) {
  const Beam beam = beams_[index];
  const Corner& from = corners_[beam.corner];
  const std::vector<Portal>& portals = graph_.mesh().portals;
  const double z = zOf(graph_.mesh().polygons[beam.polygon], beam.heading);
  const double ahead = std::abs(z - from.place.z);
  const double westmost = from.place.x + beam.west * ahead - grazing;
  const double eastmost = from.place.x + beam.east * ahead + grazing;
  const std::span<const std::uint32_t> exits = graph_.portalsOf(beam.polygon, beam.heading);
  auto exit = std::partition_point(exits.begin(), exits.end(),
                                   [&](std::uint32_t portal) { return portals[portal].east.x < westmost; });
  for (; exit != exits.end() && portals[*exit].west.x <= eastmost; ++exit) {
    const Portal& portal = portals[*exit];
    if (portal.west.x >= westmost) offerPortalEnd(*exit, false, index);
    if (portal.east.x <= eastmost) offerPortalEnd(*exit, true, index);
    const double west = std::max(beam.west, (portal.west.x - from.place.x) / ahead);
    const double east = std::min(beam.east, (portal.east.x - from.place.x) / ahead);
    if (west >= east) continue;
    // Where going along the portal from one of its ends is shorter to the beam's far edge, it is shorter to all of the
    // beam (Xin and Wang, 2009).
    const auto isBeaten = [&](std::uint32_t end, double edge) {
      return corners_[end].distance + std::abs(from.place.x + edge * ahead - corners_[end].place.x) + grazing <
             from.distance + ahead * std::sqrt(1 + edge * edge);
    };
    if (isBeaten(2 * *exit, east) || isBeaten(2 * *exit + 1, west)) continue;
    const double sideways = std::clamp(0.0, west, east);
    if (from.distance + ahead * std::sqrt(1 + sideways * sideways) <= limit_)
      addBeam({beam.corner, polygonPast(portal, beam.heading), beam.heading, west, east, index});
  }
}

double Wavefront::distanceBy(const Beam& beam, const Vec3& point) const {
  const Corner& from = corners_[beam.corner];
  const double ahead = std::abs(point.z - from.place.z);
  const double eastwards = point.x - from.place.x;
  if (beam.parent != none && (eastwards < beam.west * ahead - grazing || eastwards > beam.east * ahead + grazing))
    return unbounded;
  return from.distance + planDistance(from.place, point);
}

std::uint32_t Wavefront::bestBeamTo(std::uint32_t polygon, const Vec3& point) const {
  std::uint32_t best = none;
  double least = unbounded;
  for (std::uint32_t beam = lastBeam_[polygon]; beam != none; beam = beams_[beam].nextInPolygon) {
    const double distance = distanceBy(beams_[beam], point);
    if (distance >= least) continue;
    least = distance;
    best = beam;
  }
  return best;
}

double Wavefront::distanceTo(std::uint32_t polygon, const Vec3& point) const {
  const std::uint32_t beam = bestBeamTo(polygon, point);
  return beam == none ? unbounded : distanceBy(beams_[beam], point);
}

double Wavefront::mostDistanceTo(std::uint32_t polygon) const {
  const NavPolygon& outline = graph_.mesh().polygons[polygon];
  double toPortal = unbounded;
  for (const Side side : {Side::North, Side::South})
    for (const std::uint32_t portal : graph_.portalsOf(polygon, side))
      toPortal = std::min(toPortal, corners_[std::size_t{2} * portal].distance);
  return toPortal + std::max(outline.northEast.x, outline.southEast.x) -
         std::min(outline.northWest.x, outline.southWest.x) + outline.southWest.z - outline.northWest.z;
}

std::vector<Wavefront::Leg> Wavefront::legsTo(std::uint32_t polygon, const Vec3& point) const {
  std::vector<Leg> legs;
  Vec3 end = point;
  for (std::uint32_t index = bestBeamTo(polygon, point); index != none;) {
    const Beam& beam = beams_[index];
    const Corner& from = corners_[beam.corner];
    legs.push_back({end, beam.polygon, nullptr});
    if (beam.parent != none) {
      const double entry = zOf(graph_.mesh().polygons[beam.polygon], oppositeOf(beam.heading));
      end = glm::mix(from.place, end, (entry - from.place.z) / (end.z - from.place.z));
      index = beam.parent;
      continue;
    }
    end = from.place;
    index = from.beam;
    if (beam.corner < firstLanding() || beam.corner == start()) continue;
    const Link& link = links_[beam.corner - firstLanding()];
    legs.push_back({link.to, none, &link});
    end = link.from;
  }
  std::reverse(legs.begin(), legs.end());
  return legs;
}

} // namespace snapyard::navigation
