#include "core/generators/graph/placer.hpp"

namespace snapyard::graph {

int Placer::drawOption(int body) {
  if (problem_.hasWeights) return drawByWeight(body);
  while (true) {
    const auto option = static_cast<int>(random_.below(problem_.optionCount(body)));
    if (random_.below(problem_.variantOf(body, option).blockVariantCount) == 0) return option;
  }
}

int Placer::drawByWeight(int body) {
  int drawn = 0;
  double total = 0;
  for (int option = 0; option < problem_.optionCount(body); ++option) {
    const Variant& variant = problem_.variantOf(body, option);
    const double weight = problem_.blocks[variant.block].weight / variant.blockVariantCount;
    total += weight;
    if (random_.fraction() * total < weight) drawn = option;
  }
  return drawn;
}

int Placer::intersectSpaces(int body, int option, const Vec2& target, bool lenient) {
  const Body& own = problem_.bodies[body];
  ++sought_;
  segments_.clear();
  if (own.fixed) segments_.push_back({*own.fixed, {1, 0}, 0, 0});
  int missing = 0;
  const std::size_t count = own.halfEdges.size();
  const std::size_t first = lenient && count > 1 ? random_.below(count) : 0;
  for (std::size_t index = 0; index < count && (lenient || missing == 0); ++index) {
    const HalfEdge& halfEdge = own.halfEdges[(first + index) % count];
    const Place& other = layout_[halfEdge.otherBody];
    if (!other.isSet()) continue;
    const Space& space = layout_.spaceBeside(halfEdge, option);
    const int type = problem_.doors[halfEdge.link].type;
    spaces_.effort += std::ssize(space) * (1 + std::ssize(segments_)) / 2;
    common_.clear();
    for (const Segment& segment : segments_) addIntersections(segment, space, type, other.at, common_);
    if (segments_.empty())
      for (const ContactSegment& contact : space)
        if (allows(contact, type))
          common_.push_back({contact.origin + other.at, contact.along, contact.from, contact.to});
    if (common_.empty()) {
      ++missing;
      missed_ = halfEdge.otherBody;
    } else {
      // Only very intricate blocks have more.
      common_.resize(std::min<std::size_t>(common_.size(), 2048));
      std::swap(segments_, common_);
    }
  }
  if (segments_.empty()) {
    // The first room may stand anywhere. Its corner goes on the grid, as obstacles' mostly are.
    const Vec2 half = problem_.variantOf(body, option).half;
    segments_.push_back(
        {glm::floor((target - half) / problem_.gridStep + 0.5) * problem_.gridStep + half, {1, 0}, 0, 0});
    if (missing == 0 && !problem_.obstacles.empty())
      segments_[0] = {segments_[0].origin, {1, 0}, -2 * farthest, 2 * farthest};
  }
  return missing;
}

void Placer::gatherRoundSegments(int body, int option) {
  Rect area;
  for (const Segment& segment : segments_) {
    area.include(segment.at(segment.from));
    area.include(segment.at(segment.to));
  }
  layout_.gather(body, option, area, near_);
}

double Placer::onGrid(const Segment& segment, const Vec2& target) const {
  const double t =
      std::floor(dot(target - segment.origin, segment.along) / problem_.gridStep + 0.5) * problem_.gridStep;
  return std::min(std::max(t, segment.from), segment.to);
}

std::optional<double> Placer::nearestFree(const Variant& variant, const Segment& segment, double wanted) {
  Rect swept;
  swept.include(segment.at(segment.from));
  swept.include(segment.at(segment.to));
  swept = {swept.low - variant.half + tolerance, swept.high + variant.half - tolerance};
  blocked_.clear();
  for (const Layout::Neighbor& other : near_) {
    if (std::min(std::min(swept.high.x - other.box.low.x, other.box.high.x - swept.low.x),
                 std::min(swept.high.y - other.box.low.y, other.box.high.y - swept.low.y)) <= 0)
      continue;
    spaces_.effort += std::ssize(variant.parts) * std::ssize(other.footprint->parts);
    addCollisions(*other.footprint, variant, {segment.origin - other.at, segment.along, segment.from, segment.to},
                  blocked_);
  }
  const auto escape = [&](double Interval::*end) {
    double t = wanted;
    for (bool moved = true; moved && t >= segment.from - tolerance && t <= segment.to + tolerance;) {
      moved = false;
      for (const Interval& stretch : blocked_) {
        if (t <= stretch.from + tolerance || t >= stretch.to - tolerance) continue;
        t = stretch.*end;
        moved = true;
      }
    }
    return t >= segment.from - tolerance && t <= segment.to + tolerance ? std::clamp(t, segment.from, segment.to)
                                                                        : 1e30;
  };
  const double above = escape(&Interval::to);
  if (above == wanted) return wanted;
  const double below = escape(&Interval::from);
  const double best = std::abs(above - wanted) < std::abs(below - wanted) ? above : below;
  return best < 1e30 ? std::optional(best) : std::nullopt;
}

void Placer::rankSegments(const Vec2& target) {
  ranked_.clear();
  for (const Segment& segment : segments_)
    ranked_.emplace_back(squared(segment.at(segment.nearestTo(target)) - target), static_cast<int>(ranked_.size()));
  std::sort(ranked_.begin(), ranked_.end());
}

Place Placer::validPlace(int body, int option, const Vec2& target) {
  if (intersectSpaces(body, option, target, false) > 0 || !layout_.mayTake(body, option)) return {};
  gatherRoundSegments(body, option);
  rankSegments(target);
  const Variant& variant = problem_.variantOf(body, option);
  Place best;
  double nearest = 1e30;
  for (const auto& [distance, index] : ranked_) {
    if (distance >= nearest) break;
    const Segment& segment = segments_[index];
    const double wanted = onGrid(segment, target);
    // A door that faces another is moved aside by a door's width or two.
    for (const int shift : {0, 1, -1, 2, -2}) {
      const auto t =
          nearestFree(variant, segment, std::clamp(wanted + shift * problem_.doorWidth, segment.from, segment.to));
      const Place place{option, segment.at(t.value_or(0))};
      if (!t || squared(place.at - target) >= nearest) break;
      if (layout_.clashingDoors(body, place, nullptr) > 0) continue;
      nearest = squared(place.at - target);
      best = place;
      break;
    }
  }
  return best;
}

Placer::Offer Placer::propose(int body, int option, const Vec2& target) {
  constexpr std::size_t mostTried = 4;
  const int missing = intersectSpaces(body, option, target, true);
  if (!layout_.mayTake(body, option)) return {};
  const Vec2 aim = missing > 0 ? (target + layout_[missed_].at) * 0.5 : target;
  gatherRoundSegments(body, option);
  rankSegments(aim);
  const Variant& variant = problem_.variantOf(body, option);
  Offer best{{}, 1e30};
  for (std::size_t rank = 0; rank < ranked_.size() && best.energy > 0; ++rank) {
    if (rank >= mostTried && missing > 0) break;
    const Segment& segment = segments_[ranked_[rank].second];
    const double wanted = onGrid(segment, aim);
    const auto free = nearestFree(variant, segment, wanted);
    if (!free && rank >= mostTried) continue;
    const Place place{option, segment.at(free.value_or(wanted))};
    const double energy = (free ? 0 : layout_.overlap(body, place, near_, nullptr)) +
                          (missing > 0 ? layout_.gaps(body, place, nullptr) : 0) +
                          layout_.clashingDoors(body, place, nullptr);
    if (energy < best.energy) best = {place, energy};
  }
  return best;
}

double Placer::energyOf(int body, std::vector<int>* blamed) {
  const Place& place = layout_[body];
  layout_.gather(body, place.option, {place.at, place.at}, near_);
  const double overlap = layout_.overlap(body, place, near_, blamed);
  const double gaps = layout_.gaps(body, place, blamed);
  return overlap + gaps + layout_.clashingDoors(body, place, blamed);
}

} // namespace snapyard::graph
