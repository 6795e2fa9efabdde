#include "core/generators/graph/layout.hpp"

#include <utility>

namespace snapyard::graph {
namespace {

/// A fault costs this share of a room's width, however slight it is.
constexpr double faultCost = 0.1;

bool overlaps(const Rect& a, const Rect& b) {
  return std::min(std::min(a.high.x - b.low.x, b.high.x - a.low.x), std::min(a.high.y - b.low.y, b.high.y - a.low.y)) >
         tolerance;
}

bool face(const Door& a, const Door& b, double width) {
  const Vec2 apart = b.center - a.center;
  return dot(a.along, b.along) < -0.999 && dot(apart, outwardOf(a.along)) < 0 &&
         std::abs(dot(apart, a.along)) < width - tolerance;
}

bool shareAnEnd(const Door& a, const Door& b, double length) {
  return dot(a.along, b.along) > 0.999 && squared(b.center - a.center) < length * length;
}

HalfEdge reversed(const HalfEdge& halfEdge, int body) {
  return {halfEdge.link, halfEdge.otherRoom, halfEdge.room, body};
}

} // namespace

Layout::Layout(const Problem& problem, Spaces& spaces)
    : problem_(problem), spaces_(spaces), places_(problem.bodies.size()), standing_(places_.size()),
      counts_(problem.blocks.size()), doorsMayClash_(problem.avoidFacingDoors), next_(places_.size()) {
  for (const Variant& variant : problem.variants) {
    reach_ = std::max({reach_, variant.half.x, variant.half.y});
    doorsMayClash_ = doorsMayClash_ || variant.wideEnd > 0;
  }
  perCell_ = 0.5 / reach_;
  // A few rooms are quicker to go through than cells.
  while (places_.size() > 24 && side_ * side_ < 2 * std::ssize(places_)) side_ *= 2;
  cells_.assign(static_cast<std::size_t>(side_) * side_, -1);
}

void Layout::put(int body, const Place& place) {
  if (places_[body].isSet()) {
    int* slot = &cells_[cellOf(places_[body].at)];
    while (*slot != body) slot = &next_[*slot];
    *slot = next_[body];
    --placedCount_;
    for (const int room : problem_.bodies[body].rooms) --counts_[blockOf(room, places_[body].option)];
  }
  places_[body] = place;
  if (!place.isSet()) return;
  const Variant& variant = problem_.variantOf(body, place.option);
  standing_[body] = {&variant, place.at, {place.at - variant.half, place.at + variant.half}, body};
  next_[body] = std::exchange(cells_[cellOf(place.at)], body);
  ++placedCount_;
  for (const int room : problem_.bodies[body].rooms) ++counts_[blockOf(room, place.option)];
}

void Layout::gather(int body, int option, Rect area, std::vector<Neighbor>& near) const {
  const Body& own = problem_.bodies[body];
  const Vec2& half = problem_.variantOf(body, option).half;
  area = {area.low - half, area.high + half};
  near.clear();
  const int left = cellAlong(area.low.x - reach_);
  const int top = cellAlong(area.low.y - reach_);
  const int right = std::min(cellAlong(area.high.x + reach_), left + side_ - 1);
  const int bottom = std::min(cellAlong(area.high.y + reach_), top + side_ - 1);
  std::int64_t tested = std::ssize(problem_.obstacles);
  for (int y = top; y <= bottom; ++y)
    for (int x = left; x <= right; ++x)
      for (int other = cells_[cellAt(x, y)]; other >= 0; other = next_[other], ++tested)
        if (overlaps(area, standing_[other].box) && other != body && own.sharesFloorWith(problem_.bodies[other]))
          near.push_back(standing_[other]);
  for (const auto& [footprint, lowest, highest] : problem_.obstacles) {
    const Rect box{footprint.center - footprint.half, footprint.center + footprint.half};
    if (overlaps(area, box) && lowest <= own.highest && own.lowest <= highest)
      near.push_back({&footprint, footprint.center, box, -1});
  }
  spaces_.effort += tested / 4;
}

double Layout::overlap(int body, const Place& place, const std::vector<Neighbor>& near,
                       std::vector<int>* blamed) const {
  const Variant& variant = problem_.variantOf(body, place.option);
  const Rect box{place.at - variant.half, place.at + variant.half};
  double energy = 0;
  for (const Neighbor& other : near) {
    if (!overlaps(box, other.box)) continue;
    spaces_.effort += std::ssize(variant.parts) * std::ssize(other.footprint->parts);
    const double depth = penetration(*other.footprint, variant, place.at - other.at);
    if (depth == 0) continue;
    energy += depth + faultCost * problem_.roomSpacing;
    if (blamed != nullptr && other.body >= 0) blamed->push_back(other.body);
  }
  return energy;
}

double Layout::gaps(int body, const Place& place, std::vector<int>* blamed) const {
  double energy = 0;
  for (const HalfEdge& halfEdge : problem_.bodies[body].halfEdges) {
    if (!places_[halfEdge.otherBody].isSet()) continue;
    const Space& space = spaceBeside(halfEdge, place.option);
    spaces_.effort += std::ssize(space) / 2;
    const Contact contact =
        nearestContact(space, problem_.doors[halfEdge.link].type, place.at - places_[halfEdge.otherBody].at);
    if (contact.touches()) continue;
    energy += (contact.segment != nullptr ? std::sqrt(contact.squaredDistance) : problem_.roomSpacing) +
              faultCost * problem_.roomSpacing;
    if (blamed != nullptr) blamed->push_back(halfEdge.otherBody);
  }
  return energy;
}

Door Layout::doorOf(const HalfEdge& halfEdge, const Place& own) const {
  // Two rooms may touch along several walls. Both must pick the same one, so it is always worked out from `a`.
  const Link& link = problem_.doors[halfEdge.link];
  const bool fromA = halfEdge.room == link.a;
  const Place& a = fromA ? own : places_[halfEdge.otherBody];
  const Place& b = fromA ? places_[halfEdge.otherBody] : own;
  const int variantA = problem_.rooms[link.a].variants[a.option];
  const int variantB = problem_.rooms[link.b].variants[b.option];
  const ContactSegment* contact =
      nearestContact(spaces_.of(variantB, variantA, link.width), link.type, a.at - b.at).segment;
  if (contact == nullptr) return {own.at, Vec2(0), 0};
  const DoorSpan& fixed = problem_.variants[variantB].spans[contact->fixedSpan];
  const DoorSpan& mover = problem_.variants[variantA].spans[contact->moverSpan];
  const double reach = dot(a.at - b.at - contact->origin, contact->along);
  const double middle = (std::max(0.0, reach - mover.length) + std::min(fixed.length, reach)) / 2;
  const Door door{b.at + fixed.start + fixed.along * middle, -fixed.along, contact->type};
  return fromA ? door : door.fromBeyond();
}

double Layout::clashingDoors(int body, const Place& place, std::vector<int>* blamed) const {
  if (!doorsMayClash_) return 0;
  const auto countClashes = [&](const Door& door, const HalfEdge& halfEdge, int owner, const Place& at, bool once) {
    const Variant& variant = problem_.variants[problem_.rooms[halfEdge.room].variants[at.option]];
    const bool mayFace = !problem_.avoidFacingDoors || variant.capacity == 2 || problem_.blocks[variant.block].corridor;
    if (mayFace && variant.wideEnd == 0) return 0;
    int count = 0;
    for (const HalfEdge& other : problem_.bodies[owner].halfEdges) {
      if (other.room != halfEdge.room || other.otherBody == body || !places_[other.otherBody].isSet()) continue;
      if (once && other.link >= halfEdge.link) continue;
      spaces_.effort += 8;
      const Door second = doorOf(other, at);
      if (mayFace ? !shareAnEnd(door, second, variant.wideEnd) : !face(door, second, problem_.doorWidth)) continue;
      ++count;
      if (blamed != nullptr) blamed->push_back(other.otherBody);
    }
    return count;
  };
  int pairs = 0;
  for (const HalfEdge& halfEdge : problem_.bodies[body].halfEdges) {
    const Place& other = places_[halfEdge.otherBody];
    if (!other.isSet()) continue;
    const Door door = doorOf(halfEdge, place);
    pairs += countClashes(door, halfEdge, body, place, true);
    pairs += countClashes(door.fromBeyond(), reversed(halfEdge, body), halfEdge.otherBody, other, false);
  }
  return pairs * faultCost * problem_.roomSpacing;
}

bool Layout::mayTake(int body, int option) const {
  const std::vector<int>& rooms = problem_.bodies[body].rooms;
  for (const int room : rooms) {
    const int block = blockOf(room, option);
    int count = counts_[block];
    for (const int own : rooms)
      count += (blockOf(own, option) == block ? 1 : 0) -
               (places_[body].isSet() && blockOf(own, places_[body].option) == block ? 1 : 0);
    if (count > problem_.blocks[block].maxCount) return false;
  }
  const std::vector<HalfEdge>& mustDiffer = problem_.bodies[body].mustDiffer;
  return std::none_of(mustDiffer.begin(), mustDiffer.end(), [&](const HalfEdge& halfEdge) {
    const Place& other = places_[halfEdge.otherBody];
    return other.isSet() && blockOf(halfEdge.room, option) == blockOf(halfEdge.otherRoom, other.option);
  });
}

} // namespace snapyard::graph
