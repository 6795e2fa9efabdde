// tables/3-graph.js prints these. Each runs once, over many seeds, and reports its own figures.
#include "core/generators/graph/level.hpp"
#include "core/recipe/recipe_json.hpp"
#include "tests/bench/heap_meter.hpp"
#include "tests/unit/graph/samples.hpp"

#include <benchmark/benchmark.h>
#include <chrono>
#include <ctime>
#include <filesystem>
#include <fstream>
#include <sstream>

namespace snapyard::bench {
namespace {

/// Milliseconds of this thread's work, as Edgar's were measured. Wasm has only the wall clock.
double now() {
#ifdef __EMSCRIPTEN__
  return std::chrono::duration<double, std::milli>(std::chrono::steady_clock::now().time_since_epoch()).count();
#else
  return 1000.0 * static_cast<double>(std::clock()) / CLOCKS_PER_SEC;
#endif
}

/// From the recipe to the finished 3D pieces, with nothing kept from an earlier run.
std::pair<Map, double> timed(const Recipe& recipe) {
  const double start = now();
  Map map = generate(recipe);
  return {std::move(map), now() - start};
}

double medianOf(std::vector<double> values) {
  std::sort(values.begin(), values.end());
  return (values[(values.size() - 1) / 2] + values[values.size() / 2]) / 2;
}

void overSeeds(benchmark::State& state, Recipe recipe, int seeds, bool alsoTen) {
  const Json graph = test::graphJsonOf(recipe);
  std::vector<double> first;
  std::vector<double> ten;
  double valid = 0;
  double tens = 0;
  resetPeakHeap();
  benchmark::DoNotOptimize(generate(recipe));
  state.counters["bytes"] = static_cast<double>(peakHeap());
  while (state.KeepRunning()) {
    for (recipe.input.seed = 1; recipe.input.seed <= seeds; ++recipe.input.seed) {
      const auto [map, milliseconds] = timed(recipe);
      first.push_back(milliseconds);
      valid += !map.end.unsatisfied && test::faultsOf(graph, map).empty() ? 1 : 0;
      if (!alsoTen) continue;
      Recipe several = recipe;
      several.input.settings.set(&graph::Options::layouts, 10);
      const auto [all, total] = timed(several);
      ten.push_back(total);
      tens += graph::Level::of(all).layouts.size() == 10 ? 1 : 0;
    }
  }
  state.counters["seeds"] = seeds;
  state.counters["valid"] = valid;
  state.counters["median"] = medianOf(first);
  state.counters["worst"] = *std::max_element(first.begin(), first.end());
  state.counters["ten"] = alsoTen ? medianOf(ten) : 0;
  state.counters["tens"] = tens;
}

void add(const std::string& name, const std::function<Recipe()>& make, int seeds, bool alsoTen) {
  // NOLINTNEXTLINE(clang-analyzer-cplusplus.NewDeleteLeaks): the library owns what it registers
  benchmark::RegisterBenchmark(name, [=](benchmark::State& state) {
    overSeeds(state, make(), seeds, alsoTen);
  })->Iterations(1);
}

bool addGraphBenchmarks() {
  std::error_code absent;
  for (const auto& file : std::filesystem::directory_iterator("../shared/data/graph", absent)) {
    const auto read = [path = file.path()] {
      std::ostringstream text;
      text << std::ifstream(path).rdbuf();
      return parseRecipe(text.str());
    };
    if (file.is_regular_file()) add("graphPeer/" + file.path().stem().string(), read, 50, true);
  }
  using test::graphOf;
  add(
      "graphLarge/Maze of 200 rooms with 20 cycles", [] { return graphOf(200, test::maze(20, 10, 20, 1)); }, 50, false);
  add(
      "graphLarge/Maze of 1,000 rooms, a tree", [] { return graphOf(1000, test::maze(40, 25, 0, 1)); }, 10, false);
  add(
      "graphLarge/Bushy tree of 1,000 rooms", [] { return graphOf(1000, test::tree(1000, 30, 1)); }, 10, false);
  add(
      "graphLarge/Maze of 4,000 rooms, a tree", [] { return graphOf(4000, test::maze(80, 50, 0, 1)); }, 3, false);
  return true;
}

[[maybe_unused]] const bool graphBenchmarksAdded = addGraphBenchmarks();

} // namespace
} // namespace snapyard::bench
