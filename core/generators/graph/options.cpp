#include "core/generators/graph/options.hpp"

#include "core/base/json.hpp"
#include "core/generators/graph/design_json.hpp"
#include "core/generators/graph/example.hpp"

namespace snapyard::graph {
namespace {

const Design& exampleDesign() {
  static const Design design{.nodes = readNodes(Field(parseJson(example::nodes), "")),
                             .edges = readEdges(Field(parseJson(example::edges), "")),
                             .blocks = readBlocks(Field(parseJson(example::blocks), "")),
                             .rotations = {0, 90, 180, 270}};
  return design;
}

} // namespace

Design readDesign(const Settings& settings) {
  const Options& options = optionsOf(settings);
  const Design& standard = exampleDesign();
  Design design{.nodes = options.nodes->value_or(standard.nodes),
                .blocks = options.blocks->value_or(standard.blocks),
                .obstacles = *options.obstacles,
                .scales = *options.scales,
                .spentKeys = options.spentKeys};
  // The example's edges and turns go only with its own rooms and blocks.
  design.edges = options.edges->value_or(*options.nodes ? std::vector<Edge>() : standard.edges);
  design.rotations = options.rotations->value_or(*options.blocks ? Numbers{0} : standard.rotations);
  return design;
}

void writeDesign(const Design& design, Settings& settings) {
  Options options = optionsOf(settings);
  options.nodes = std::optional(design.nodes);
  options.edges = std::optional(design.edges);
  options.blocks = std::optional(design.blocks);
  options.obstacles = design.obstacles;
  options.rotations = std::optional(design.rotations);
  options.scales = design.scales;
  options.spentKeys = design.spentKeys;
  settings.assign(options);
}

} // namespace snapyard::graph
