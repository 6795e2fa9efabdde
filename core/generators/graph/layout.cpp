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

/// The slide nearest to `offset`, and the square of the distance to it.
std::pair<const Slide*, double> nearestSlide(const Space& space, int type, const Vec2& offset) {
  std::pair<const Slide*, double> best{nullptr, 1e30};
  for (const Slide& slide : space) {
    const double distance = squared(slide.at(slide.nearestTo(offset)) - offset);
    if (distance < best.second && allows(slide, type)) best = {&slide, distance};
  }
  return best;
}

bool face(const Door& a, const Door& b, double width) {
  const Vec2 apart = b.center - a.center;
  return dot(a.along, b.along) < -0.999 && dot(apart, outwardOf(a.along)) < 0 &&
         std::abs(dot(apart, a.along)) < width - tolerance;
}

bool shareAnEnd(const Door& a, const Door& b, double length) {
  return dot(a.along, b.along) > 0.999 && squared(b.center - a.center) < length * length;
}

Tie reversed(const Tie& tie, int body) { return {tie.link, tie.otherRoom, tie.room, body}; }

} // namespace

Layout::Layout(const Problem& problem, Spaces& spaces)
    : problem_(problem), spaces_(spaces), places_(problem.bodies.size()), standing_(places_.size()),
      doorsMayClash_(problem.avoidFacingDoors), next_(places_.size()) {
  for (const Form& form : problem.forms) {
    reach_ = std::max({reach_, form.half.x, form.half.y});
    doorsMayClash_ = doorsMayClash_ || form.wideEnd > 0;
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
  }
  places_[body] = place;
  if (!place.isSet()) return;
  const Form& form = problem_.formOf(body, place.option);
  standing_[body] = {&form, place.at, {place.at - form.half, place.at + form.half}, body};
  next_[body] = std::exchange(cells_[cellOf(place.at)], body);
  ++placedCount_;
}

void Layout::gather(int body, int option, Rect area, std::vector<Neighbor>& near) const {
  const Body& own = problem_.bodies[body];
  const Vec2& half = problem_.formOf(body, option).half;
  area = {area.low - half, area.high + half};
  near.clear();
  const int left = cellAlong(area.low.x - reach_);
  const int top = cellAlong(area.low.y - reach_);
  const int right = std::min(cellAlong(area.high.x + reach_), left + side_ - 1);
  const int bottom = std::min(cellAlong(area.high.y + reach_), top + side_ - 1);
  std::int64_t tested = std::ssize(problem_.barriers);
  for (int y = top; y <= bottom; ++y)
    for (int x = left; x <= right; ++x)
      for (int other = cells_[cellAt(x, y)]; other >= 0; other = next_[other], ++tested)
        if (overlaps(area, standing_[other].box) && other != body && own.sharesFloorWith(problem_.bodies[other]))
          near.push_back(standing_[other]);
  for (const auto& [figure, lowest, highest] : problem_.barriers) {
    const Rect box{figure.center - figure.half, figure.center + figure.half};
    if (overlaps(area, box) && lowest <= own.highest && own.lowest <= highest)
      near.push_back({&figure, figure.center, box, -1});
  }
  spaces_.effort += tested / 4;
}

double Layout::overlap(int body, const Place& place, const std::vector<Neighbor>& near,
                       std::vector<int>* blamed) const {
  const Form& form = problem_.formOf(body, place.option);
  const Rect box{place.at - form.half, place.at + form.half};
  double energy = 0;
  for (const Neighbor& other : near) {
    if (!overlaps(box, other.box)) continue;
    spaces_.effort += std::ssize(form.parts) * std::ssize(other.figure->parts);
    const double depth = penetration(*other.figure, form, place.at - other.at);
    if (depth == 0) continue;
    energy += depth + faultCost * problem_.pace;
    if (blamed != nullptr && other.body >= 0) blamed->push_back(other.body);
  }
  return energy;
}

