#include "core/generators/snap/snap.hpp"

#include "core/generators/snap/backtracking/backtracking_rules.hpp"
#include "core/generators/snap/input_check.hpp"
#include "core/generators/snap/model/level.hpp"
#include "core/generators/snap/model/piece_lists.hpp"
#include "core/generators/snap/parameters.hpp"
#include "core/generators/snap/published_rules.hpp"
#include "core/generators/snap/recipe_edits.hpp"

namespace snapyard::snap {
namespace {

std::string followKitEdit(GeneratorInput& input, const Kit& before) {
  return followKit(input, before) ? "" : "Passes or locked pieces that no longer fit the kit were removed.";
}

} // namespace

std::unique_ptr<Generation> startRun(const GeneratorInput& input, Trace* trace) {
  return (optionsOf(input).backtracks() ? startBacktrackingRules : startPublishedRules)(input, trace);
}

const Generator& generator() {
  static const Generator description{
      .name = "snap",
      .label = "Snappable meshes",
      .help = "Premade pieces that join at their connectors.",
      .initialKit = "benchmark",
      .parameters = parameters(),
      .check = checkInput,
      .readDetails = Level::fromBytes,
      .metrics = levelMetrics(),
      .joinsByConnectors = true,
      .startOnKit = startOnKit,
      .followKitEdit = followKitEdit,
  };
  return description;
}

} // namespace snapyard::snap
