// tables/3-graph.js prints these. Each runs once, over many seeds, and reports its own figures.
#include "core/generators/graph/level.hpp"
#include "core/job/job.hpp"
#include "core/recipe/presets.hpp"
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

/// The time is for the layout alone. A level is valid if the navmesh then shows no flaw.
void overSeedsOfKit(benchmark::State& state, Recipe recipe, int seeds) {
  std::vector<double> times;
  double valid = 0;
  while (state.KeepRunning()) {
    for (recipe.input.seed = 1; recipe.input.seed <= seeds; ++recipe.input.seed) {
      times.push_back(timed(recipe).second);
      const Outcome outcome = Job(recipe, {}).finish();
      valid += !outcome.map.end.unsatisfied && outcome.flaws.empty() ? 1 : 0;
    }
  }
  state.counters["seeds"] = seeds;
  state.counters["valid"] = valid;
  state.counters["median"] = medianOf(times);
  state.counters["worst"] = *std::max_element(times.begin(), times.end());
}

Recipe recipeIn(const std::filesystem::path& path) {
  std::ostringstream text;
  text << std::ifstream(path).rdbuf();
  return parseRecipe(text.str());
}

void addKit(const std::string& name, const std::function<Recipe()>& source) {
  for (const auto& [columns, rows, loops, seeds] : {std::array{6, 5, 3, 100}, std::array{20, 15, 10, 3}}) {
    const Recipe graph = test::graphOf(columns * rows, test::maze(columns, rows, loops, 1));
    const auto run = [=, seeds = seeds](benchmark::State& state) {
      Recipe recipe = graph;
      const Recipe snapped = source();
      recipe.input.kit = snapped.input.kit;
      if (const Json settings = snapped.input.settings.toJson(); settings.contains("colorMatrix"))
        recipe.input.settings.read(Field(Json{{"colorMatrix", settings["colorMatrix"]}}, "graph"));
      overSeedsOfKit(state, recipe, seeds);
    };
    // NOLINTNEXTLINE(clang-analyzer-cplusplus.NewDeleteLeaks): the library owns what it registers
    benchmark::RegisterBenchmark(
        "graphKit/" + counted(columns * rows, "room") + " with " + counted(loops, "loop") + ", " + name, run)
        ->Iterations(1);
  }
}

bool addGraphBenchmarks() {
  std::error_code absent;
  for (const auto& file : std::filesystem::directory_iterator("../shared/data/graph", absent))
    if (file.is_regular_file())
      add(
          "graphPeer/" + file.path().stem().string(), [path = file.path()] { return recipeIn(path); }, 50, true);
  for (const std::string name : {"edgar-random-11", "grid-200-exact-doors", "vglc-LoZ2_4"})
    if (const std::string path = "../shared/data/graph/hard/" + name + ".json"; std::filesystem::exists(path, absent))
      add(
          "graphLarge/" + name, [=] { return recipeIn(path); }, 20, false);
  addKit("showcase", [] { return findPreset("graph-mission")->recipe; });
  // The table has the program learn it first.
  if (const std::string path = "build/bench/kenney-dungeon.json"; std::filesystem::exists(path, absent))
    addKit("Kenney dungeon", [=] { return recipeIn(path); });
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
