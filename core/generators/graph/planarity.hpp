#pragma once

#include <optional>
#include <utility>
#include <vector>

// The left-right planarity test of de Fraysseix and Rosenstiehl, as Brandes describes it (2009). It takes linear time.
namespace snapyard::graph {

/// Of a simple graph: no edge is a loop or is given twice.
using EdgeList = std::vector<std::pair<int, int>>;
/// The vertices met on a walk round a face.
using Face = std::vector<int>;

/// The faces of a planar embedding, each component's outer one too. Nothing if the graph is not planar.
std::optional<std::vector<Face>> facesOf(int vertexCount, const EdgeList& edges);

/// Of a graph that is not planar: edges that are not planar either, but are once any of them goes.
/// By Kuratowski's theorem they are K5 or K3,3, with paths for edges.
EdgeList kuratowskiSubgraph(EdgeList edges);

} // namespace snapyard::graph
