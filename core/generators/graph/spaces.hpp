#pragma once

#include "core/generators/graph/variant.hpp"

#include <deque>
#include <map>

// Configuration spaces: the paper's section 3.1.
namespace snapyard::graph {

/// Offsets from a fixed variant at which a moving one shares a door's width of two spans with it, and does not overlap
/// it.
struct ContactSegment : Segment {
  std::int16_t fixedSpan;
  std::int16_t moverSpan;
  int type;
};

using Space = std::vector<ContactSegment>;

Space spaceOf(const Variant& fixed, const Variant& mover, double doorWidth);

/// The space of each pair of variants, worked out when it is first needed and then kept. The variants must outlive it.
class Spaces {
public:
  Spaces(const std::vector<Variant>& variants, double doorWidth)
      : variants_(variants), doorWidth_(doorWidth), known_(variants.size() * variants.size()) {}

  const Space& of(int fixed, int mover) {
    const Space*& space = known_[fixed * variants_.size() + mover];
    if (space == nullptr) space = &compute(variants_[fixed], variants_[mover], doorWidth_);
    return *space;
  }
  /// For a door of its own width.
  const Space& of(int fixed, int mover, double width) {
    if (width <= doorWidth_) return of(fixed, mover);
    const Space*& space = wider_[{fixed, mover, width}];
    if (space == nullptr) space = &compute(variants_[fixed], variants_[mover], width);
    return *space;
  }

  /// Counts geometric tests, here and in the search, so that intricate blocks use up the budget sooner.
  std::int64_t effort = 0;

private:
  const Space& compute(const Variant& fixed, const Variant& mover, double width);

  const std::vector<Variant>& variants_;
  double doorWidth_;
  std::vector<const Space*> known_;
  std::map<std::tuple<int, int, double>, const Space*> wider_;
  std::deque<Space> store_;
};

/// Stands for a door of whatever type.
inline constexpr int anyDoor = -1;
inline bool allows(const ContactSegment& contact, int type) { return type == anyDoor || contact.type == type; }

struct Contact {
  /// Null if the space has none for the type of door.
  const ContactSegment* segment = nullptr;
  double squaredDistance = 1e30;

  bool touches() const { return squaredDistance <= 2 * tolerance * tolerance; }
};

inline Contact nearestContact(const Space& space, int type, const Vec2& offset) {
  Contact best;
  for (const ContactSegment& segment : space) {
    const double distance = squared(segment.at(segment.nearestTo(offset)) - offset);
    if (distance < best.squaredDistance && allows(segment, type)) best = {&segment, distance};
  }
  return best;
}

/// Adds what `segment` has in common with the space of a variant that stands at `anchor`.
void addIntersections(const Segment& segment, const Space& space, int type, const Vec2& anchor,
                      std::vector<Segment>& common);

} // namespace snapyard::graph
