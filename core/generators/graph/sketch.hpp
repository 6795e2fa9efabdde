#pragma once

#include "core/base/random.hpp"
#include "core/generators/graph/problem.hpp"

namespace snapyard::graph {

/// Draws the graph so that distances on the page match distances along its edges: stress minimised by stochastic
/// gradient descent (Zheng, Pawar and Goodman, 2019). The paper has no such step. Rooms that aim for their place in a
/// sketch leave space for those to come, and their loops mostly close at the first try.
class Sketcher {
public:
  /// The problem must outlive it.
  Sketcher(const Problem& problem, Random& random);

  /// A place for each body, different each time, and more different the more sketches have failed.
  std::vector<Vec2> draw(Random& random, int failed);
  /// The editor's drawing, evened out. Empty unless every room has a place in it.
  std::vector<Vec2> trace(Random& random);
  /// What one drawing costs, in steps of the search.
  std::int64_t cost() const { return 1 + std::ssize(springs_) / 6; }

private:
  struct Spring {
    std::int16_t a;
    std::int16_t b;
    float length;
    float weight;
  };

  void relax(std::vector<Vec2>& places, double stepSize, Random& random);
  void avoidObstacles(std::vector<Vec2>& places) const;
  int crossings(const std::vector<Vec2>& places) const;

  const Problem& problem_;
  std::vector<Spring> springs_;
  /// 0 for a fixed body, and 1 for any other.
  std::vector<double> freedom_;
  double longest_ = 0;
  /// Of the fixed bodies.
  Vec2 middle_{0};
  int fixedCount_ = 0;
};

} // namespace snapyard::graph
