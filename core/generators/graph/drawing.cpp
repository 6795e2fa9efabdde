#include "core/generators/graph/drawing.hpp"

#include "core/generators/graph/sketch.hpp"

#include <map>
#include <numeric>
#include <set>

namespace snapyard::graph {
namespace {

/// The graph on one floor, without its faults, and with an edge to each part that was cut off.
Design flattened(const Design& design) {
  Design flat{
      .blocks = {{.name = "square", .polygon = {{0, 0}, {8, 0}, {8, 8}, {0, 8}}}}, .rotations = {0}, .scales = {1}};
  std::map<std::string, int> index;
  for (const Node& node : design.nodes) {
    index.emplace(node.id, static_cast<int>(flat.nodes.size()));
    flat.nodes.push_back({std::to_string(flat.nodes.size())});
  }
  std::vector<int> part(flat.nodes.size());
  std::iota(part.begin(), part.end(), 0);
  std::set<std::pair<int, int>> seen;
  const auto connect = [&](int a, int b) {
    if (a == b || flat.edges.size() == mostEdges || !seen.emplace(std::min(a, b), std::max(a, b)).second) return;
    flat.edges.push_back({flat.nodes[a].id, flat.nodes[b].id});
    std::replace(part.begin(), part.end(), +part[a], +part[b]);
  };
  for (const Edge& edge : design.edges)
    if (index.contains(edge.a) && index.contains(edge.b)) connect(index[edge.a], index[edge.b]);
  for (int node = 1; node < std::ssize(part); ++node)
    if (part[node] != part[node - 1]) connect(node - 1, node);
  return flat;
}

} // namespace

void arrange(Design& design) {
  if (std::all_of(design.nodes.begin(), design.nodes.end(), [](const Node& node) { return node.at.has_value(); }))
    return;
  const Problem problem(flattened(design), Options());
  Random random(1);
  const std::vector<Vec2> places = Sketcher(problem, random).draw(random, 0);
  for (std::size_t node = 0; node < places.size(); ++node)
    if (!design.nodes[node].at)
      design.nodes[node].at = glm::floor(places[node] * (drawnEdge / problem.roomSpacing) + 0.5);
}

} // namespace snapyard::graph
