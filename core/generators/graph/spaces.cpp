#include "core/generators/graph/spaces.hpp"

namespace snapyard::graph {

Space spaceOf(const Variant& fixed, const Variant& mover, double doorWidth) {
  Space space;
  space.reserve(std::max(fixed.spans.size(), mover.spans.size()) * 2);
  std::vector<Interval> blocked;
  const bool convex = fixed.parts.size() == 1 && mover.parts.size() == 1;
  for (const DoorSpan& a : fixed.spans) {
    for (const DoorSpan& b : mover.spans) {
      if (dot(a.along, b.along) > -0.5 || a.type != b.type || std::min(a.length, b.length) < doorWidth - tolerance ||
          std::abs(cross(a.along, b.along)) * std::max(a.wallLength, b.wallLength) > tolerance)
        continue;
      // The parameter is how far along the fixed span the mover's begins.
      ContactSegment contact{{a.start - b.start, a.along, doorWidth, a.length + b.length - doorWidth},
                             static_cast<std::int16_t>(&a - fixed.spans.data()),
                             static_cast<std::int16_t>(&b - mover.spans.data()),
                             a.type};
      const double end = contact.to = std::max(contact.from, contact.to);
      blocked.clear();
      if (!convex) addCollisions(fixed, mover, contact, blocked);
      std::sort(blocked.begin(), blocked.end(), [](const Interval& x, const Interval& y) {
        return x.from < y.from || (x.from == y.from && x.to < y.to);
      });
      blocked.push_back({end, 1e30});
      for (const Interval& stretch : blocked) {
        if (contact.from > end + tolerance) break;
        if (stretch.from >= contact.from - tolerance) {
          contact.to = std::max(contact.from, std::min(stretch.from, end));
          space.push_back(contact);
        }
        contact.from = std::max(contact.from, stretch.to);
      }
    }
  }
  return space;
}

const Space& Spaces::compute(const Variant& fixed, const Variant& mover, double width) {
  const std::int64_t pairs = std::ssize(fixed.spans) * std::ssize(mover.spans);
  effort += 64 + pairs * (4 + std::ssize(fixed.parts) * std::ssize(mover.parts) / 4);
  return store_.emplace_back(spaceOf(fixed, mover, width));
}

void addIntersections(const Segment& segment, const Space& space, int type, const Vec2& anchor,
                      std::vector<Segment>& common) {
  const Vec2 start = segment.at(segment.from) - anchor;
  const Vec2 end = segment.at(segment.to) - anchor;
  for (const ContactSegment& contact : space) {
    // How far each end of the segment lies to one side of the contact segment.
    const double first = cross(contact.along, start - contact.origin);
    const double last = cross(contact.along, end - contact.origin);
    if (std::min(first, last) > tolerance || std::max(first, last) < -tolerance || !allows(contact, type)) continue;
    if (std::max(std::abs(first), std::abs(last)) <= tolerance) {
      const double a = dot(contact.at(contact.from) - start, segment.along) + segment.from;
      const double b = dot(contact.at(contact.to) - start, segment.along) + segment.from;
      if (std::abs(dot(contact.along, segment.along)) > 0.999) {
        const double from = std::max(segment.from, std::min(a, b));
        const double to = std::min(segment.to, std::max(a, b));
        if (from <= to + tolerance)
          common.push_back(
              {segment.origin, segment.along, std::min(from, segment.to), std::max(std::min(from, segment.to), to)});
        continue;
      }
    }
    const double share = first == last ? 0 : std::clamp(first / (first - last), 0.0, 1.0);
    const double t = segment.from + (segment.to - segment.from) * share;
    const double onSlide = dot(segment.at(t) - anchor - contact.origin, contact.along);
    if (onSlide >= contact.from - tolerance && onSlide <= contact.to + tolerance)
      common.push_back({segment.origin, segment.along, t, t});
  }
}

} // namespace snapyard::graph
