#pragma once

#include "core/base/random.hpp"
#include "core/generators/graph/layout.hpp"

namespace snapyard::graph {

/// Finds a place for one body among the others, in the intersection of its configuration spaces.
class Placer {
public:
  struct Offer {
    Place place;
    double energy = 0;
  };

  /// All must outlive it.
  Placer(const Problem& problem, const Layout& layout, Spaces& spaces, Random& random)
      : problem_(problem), layout_(layout), spaces_(spaces), random_(random) {}

  /// Each block is as likely as its weight says, however many variants it has.
  int drawOption(int body);
  /// The place nearest to `target` that keeps every rule. Unset if there is none.
  Place validPlace(int body, int option, const Vec2& target);
  /// A place of low energy that touches as many neighbours as it can.
  Offer propose(int body, int option, const Vec2& target);
  /// `blamed` may be null.
  double energyOf(int body, std::vector<int>* blamed);

  /// How many places have been sought, with all geometry so far counted in.
  std::int64_t steps() const { return sought_ + spaces_.effort / 128; }

private:
  int drawByWeight(int body);
  /// Fills `segments_`, and gives how many placed neighbours it had to leave out. Without `lenient` it gives up at one.
  int intersectSpaces(int body, int option, const Vec2& target, bool lenient);
  void gatherRoundSegments(int body, int option);
  double onGrid(const Segment& segment, const Vec2& target) const;
  /// The parameter nearest to `wanted` at which the variant overlaps nothing.
  std::optional<double> nearestFree(const Variant& variant, const Segment& segment, double wanted);
  /// Sorts `ranked_` so that the segments nearest to `target` come first.
  void rankSegments(const Vec2& target);

  const Problem& problem_;
  const Layout& layout_;
  Spaces& spaces_;
  Random& random_;
  std::vector<Segment> segments_;
  std::vector<Segment> common_;
  std::vector<std::pair<double, int>> ranked_;
  std::vector<Layout::Neighbor> near_;
  std::vector<Interval> blocked_;
  /// The last neighbour that was left out.
  int missed_ = 0;
  std::int64_t sought_ = 0;
};

} // namespace snapyard::graph
