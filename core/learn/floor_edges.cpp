#include "core/learn/floor_edges.hpp"

#include "core/learn/floors.hpp"
#include "core/learn/measures.hpp"

namespace snapyard::learn {
namespace {

constexpr double shortestEdge = 0.6;
/// Planks and flagstones leave gaps in an edge.
constexpr double widestGap = 0.3;
/// How far a side may lie before or behind the line of a longer one.
constexpr double raggedness = 0.03;
/// The cosine of 3 degrees.
constexpr double parallel = 0.9986;
constexpr std::size_t mostSides = 4000;

/// A triangle's side.
struct Side {
  Vec3 middle;
  Vec3 outward;
  double length;
};

std::vector<Side> sidesWithNoFloorBeyond(const Probe& probe) {
  std::vector<Side> sides;
  const Mesh& mesh = probe.mesh();
  for (const Mesh::Triangle& triangle : mesh.triangles) {
    const auto corners = mesh.cornersOf(triangle);
    const Vec3 normal = glm::cross(corners[1] - corners[0], corners[2] - corners[0]);
    if (normal.y <= leastFloorNormal * glm::length(normal)) continue;
    for (std::size_t corner = 0; corner < 3; ++corner) {
      const Vec3 along = corners[(corner + 1) % 3] - corners[corner];
      const double length = glm::length(inPlan(along));
      if (length < 0.02 || std::abs(along.y) > 0.25 * length) continue;
      const Side side{corners[corner] + along / 2.0, -across(along) / length, length};
      // A long side may be covered in its middle alone, as by a doorstep.
      const auto endsAt = [&](double share) {
        return !probe.topNear(side.middle + along * share + side.outward * raggedness, walkerStep);
      };
      if (endsAt(0) || (length > 2 && (endsAt(-0.35) || endsAt(0.35)))) sides.push_back(side);
    }
  }
  std::stable_sort(sides.begin(), sides.end(), [](const Side& a, const Side& b) { return a.length > b.length; });
  sides.resize(std::min(sides.size(), mostSides));
  return sides;
}

/// `line` has its longest side first.
void addStretches(const std::vector<Side>& line, std::vector<FloorEdge>& edges) {
  Side longest = line.front();
  // An edge of chipped stones or boards runs the way that they all do, not the way of any one.
  const double usual = roundedTo(headingOf(longest.outward) / 15, 1) * 15;
  const Vec3 square = Turn::ofDegrees(usual).forward();
  if (glm::dot(square, longest.outward) > parallel && std::any_of(line.begin(), line.end(), [&](const Side& side) {
        return glm::dot(side.outward, longest.outward) < 0.99998;
      }))
    longest.outward = square;
  const Vec3 along = across(longest.outward);
  std::vector<std::pair<double, double>> spans;
  for (const Side& side : line) {
    const double at = glm::dot(side.middle - longest.middle, along);
    spans.emplace_back(at - side.length / 2, at + side.length / 2);
  }
  std::sort(spans.begin(), spans.end());
  for (std::size_t next = 0; next < spans.size();) {
    auto [from, to] = spans[next++];
    for (; next < spans.size() && spans[next].first <= to + widestGap; ++next) to = std::max(to, spans[next].second);
    if (to - from >= shortestEdge)
      edges.push_back(
          {longest.outward, headingOf(longest.outward), longest.middle + along * ((from + to) / 2), to - from});
  }
}

} // namespace

std::vector<FloorEdge> findFloorEdges(const Probe& probe) {
  std::vector<std::vector<Side>> lines;
  for (const Side& side : sidesWithNoFloorBeyond(probe)) {
    const auto line = std::find_if(lines.begin(), lines.end(), [&](const std::vector<Side>& sides) {
      const Side& first = sides.front();
      return glm::dot(first.outward, side.outward) > parallel && std::abs(first.middle.y - side.middle.y) < 0.3 &&
             std::abs(glm::dot(side.middle - first.middle, first.outward)) <= raggedness;
    });
    (line == lines.end() ? lines.emplace_back() : *line).push_back(side);
  }
  std::vector<FloorEdge> edges;
  for (const std::vector<Side>& line : lines) addStretches(line, edges);
  std::stable_sort(edges.begin(), edges.end(), [](const FloorEdge& a, const FloorEdge& b) {
    return roundedTo(a.length, 100) > roundedTo(b.length, 100);
  });
  return edges;
}

} // namespace snapyard::learn
