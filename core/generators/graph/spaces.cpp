#include "core/generators/graph/spaces.hpp"

namespace snapyard::graph {

Space spaceOf(const Form& fixed, const Form& mover, double doorWidth) {
  Space space;
  space.reserve(std::max(fixed.spans.size(), mover.spans.size()) * 2);
  std::vector<Interval> blocked;
  const bool convex = fixed.parts.size() == 1 && mover.parts.size() == 1;
  for (const Span& a : fixed.spans) {
    for (const Span& b : mover.spans) {
      if (dot(a.along, b.along) > -0.5 || a.type != b.type ||
          std::abs(cross(a.along, b.along)) * std::max(a.wallLength, b.wallLength) > tolerance)
        continue;
      // The parameter is how far along the fixed span the mover's begins.
      Slide slide{{a.start - b.start, a.along, doorWidth, a.length + b.length - doorWidth},
                  static_cast<std::int16_t>(&a - fixed.spans.data()),
                  static_cast<std::int16_t>(&b - mover.spans.data()),
                  a.type};
      const double end = slide.to = std::max(slide.from, slide.to);
      blocked.clear();
      if (!convex) addCollisions(fixed, mover, slide, blocked);
      std::sort(blocked.begin(), blocked.end(), [](const Interval& x, const Interval& y) {
        return x.from < y.from || (x.from == y.from && x.to < y.to);
      });
      blocked.push_back({end, 1e30});
      for (const Interval& stretch : blocked) {
        if (slide.from > end + tolerance) break;
        if (stretch.from >= slide.from - tolerance) {
          slide.to = std::max(slide.from, std::min(stretch.from, end));
          space.push_back(slide);
        }
        slide.from = std::max(slide.from, stretch.to);
      }
    }
  }
  return space;
}

const Space& Spaces::compute(const Form& fixed, const Form& mover) {
  const std::int64_t pairs = std::ssize(fixed.spans) * std::ssize(mover.spans);
  effort += 64 + pairs * (4 + std::ssize(fixed.parts) * std::ssize(mover.parts) / 4);
  return store_.emplace_back(spaceOf(fixed, mover, doorWidth_));
}

void addIntersections(const Segment& segment, const Space& space, int type, const Vec2& anchor,
                      std::vector<Segment>& common) {
  const Vec2 start = segment.at(segment.from) - anchor;
  const Vec2 end = segment.at(segment.to) - anchor;
  for (const Slide& slide : space) {
    // How far each end of the segment lies to one side of the slide.
    const double first = cross(slide.along, start - slide.origin);
    const double last = cross(slide.along, end - slide.origin);
    if (std::min(first, last) > tolerance || std::max(first, last) < -tolerance || !allows(slide, type)) continue;
    if (std::max(std::abs(first), std::abs(last)) <= tolerance) {
      const double a = dot(slide.at(slide.from) - start, segment.along) + segment.from;
      const double b = dot(slide.at(slide.to) - start, segment.along) + segment.from;
      if (std::abs(dot(slide.along, segment.along)) > 0.999) {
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
    const double onSlide = dot(segment.at(t) - anchor - slide.origin, slide.along);
    if (onSlide >= slide.from - tolerance && onSlide <= slide.to + tolerance)
      common.push_back({segment.origin, segment.along, t, t});
  }
}

} // namespace snapyard::graph
