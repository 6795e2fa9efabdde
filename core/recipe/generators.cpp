// The one list of generators. No other shared code names them.
#include "core/recipe/generators.hpp"

#include "core/generators/graph/graph.hpp"
#include "core/generators/graph/narration.hpp"
#include "core/generators/graph/run.hpp"
#include "core/generators/snap/kit_findings.hpp"
#include "core/generators/snap/narration.hpp"
#include "core/generators/snap/snap.hpp"
#include "core/generators/tiles/narration.hpp"
#include "core/generators/tiles/run.hpp"
#include "core/generators/tiles/set_check.hpp"
#include "core/generators/tiles/stream.hpp"
#include "core/generators/tiles/tiles.hpp"
#include "core/recipe/recipe.hpp"

#include <algorithm>

namespace snapyard {
namespace {

struct GeneratorEntry {
  const Generator& (*describe)();
  std::unique_ptr<Generation> (*startRun)(const GeneratorInput& input, Trace* trace);
  std::unique_ptr<Narrator> (*makeNarrator)(const GeneratorInput& input, const Map& map, const Trace& trace);
  std::unique_ptr<RuleCheck> (*checkKit)(const GeneratorInput& input) = nullptr;
  std::unique_ptr<QueryHandler> (*makeQueryHandler)(const GeneratorInput& input) = nullptr;
};

/// One function of each generator. The list is taken apart at compile time, so the linker keeps only the columns that
/// a program calls: the page gets no code for runs, and its worker none for narration.
template <typename Function> consteval auto column(Function GeneratorEntry::*member) {
  constexpr std::array entries{
      GeneratorEntry{snap::generator, snap::startRun, snap::makeNarrator, snap::checkKit},
      GeneratorEntry{graph::generator, graph::startRun, graph::makeNarrator},
      GeneratorEntry{tiles::generator, tiles::startRun, tiles::makeNarrator, tiles::checkSet, tiles::makeQueryHandler},
  };
  std::array<Function, entries.size()> functions{};
  for (std::size_t row = 0; row < entries.size(); ++row) functions[row] = entries[row].*member;
  return functions;
}

std::size_t rowOf(const Recipe& recipe) {
  return static_cast<std::size_t>(std::find(generators().begin(), generators().end(), recipe.generator) -
                                  generators().begin());
}

} // namespace

const std::vector<const Generator*>& generators() {
  static const std::vector<const Generator*> all = [] {
    static constexpr auto functions = column(&GeneratorEntry::describe);
    std::vector<const Generator*> described;
    described.reserve(functions.size());
    for (const auto describe : functions) described.push_back(&describe());
    return described;
  }();
  return all;
}

std::unique_ptr<Generation> startRun(const Recipe& recipe, Trace* trace) {
  static constexpr auto functions = column(&GeneratorEntry::startRun);
  return functions.at(rowOf(recipe))(recipe.input, trace);
}

std::unique_ptr<Narrator> makeNarrator(const Recipe& recipe, const Map& map, const Trace& trace) {
  static constexpr auto functions = column(&GeneratorEntry::makeNarrator);
  return functions.at(rowOf(recipe))(recipe.input, map, trace);
}

std::unique_ptr<RuleCheck> startRuleCheck(const Recipe& recipe) {
  static constexpr auto functions = column(&GeneratorEntry::checkKit);
  const auto start = functions.at(rowOf(recipe));
  return start != nullptr ? start(recipe.input) : nullptr;
}

std::unique_ptr<QueryHandler> makeQueryHandler(const Recipe& recipe) {
  static constexpr auto functions = column(&GeneratorEntry::makeQueryHandler);
  const auto make = functions.at(rowOf(recipe));
  return make != nullptr ? make(recipe.input) : nullptr;
}

} // namespace snapyard
