#pragma once

#include "core/generators/graph/planarity.hpp"
#include "core/generators/graph/problem.hpp"
#include "core/generators/graph/spaces.hpp"

namespace snapyard::graph {

/// Why there is no layout.
struct Fault {
  std::string message;
  std::vector<int> rooms;
  /// Pairs of rooms.
  EdgeList edges;
};

/// Looks for a proof that a connected graph has no layout. On its way it drops the options that no layout can use and
/// those that would need a ladder, and finds the faces of every floor.
std::optional<Fault> diagnose(Problem& problem, Spaces& spaces, std::vector<Face>& faces);

/// `"a", "b" and "c"`, cut short if there are many.
std::string namesOf(const std::vector<Node>& nodes);
std::string namesOf(const Problem& problem, const std::vector<int>& rooms);

} // namespace snapyard::graph
