#include "core/graph/graph.hpp"

#include "core/base/error.hpp"

namespace snapyard::graph {

const Generator& generator() {
  static const Generator description{
      .name = "graph",
      .label = "Graph layout",
      .check = [](const GeneratorInput&) { throw InputError("Graph layout is not built yet"); },
  };
  return description;
}

} // namespace snapyard::graph
