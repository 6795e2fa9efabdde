#include "core/navigation/link_finder.hpp"

#include "core/navigation/too_large.hpp"

#include <algorithm>
#include <map>
#include <set>

namespace snapyard::navigation {
namespace {

constexpr std::uint32_t polygonsPerSlice = 16;
/// A step is a landing that is considered, or a polygon that is walked over to judge one.
constexpr std::size_t mostSteps = 50'000'000;
/// Metres between take-off points.
constexpr double spacing = 1;
/// Of the take-off points in a square of this many metres, one is enough for each place that they lead to.
constexpr double takeOffSquare = 12;
/// The navmesh lies within this many metres of the floor, and at its corners within the second.
constexpr double hover = 0.15;
constexpr double heightSlack = 0.05;
/// Each height at which a hurdle is tried is this share of the next.
constexpr double hurdleRatio = 0.8;

double spanOf(const Link& link) { return glm::distance(link.from, link.to); }
Vec3 flat(const Vec3& vector) { return {vector.x, 0, vector.z}; }

/// A link is worth having only where the way round is longer than this.
double worthwhileDetour(const Link& link) { return 6 + 3 * spanOf(link); }

void sortBySpan(std::vector<Link>& links) {
  std::stable_sort(links.begin(), links.end(), [](const Link& a, const Link& b) { return spanOf(a) < spanOf(b); });
}

} // namespace

LinkFinder::LinkFinder(const NavMesh& mesh, const Obstacles& obstacles, const Agent& agent)
    : graph_(mesh), walk_(graph_), obstacles_(obstacles), agent_(agent),
      margin_(2 * agent.radius + 3 * Voxels(agent).width) {}

bool LinkFinder::advance() {
  for (const std::uint32_t end = std::min(next_ + polygonsPerSlice, graph_.size()); next_ < end; ++next_)
    lookFrom(next_);
  return next_ < graph_.size();
}

void LinkFinder::spend(std::size_t steps) {
  if ((steps_ += steps) > mostSteps)
    throw TooLarge("There are too many jumps and drops to try. Shorter ones, or a smaller map, may help.");
}

void LinkFinder::lookFrom(std::uint32_t polygon) {
  std::vector<Link> links;
  for (const PolygonGraph::Edge& edge : graph_.edgesOf(polygon)) {
    const Vec3 along = flat(edge.to - edge.from);
    const double length = glm::length(along);
    if (edge.beyond != PolygonGraph::none || length == 0) continue;
    const int count = 1 + static_cast<int>(length / spacing);
    for (int i = 0; i < count; ++i)
      addLandings(polygon, graph_.nearestOn(polygon, glm::mix(edge.from, edge.to, (i + 0.5) / count)),
                  Vec3(-along.z, 0, along.x) / length, links);
  }
  sortBySpan(links);
  // For each island, the shortest link that is clear, and the shortest that can also be taken back.
  std::set<std::pair<std::array<double, 3>, bool>> served;
  for (Link& link : links) {
    const Vec3 square = glm::floor(link.from / takeOffSquare);
    const std::array<double, 3> job{square.x, square.z, static_cast<double>(graph_.islandOf(link.toPolygon))};
    if (served.contains({job, true}) || served.contains({job, link.twoWay})) continue;
    spend(10);
    if (fly(link) && served.insert({job, link.twoWay}).second) found_.push_back(link);
  }
}

void LinkFinder::addLandings(std::uint32_t polygon, const Vec3& from, const Vec3& outwards, std::vector<Link>& links) {
  // A wall too narrow to stand on is no gap, and is crossed in one jump.
  const double widestWall = agent_.jumpHeight > agent_.step ? margin_ : 0;
  const double reach = std::max(agent_.jumpDistance, widestWall) + margin_;
  const double climb = std::max(agent_.step, agent_.jumpHeight);
  const double fall = std::max(climb, agent_.dropHeight) + heightSlack;
  const Bounds range{from - Vec3(reach, fall, reach), from + Vec3(reach, agent_.step + hover, reach)};
  const std::vector<std::uint32_t> near = graph_.polygonsNear(range);
  spend(near.size());

  // Aiming past the edge finds a landing beside the floor that is left, and not under it.
  const Vec3 aim = from + outwards * (0.85 * margin_);
  std::vector<Link> shortcuts;
  double furthest = 0;
  for (const std::uint32_t other : near) {
    if (other == polygon) continue;
    const Vec3 to = graph_.nearestOn(other, aim);
    const double down = from.y - to.y;
    if (glm::length(flat(to - from)) > reach || glm::dot(to - from, outwards) < agent_.radius || down > fall ||
        -down > agent_.step)
      continue;
    const Link link{from, to, polygon, other, 0, down <= climb + heightSlack};
    const bool shortcut = graph_.islandOf(other) == graph_.islandOf(polygon);
    (shortcut ? shortcuts : links).push_back(link);
    if (shortcut) furthest = std::max(furthest, worthwhileDetour(link));
  }
  if (shortcuts.empty()) return;
  walk_.spread(polygon, from, furthest);
  spend(walk_.reached().size());
  for (const Link& link : shortcuts)
    if (walk_.distanceTo(link.toPolygon, link.to) > worthwhileDetour(link)) links.push_back(link);
}

bool LinkFinder::fly(Link& link) const {
  const double length = glm::length(flat(link.to - link.from));
  link.lift = std::min(0.1 + 0.12 * length, 1.0);
  if (isClear(link, 0)) return length <= agent_.jumpDistance + margin_;
  if (agent_.jumpHeight <= agent_.step) return false;
  // Over a railing or a low wall, which is then higher still from the other side. The lowest way first, under a
  // ceiling.
  std::vector<double> hurdles{agent_.jumpHeight + heightSlack / 2};
  while (hurdles.back() * hurdleRatio > std::max(agent_.step, 0.25)) hurdles.push_back(hurdles.back() * hurdleRatio);
  for (; !hurdles.empty(); hurdles.pop_back()) {
    const double hurdle = hurdles.back();
    if (!isClear(link, hurdle)) continue;
    link.lift = hurdle + 0.2;
    link.twoWay = link.twoWay && link.from.y + hurdle - link.to.y <= agent_.jumpHeight + heightSlack;
    return true;
  }
  return false;
}

/// The body must pass straight up by `feet`, level across, and straight down.
bool LinkFinder::isClear(const Link& link, double feet) const {
  const Vec3 across = flat(link.to - link.from);
  const Vec3 side = Vec3(-across.z, 0, across.x) * (0.8 * agent_.radius / glm::length(across));
  const double head = feet + std::max(agent_.height - 2 * heightSlack, agent_.height / 2);
  const double lowest = feet > 0 ? feet : std::min(agent_.step + heightSlack, head);
  for (const Vec3& offset : {Vec3(0), side, -side})
    for (const double height : {lowest, (lowest + head) / 2, head}) {
      const Vec3 start = link.from + offset + Vec3(0, height, 0);
      if (obstacles_.lieBetween(start, start + across)) return false;
    }
  const Vec3 top = link.from + Vec3(0, head, 0);
  return !obstacles_.lieBetween(link.from + Vec3(0, hover, 0), top) &&
         !obstacles_.lieBetween(top + across, link.to + Vec3(0, hover, 0));
}

std::vector<Link> LinkFinder::takeLinks() {
  sortBySpan(found_);
  std::vector<Link> kept;
  std::map<std::pair<std::uint32_t, std::uint32_t>, std::vector<Link>> between;
  const auto bundleOf = [&](const Link& link) -> std::vector<Link>& {
    return between[{graph_.islandOf(link.fromPolygon), graph_.islandOf(link.toPolygon)}];
  };
  const auto isServed = [&](const Link& link) {
    const std::vector<Link>& bundle = bundleOf(link);
    spend(bundle.size() / 8);
    return std::any_of(bundle.begin(), bundle.end(), [&](const Link& other) {
      return glm::distance(link.from, other.from) + glm::distance(link.to, other.to) < worthwhileDetour(link);
    });
  };
  for (const Link& link : found_) {
    if (isServed(link) && (!link.twoWay || isServed(link.reversed()))) continue;
    kept.push_back(link);
    bundleOf(link).push_back(link);
    if (link.twoWay) bundleOf(link.reversed()).push_back(link.reversed());
  }
  return kept;
}

} // namespace snapyard::navigation
