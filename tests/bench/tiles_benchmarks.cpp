// tables/4-tiles.js prints these.
#include "core/base/error.hpp"
#include "core/generators/tiles/constrained_world.hpp"
#include "core/generators/tiles/tiles.hpp"
#include "core/import/recipe_files.hpp"
#include "core/recipe/edits.hpp"
#include "tests/bench/heap_meter.hpp"
#include "tests/support/tile_samples.hpp"

#include <benchmark/benchmark.h>
#include <fstream>
#include <sstream>

namespace snapyard::bench {
namespace {

/// Other people's sets, as seen from the project's root.
constexpr const char* samples = "../shared/data/tiles/";

std::string readFile(const std::string& path) {
  const std::ifstream file(path, std::ios::binary);
  if (!file) throw InputError("there is no such file");
  std::ostringstream bytes;
  bytes << file.rdbuf();
  return bytes.str();
}

std::string textOfSet(const std::string& name) {
  if (name == "thousand") return compactJson(test::thousandTiles());
  return name == "bends" ? test::bendsOnly : name;
}

Recipe recipeFor(const std::string& set, int side, const std::string& solver = "blocks") {
  Recipe recipe(tiles::generator());
  setFromText(recipe, "tiles.set", textOfSet(set), kitLoaderFor("", readFile));
  recipe.input.settings.set(&tiles::Options::region, Numbers{0, 0, 1.0 * side, 1.0 * side});
  recipe.input.settings.set("solver", solver);
  return recipe;
}

/// From the recipe to its map, with another seed each time. Checking the map is not timed.
void fillWindow(benchmark::State& state, const std::string& set, int side, const std::string& solver) {
  const bool isSample = contains(test::sampleSetNames, set);
  Recipe recipe = recipeFor(isSample ? samples + set + ".xml" : set, side, solver);
  while (state.KeepRunning()) {
    ++recipe.input.seed;
    const Map map = generate(recipe);
    state.PauseTiming();
    const tiles::Details& details = tiles::Details::of(map);
    const auto count = [&](const char* name, auto value) { state.counters[name].value += static_cast<double>(value); };
    state.counters["variants"] = details.catalogue->count();
    count("blocks", details.statistics.blocks);
    count("fallbacks", details.statistics.fallbacks);
    count("conflicts", details.conflicts.size());
    if (isSample) count("badEdges", test::edgesNotAmong(parseJson(readFile(samples + set + ".pairs.json")), details));
    state.ResumeTiming();
  }
}

/// Reads the patches that a straight flight passes over, as the page's worker does.
void travel(benchmark::State& state, int cells) {
  const Recipe recipe = recipeFor("contours", 1);
  while (state.KeepRunning()) {
    resetPeakHeap();
    tiles::ConstrainedWorld constrained(recipe.input);
    for (int x = 0; x < cells; x += 32) benchmark::DoNotOptimize(constrained.world().read({x, 0, 32, 32}));
    state.counters["bytes"] = static_cast<double>(peakHeap());
  }
}

bool addTileBenchmarks() {
  const auto add = [](const std::string& name, const auto&... arguments) {
    return benchmark::RegisterBenchmark(name, arguments...)->Unit(benchmark::kMillisecond);
  };
  for (const std::string& name : test::sampleSetNames)
    if (std::ifstream(samples + name + ".xml").good())
      add("tileSample/" + name, fillWindow, name, 512, "blocks")->Iterations(4);
  for (const std::string& name : tiles::builtInSetNames())
    add("tileSet/" + name, fillWindow, name, 512, "blocks")->Iterations(1);
  add("tileSet/thousand", fillWindow, "thousand", 512, "blocks")->Iterations(1);
  add("tileSet/bends", fillWindow, "bends", 512, "blocks")->Iterations(1);
  for (const int side : {128, 256, 512, 1024})
    add("tileArea/" + std::to_string(side), fillWindow, "maze", side, "blocks")->Iterations(2048 / side);
  for (const char* solver : {"blocks", "neighbors", "spiral", "ac3"})
    add(std::string("tileSolver/") + solver, fillWindow, "towns", 128, solver)->Iterations(3);
  for (const int cells : {10'000, 100'000}) add("tileTravel/" + std::to_string(cells), travel, cells)->Iterations(1);
  return true;
}

const bool tileBenchmarksAdded = addTileBenchmarks();

} // namespace
} // namespace snapyard::bench