double Layout::gaps(int body, const Place& place, std::vector<int>* blamed) const {
  double energy = 0;
  for (const Tie& tie : problem_.bodies[body].ties) {
    if (!places_[tie.otherBody].isSet()) continue;
    const Space& space = spaceBeside(tie, place.option);
    spaces_.effort += std::ssize(space) / 2;
    const auto [slide, distance] =
        nearestSlide(space, problem_.doors[tie.link].type, place.at - places_[tie.otherBody].at);
    if (distance <= 2 * tolerance * tolerance) continue;
    energy += (slide != nullptr ? std::sqrt(distance) : problem_.pace) + faultCost * problem_.pace;
    if (blamed != nullptr) blamed->push_back(tie.otherBody);
  }
  return energy;
}

Door Layout::doorOf(const Tie& tie, const Place& own) const {
  // Two rooms may touch along several walls. Both must pick the same one, so it is always worked out from `a`.
  const Link& link = problem_.doors[tie.link];
  const bool fromA = tie.room == link.a;
  const Place& a = fromA ? own : places_[tie.otherBody];
  const Place& b = fromA ? places_[tie.otherBody] : own;
  const int formA = problem_.rooms[link.a].forms[a.option];
  const int formB = problem_.rooms[link.b].forms[b.option];
  const Slide* slide = nearestSlide(spaces_.of(formB, formA), link.type, a.at - b.at).first;
  if (slide == nullptr) return {own.at, Vec2(0), 0};
  const Span& fixed = problem_.forms[formB].spans[slide->fixedSpan];
  const Span& mover = problem_.forms[formA].spans[slide->moverSpan];
  const double reach = dot(a.at - b.at - slide->origin, slide->along);
  const double middle = (std::max(0.0, reach - mover.length) + std::min(fixed.length, reach)) / 2;
  const Door door{b.at + fixed.start + fixed.along * middle, -fixed.along, slide->type};
  return fromA ? door : door.fromBeyond();
}

double Layout::clashingDoors(int body, const Place& place, std::vector<int>* blamed) const {
  if (!doorsMayClash_) return 0;
  const auto countClashes = [&](const Door& door, const Tie& tie, int owner, const Place& at, bool once) {
    const Form& form = problem_.forms[problem_.rooms[tie.room].forms[at.option]];
    const bool mayFace = !problem_.avoidFacingDoors || form.capacity == 2 || problem_.blocks[form.block].corridor;
    if (mayFace && form.wideEnd == 0) return 0;
    int count = 0;
    for (const Tie& other : problem_.bodies[owner].ties) {
      if (other.room != tie.room || other.otherBody == body || !places_[other.otherBody].isSet()) continue;
      if (once && other.link >= tie.link) continue;
      spaces_.effort += 8;
      const Door second = doorOf(other, at);
      if (mayFace ? !shareAnEnd(door, second, form.wideEnd) : !face(door, second, problem_.doorWidth)) continue;
      ++count;
      if (blamed != nullptr) blamed->push_back(other.otherBody);
    }
    return count;
  };
  int pairs = 0;
  for (const Tie& tie : problem_.bodies[body].ties) {
    const Place& other = places_[tie.otherBody];
    if (!other.isSet()) continue;
    const Door door = doorOf(tie, place);
    pairs += countClashes(door, tie, body, place, true);
    pairs += countClashes(door.fromBeyond(), reversed(tie, body), tie.otherBody, other, false);
  }
  return pairs * faultCost * problem_.pace;
}

bool Layout::differsEnough(int body, int option) const {
  const std::vector<Tie>& unlike = problem_.bodies[body].unlike;
  const auto blockOf = [&](int room, int chosen) { return problem_.forms[problem_.rooms[room].forms[chosen]].block; };
  return std::none_of(unlike.begin(), unlike.end(), [&](const Tie& tie) {
    const Place& other = places_[tie.otherBody];
    return other.isSet() && blockOf(tie.room, option) == blockOf(tie.otherRoom, other.option);
  });
}

} // namespace snapyard::graph
