#pragma once

#include "core/generators/graph/form.hpp"

#include <deque>

// Configuration spaces: the paper's section 3.1.
namespace snapyard::graph {

/// Offsets from a fixed form at which a moving one shares a door's width of two spans with it, and does not overlap it.
struct Slide : Segment {
  std::int16_t fixedSpan;
  std::int16_t moverSpan;
  int type;
};

using Space = std::vector<Slide>;

Space spaceOf(const Form& fixed, const Form& mover, double doorWidth);

/// The space of each pair of forms, worked out when it is first needed and then kept. The forms must outlive it.
class Spaces {
public:
  Spaces(const std::vector<Form>& forms, double doorWidth)
      : forms_(forms), doorWidth_(doorWidth), known_(forms.size() * forms.size()) {}

  const Space& of(int fixed, int mover) {
    const Space*& space = known_[fixed * forms_.size() + mover];
    if (space == nullptr) space = &compute(forms_[fixed], forms_[mover]);
    return *space;
  }

  /// Counts geometric tests, here and in the search, so that intricate blocks use up the budget sooner.
  std::int64_t effort = 0;

private:
  const Space& compute(const Form& fixed, const Form& mover);

  const std::vector<Form>& forms_;
  double doorWidth_;
  std::vector<const Space*> known_;
  std::deque<Space> store_;
};

/// Stands for a door of whatever type.
inline constexpr int anyDoor = -1;
inline bool allows(const Slide& slide, int type) { return type == anyDoor || slide.type == type; }

/// Adds what `segment` has in common with the space of a form that stands at `anchor`.
void addIntersections(const Segment& segment, const Space& space, int type, const Vec2& anchor,
                      std::vector<Segment>& common);

} // namespace snapyard::graph
