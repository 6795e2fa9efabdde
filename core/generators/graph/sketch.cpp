#include "core/generators/graph/sketch.hpp"

#include <utility>

namespace snapyard::graph {
namespace {

/// A body has a spring to this many of the nearest, and to ever fewer of the rest.
constexpr int nearest = 24;
/// What is left of the step size after a pass through all springs.
constexpr double cooling = 0.7;
/// A sketch is the one of these in which the fewest edges cross.
constexpr int mostDrawings = 4;

Vec2 scatter(Random& random) {
  const double x = random.fraction() - 0.5;
  return {x, random.fraction() - 0.5};
}

/// Spreads a breadth-first tree round its middle, each branch in a wedge of its own, so that no two of them cross.
void fanOut(const Problem& problem, std::vector<Vec2>& places, Random& random) {
  struct Twig {
    int parent = -1;
    double size = 1;
    double depth = 0;
    /// Where the rest of its wedge begins, and its width for each body, in degrees.
    double angle = 0;
    double share = 0;
  };
  std::vector<Twig> twigs;
  std::vector<int> order;
  const auto grow = [&](int root) {
    twigs.assign(places.size(), {});
    twigs[root].parent = root;
    order = {root};
    for (std::size_t next = 0; next < order.size(); ++next) {
      const std::size_t first = order.size();
      for (const HalfEdge& halfEdge : problem.bodies[order[next]].halfEdges) {
        if (twigs[halfEdge.otherBody].parent >= 0) continue;
        twigs[halfEdge.otherBody].parent = order[next];
        order.push_back(halfEdge.otherBody);
        std::swap(order.back(), order[first + random.below(order.size() - first)]);
      }
    }
    for (std::size_t at = order.size() - 1; at > 0; --at) twigs[twigs[order[at]].parent].size += twigs[order[at]].size;
  };
  grow(0);
  grow(*std::find_if(order.rbegin(), order.rend(), [&](int body) { return 2 * twigs[body].size > twigs[0].size; }));
  twigs[order[0]].angle = 360 * random.fraction();
  twigs[order[0]].share = 360 / std::max(twigs[order[0]].size - 1, 1.0);
  for (std::size_t at = 1; at < order.size(); ++at) {
    Twig& twig = twigs[order[at]];
    Twig& parent = twigs[twig.parent];
    const double wedge = parent.share * twig.size;
    twig = {twig.parent, twig.size, parent.depth + problem.roomSpacing, parent.angle,
            wedge / std::max(twig.size - 1, 1.0)};
    parent.angle += wedge;
    const Turn turn = Turn::ofDegrees(twig.angle + wedge / 2);
    places[order[at]] += Vec2(turn.sin, turn.cos) * twig.depth;
  }
}

} // namespace

Sketcher::Sketcher(const Problem& problem, Random& random) : problem_(problem) {
  const std::vector<Body>& bodies = problem.bodies;
  std::vector<double> distance(bodies.size());
  std::vector<int> seenFrom(bodies.size(), -1);
  std::vector<int> reached;

  for (int source = 0; source < std::ssize(bodies); ++source) {
    freedom_.push_back(bodies[source].fixed ? 0 : 1);
    if (const auto& place = bodies[source].fixed) middle_ += (*place - middle_) / static_cast<double>(++fixedCount_);
    reached = {source};
    seenFrom[source] = source;
    distance[source] = 0;
    double credit = random.fraction();
    for (int rank = 0; rank < std::ssize(reached); ++rank) {
      const int body = reached[rank];
      for (const HalfEdge& halfEdge : bodies[body].halfEdges) {
        if (std::exchange(seenFrom[halfEdge.otherBody], source) == source) continue;
        distance[halfEdge.otherBody] = distance[body] + bodies[body].radius + bodies[halfEdge.otherBody].radius;
        reached.push_back(halfEdge.otherBody);
      }
      if (body <= source || !bodies[body].sharesFloorWith(bodies[source])) continue;
      const double share = rank <= nearest ? 1 : static_cast<double>(nearest) / rank;
      if ((credit += share) < 1) continue;
      credit -= 1;
      const double length = distance[body];
      longest_ = std::max(longest_, length);
      springs_.push_back({static_cast<std::int16_t>(source), static_cast<std::int16_t>(body),
                          static_cast<float>(length), static_cast<float>(1 / (share * length * length))});
    }
  }
  shuffle(springs_, random);
}

void Sketcher::relax(std::vector<Vec2>& places, double stepSize, Random& random) {
  for (std::size_t body = 0; body < places.size(); ++body)
    places[body] = problem_.bodies[body].fixed.value_or(places[body]);
  const double finest = 0.05 * problem_.roomSpacing * problem_.roomSpacing;
  while (stepSize > finest && !springs_.empty()) {
    std::rotate(springs_.begin(), springs_.begin() + random.below(springs_.size()), springs_.end());
    for (const auto& [a, b, length, weight] : springs_) {
      const Vec2 apart = places[a] - places[b];
      const double now = std::sqrt(squared(apart)) + 1e-9;
      const double pull = std::min(weight * stepSize, 1.0) * (now - length) / now * 0.5;
      places[a] -= apart * (pull * freedom_[a]);
      places[b] += apart * (pull * freedom_[b]);
    }
    avoidObstacles(places);
    stepSize *= cooling;
  }
}

void Sketcher::avoidObstacles(std::vector<Vec2>& places) const {
  for (const auto& [footprint, lowest, highest] : problem_.obstacles) {
    for (std::size_t index = 0; index < places.size(); ++index) {
      const Body& body = problem_.bodies[index];
      const Vec2 at = places[index] - footprint.center;
      if (std::max(std::abs(at.x) - footprint.half.x, std::abs(at.y) - footprint.half.y) > body.radius || body.fixed ||
          body.highest < lowest || body.lowest > highest)
        continue;
      Vec2 toRim(1e30);
      for (std::size_t wall = 0; wall < footprint.outline.size(); ++wall) {
        const Vec2 run = footprint.outline[(wall + 1) % footprint.outline.size()] - footprint.outline[wall];
        const Vec2 way = footprint.outline[wall] +
                         run * std::clamp(dot(at - footprint.outline[wall], run) / squared(run), 0.0, 1.0) - at;
        if (squared(way) < squared(toRim)) toRim = way;
      }
      const double distance = glm::length(toRim) + 1e-9;
      places[index] += toRim * (holds(footprint.outline, at) ? 1 + body.radius / distance
                                                             : std::min(1 - body.radius / distance, 0.0));
    }
  }
}

int Sketcher::crossings(const std::vector<Vec2>& places) const {
  struct Line {
    Vec2 from, to;
    int floor;
  };
  std::vector<Line> lines;
  lines.reserve(problem_.doors.size());
  for (const Link& link : problem_.doors) {
    Line line{places[problem_.rooms[link.a].body], places[problem_.rooms[link.b].body],
              problem_.rooms[link.a].node.floor};
    if (line.from.x > line.to.x) std::swap(line.from, line.to);
    lines.push_back(line);
  }
  std::stable_sort(lines.begin(), lines.end(), [](const Line& a, const Line& b) { return a.from.x < b.from.x; });
  const auto straddles = [](const Line& a, const Line& b) {
    return cross(a.to - a.from, b.from - a.from) * cross(a.to - a.from, b.to - a.from) < 0;
  };
  int count = 0;
  for (auto line = lines.begin(); line != lines.end(); ++line)
    for (auto other = line + 1; other != lines.end() && other->from.x < line->to.x; ++other)
      if (line->floor == other->floor && straddles(*line, *other) && straddles(*other, *line)) ++count;
  return count;
}

std::vector<Vec2> Sketcher::draw(Random& random, int failed) {
  // With nothing fixed, a level that does not fit among the obstacles moves away from them.
  const bool mayMove = fixedCount_ == 0 && !problem_.obstacles.empty();
  const Vec2 middle =
      middle_ +
      (mayMove ? scatter(random) * std::min((longest_ + problem_.roomSpacing) * failed, 4 * farthest) : Vec2(0));
  std::vector<Vec2> best;
  int fewest = INT32_MAX;
  for (int attempt = 0; attempt < mostDrawings && fewest > 0; ++attempt) {
    std::vector<Vec2> places(freedom_.size());
    for (Vec2& place : places) place = middle + scatter(random) * problem_.roomSpacing;
    // From a heap, loops come out best. From a fan, trees do.
    if (attempt > 0) fanOut(problem_, places, random);
    relax(places, attempt > 0 ? 2 * problem_.roomSpacing * problem_.roomSpacing : longest_ * longest_, random);
    if (const int count = crossings(places); count < fewest) {
      fewest = count;
      best = std::move(places);
    }
  }
  return best;
}

std::vector<Vec2> Sketcher::trace(Random& random) {
  const std::vector<Room>& rooms = problem_.rooms;
  std::vector<Vec2> places(freedom_.size(), Vec2(0));
  for (const Room& room : rooms) {
    if (!room.inserted && !room.node.at) return {};
    if (room.node.at) places[room.body] = *room.node.at;
  }
  double drawn = 1e-9;
  double wanted = 0;
  for (const Room& room : rooms)
    if (room.inserted)
      for (const HalfEdge& halfEdge : problem_.bodies[room.body].halfEdges)
        places[room.body] += places[halfEdge.otherBody] * 0.5;
  for (const Link& link : problem_.doors) {
    drawn += glm::distance(places[rooms[link.a].body], places[rooms[link.b].body]);
    wanted += problem_.bodies[rooms[link.a].body].radius + problem_.bodies[rooms[link.b].body].radius;
  }
  const Vec2 center = Rect::round(places).center();
  for (Vec2& place : places)
    place = middle_ + (place - center) * std::min(wanted / drawn, 1e6) + scatter(random) * 1e-3;
  relax(places, 0.1 * problem_.roomSpacing * problem_.roomSpacing, random);
  return places;
}

} // namespace snapyard::graph
