#include "core/generators/snap/snap.hpp"

#include "core/generators/snap/backtracking_rules.hpp"
#include "core/generators/snap/input_check.hpp"
#include "core/generators/snap/level.hpp"
#include "core/generators/snap/narration.hpp"
#include "core/generators/snap/parameters.hpp"
#include "core/generators/snap/piece_lists.hpp"
#include "core/generators/snap/published_rules.hpp"
#include "core/map/module_parts.hpp"

namespace snapyard::snap {
namespace {

std::unique_ptr<Generation> start(const GeneratorInput& input, Trace* trace) {
  return (backtracks(input.settings) ? startBacktrackingRules : startPublishedRules)(input, trace);
}

} // namespace

const Generator& generator() {
  static const Generator description{
      .name = "snap",
      .label = "Snappable meshes",
      .help = "Premade pieces that join at their connectors.",
      .initialKit = "benchmark",
      .parameters = parameters(),
      .check = checkInput,
      .start = workerOnly(start),
      .narrate = pageOnly(makeNarrator),
      .readDetails = Level::fromBytes,
      .metrics = levelMetrics(),
  };
  return description;
}

} // namespace snapyard::snap
