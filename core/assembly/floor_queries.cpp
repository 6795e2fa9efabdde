#include "core/assembly/floor_plan.hpp"

#include <algorithm>

namespace snapyard {
namespace {

/// An obstacle no higher than this is walked over.
constexpr double lowestObstacle = 0.25;
/// Floor that is cut off does not matter if there is less of it than this. Square metres.
constexpr double smallestPlace = 0.25;
/// More room than this round a spot makes it no better.
constexpr double ampleRoom = 1.5;

/// From a walker who stands at `feet`, across the floor. Infinite if the box is under or over the walker.
double distanceToObstacle(const Vec3& feet, const OrientedBox& box) {
  if (box.center.y + box.half.y <= feet.y + lowestObstacle || box.center.y - box.half.y >= feet.y + FloorPlan::headroom)
    return std::numeric_limits<double>::infinity();
  const Vec3 outside = glm::max(glm::abs(box.turn.inverse()(feet - box.center)) - box.half, 0.0);
  return glm::length(Vec2(outside.x, outside.z));
}

} // namespace

Vec3 FloorPlan::placeOf(std::int32_t node) const {
  return grid_.centerOf(nodes_[node].column, nodes_[node].row, nodes_[node].y);
}

std::int32_t FloorPlan::regionAt(std::uint32_t connector, Build build) const {
  const std::int32_t node = entrances_[connector][build];
  return node == none ? none : nodes_[node].region[build];
}

bool FloorPlan::leadsToConnector(std::int32_t node) const {
  const std::int32_t region = nodes_[node].region[Slim];
  return region != none && regions_[region].connectors > 0;
}

double FloorPlan::ratingOf(std::int32_t node, const Region& region, const std::vector<OrientedBox>& obstacles) const {
  constexpr double weightOfCenter = 0.001;
  const Vec3 place = placeOf(node);
  double room = std::min<double>(nodes_[node].clearance, ampleRoom);
  for (const OrientedBox& obstacle : obstacles) room = std::min(room, distanceToObstacle(place, obstacle));
  return room - weightOfCenter * glm::distance(place, region.center);
}

std::optional<Vec3> FloorPlan::floorAt(std::uint32_t connector) const {
  const std::int32_t node = entrances_[connector][Usual];
  return node == none ? std::nullopt : std::optional(placeOf(node));
}

bool FloorPlan::connects(std::uint32_t connector, std::uint32_t other) const {
  return regionAt(connector, Usual) != none && regionAt(connector, Usual) == regionAt(other, Usual);
}

double FloorPlan::widthBehind(std::uint32_t connector) const {
  const std::int32_t region = regionAt(connector, Usual);
  return region == none ? 0 : 2 * regions_[region].clearance;
}

std::optional<Vec3> FloorPlan::openSpot(std::optional<std::uint32_t> connector,
                                        const std::vector<Box>& obstacles) const {
  std::int32_t from = connector ? entrances_[*connector][Usual] : none;
  if (from == none && regions_.empty()) return std::nullopt;
  const Region& region = from != none
                             ? regions_[nodes_[from].region[Usual]]
                             : *std::max_element(regions_.begin(), regions_.end(), [](const auto& a, const auto& b) {
                                 return std::pair(a.connectors, a.area) < std::pair(b.connectors, b.area);
                               });
  std::vector<OrientedBox> boxes;
  boxes.reserve(obstacles.size());
  for (const Box& obstacle : obstacles) boxes.push_back(OrientedBox::of(obstacle));
  std::int32_t best = region.spot;
  double bestRating = ratingOf(best, region, boxes);
  if (bestRating == ratingOf(best, region, {})) return placeOf(best);

  std::vector<Mark> marks(nodes_.size());
  if (from != none) block(obstacles, Slim, marks);
  std::vector<std::int32_t> reached{from != none ? from : best};
  for (std::size_t done = 0; done < reached.size(); ++done) {
    const std::int32_t node = reached[done];
    if (const double rating = ratingOf(node, region, boxes); rating > bestRating) {
      best = node;
      bestRating = rating;
    }
    for (const std::int32_t next : nodes_[node].next) {
      if (next == none || marks[next] != Mark::Open || nodes_[next].region[Usual] == none) continue;
      marks[next] = Mark::Seen;
      reached.push_back(next);
    }
  }
  return placeOf(best);
}

std::vector<std::int32_t> FloorPlan::block(const std::vector<Box>& boxes, Build build, std::vector<Mark>& marks) const {
  std::vector<std::int32_t> blocked;
  // In a coarse grid, a thin box must not slip between two rows of nodes.
  const double radius = std::max(radii[build], grid_.cell / 2);
  for (const Box& box : boxes) {
    const OrientedBox obstacle = OrientedBox::of(box);
    eachNodeIn(obstacle.bounds().grown(radius), [&](std::int32_t node) {
      if (marks[node] != Mark::Open || nodes_[node].region[build] == none ||
          distanceToObstacle(placeOf(node), obstacle) >= radius)
        return;
      marks[node] = Mark::Blocked;
      blocked.push_back(node);
    });
  }
  return blocked;
}

bool FloorPlan::isCutBy(const std::vector<Box>& added, const std::vector<Box>& standing,
                        const std::vector<std::uint32_t>& doorways) const {
  for (const Build build : {Broad, Usual, Slim}) {
    std::vector<Mark> marks(nodes_.size());
    block(standing, build, marks);
    std::vector<std::int32_t> entrances;
    for (const std::uint32_t doorway : doorways)
      if (const std::int32_t node = entrances_[doorway][build]; node != none && marks[node] == Mark::Open)
        entrances.push_back(node);
    const std::vector<std::int32_t> blocked = block(added, build, marks);
    if (std::any_of(entrances.begin(), entrances.end(), [&](auto node) { return marks[node] == Mark::Blocked; }))
      return true;

    std::vector<std::int32_t> border;
    for (const std::int32_t node : blocked) {
      for (const std::int32_t next : nodes_[node].next) {
        if (next == none || marks[next] != Mark::Open || nodes_[next].region[build] == none) continue;
        marks[next] = Mark::Border;
        border.push_back(next);
      }
    }
    // Each region is judged apart, for a box may reach two that never were joined.
    while (!border.empty()) {
      const std::int32_t region = nodes_[border.back()].region[build];
      const auto own = std::stable_partition(border.begin(), border.end(),
                                             [&](std::int32_t node) { return nodes_[node].region[build] != region; });
      if (splits({own, border.end()}, entrances, build, marks)) return true;
      border.erase(own, border.end());
    }
  }
  return false;
}

/// Whether the nodes round an obstacle now lie in two parts that each have an entrance or some size.
bool FloorPlan::splits(const std::vector<std::int32_t>& border, const std::vector<std::int32_t>& entrances, Build build,
                       std::vector<Mark>& marks) const {
  std::size_t unseen = border.size();
  int parts = 0;
  std::vector<std::int32_t> part;
  bool matters = false;
  const auto see = [&](std::int32_t node) {
    unseen -= marks[node] == Mark::Border ? 1 : 0;
    marks[node] = Mark::Seen;
    part.push_back(node);
    matters = matters || static_cast<double>(part.size()) * grid_.cell * grid_.cell >= smallestPlace ||
              std::find(entrances.begin(), entrances.end(), node) != entrances.end();
  };
  for (const std::int32_t first : border) {
    if (marks[first] == Mark::Seen) continue;
    part.clear();
    matters = false;
    see(first);
    for (std::size_t done = 0; done < part.size();) {
      if (matters && parts > 0) return true;
      if (unseen == 0 && parts == 0) return false;
      for (const std::int32_t next : nodes_[part[done++]].next)
        if (next != none && nodes_[next].region[build] != none &&
            (marks[next] == Mark::Open || marks[next] == Mark::Border))
          see(next);
    }
    parts += matters ? 1 : 0;
  }
  return false;
}

bool FloorPlan::isLandingAt(const Vec3& point) const {
  bool lands = false;
  eachNodeIn({point, point}, [&](std::int32_t node) {
    if (std::abs(nodes_[node].y - point.y) > step) return;
    for (const std::int32_t next : nodes_[node].next) lands = lands || (next != none && leadsToConnector(next));
  });
  return lands;
}

} // namespace snapyard
