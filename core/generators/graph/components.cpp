#include "core/generators/graph/components.hpp"

#include <algorithm>
#include <map>

namespace snapyard::graph {

std::vector<Node> keepLargestComponent(Design& design) {
  std::map<std::string, std::size_t> indexOf;
  for (const Node& node : design.nodes) indexOf.emplace(node.id, indexOf.size());
  std::vector<std::vector<std::size_t>> neighbors(design.nodes.size());
  for (const Edge& edge : design.edges) {
    neighbors[indexOf.at(edge.a)].push_back(indexOf.at(edge.b));
    neighbors[indexOf.at(edge.b)].push_back(indexOf.at(edge.a));
  }

  // A component goes by the index of its first room.
  std::vector<std::optional<std::size_t>> componentOf(design.nodes.size());
  std::vector<std::size_t> sizes(design.nodes.size());
  for (std::size_t first = 0; first < design.nodes.size(); ++first) {
    for (std::vector<std::size_t> open{first}; !open.empty();) {
      const std::size_t room = open.back();
      open.pop_back();
      if (componentOf[room]) continue;
      componentOf[room] = first;
      ++sizes[first];
      open.insert(open.end(), neighbors[room].begin(), neighbors[room].end());
    }
  }
  const auto largest = static_cast<std::size_t>(std::max_element(sizes.begin(), sizes.end()) - sizes.begin());
  if (sizes[largest] == design.nodes.size()) return {};

  const auto isOutside = [&](const std::string& id) { return componentOf[indexOf.at(id)] != largest; };
  std::vector<Node> outside;
  std::copy_if(design.nodes.begin(), design.nodes.end(), std::back_inserter(outside),
               [&](const Node& node) { return isOutside(node.id); });
  std::erase_if(design.nodes, [&](const Node& node) { return isOutside(node.id); });
  std::erase_if(design.edges, [&](const Edge& edge) { return isOutside(edge.a); });
  return outside;
}

} // namespace snapyard::graph
