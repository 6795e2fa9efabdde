#pragma once

#include "core/generators/graph/planarity.hpp"
#include "core/generators/graph/problem.hpp"

// The graph cut into chains, which are laid out one after another: the paper's section 3.2.
namespace snapyard::graph {

inline constexpr int noBody = -1;

struct Chain {
  enum class Kind : std::uint8_t { Start, Loop, Branch };

  /// A body is put beside `from`. In a loop it heads for `towards`, which then lies `gaps` doors from `from`.
  struct Step {
    int body;
    int from = noBody;
    int towards = noBody;
    int gaps = 0;
  };

  Kind kind;
  std::vector<Step> steps;
};

struct Chains {
  /// A chain is joined only to earlier ones and to those that hang on it.
  std::vector<Chain> list;
  /// For each body.
  std::vector<int> chainOf;
};

/// Fixed rooms first, then faces from the smallest outwards, then trees. `faces` are walks through rooms, and the
/// graph is connected.
Chains chainsOf(const Problem& problem, const std::vector<Face>& faces);

/// The simple cycles that a face's walk falls into.
std::vector<Face> cyclesOf(const std::vector<Face>& faces, std::size_t vertexCount);

} // namespace snapyard::graph
