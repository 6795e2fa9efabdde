// report.js runs these natively and in wasm, and prints them side by side.
#include "core/job/job.hpp"
#include "core/kit/piece_geometry.hpp"
#include "core/navigation/bake.hpp"
#include "core/recipe/presets.hpp"
#include "core/recipe/recipe_json.hpp"
#include "tests/bench/heap_meter.hpp"
#include "tests/bench/stock_recast.hpp"

#include <benchmark/benchmark.h>

namespace snapyard::bench {
namespace {

/// Every piece leads onwards, so a corridor of them never stalls, though it winds and climbs.
constexpr const char* endlessCorridor =
    R"({"seed": 1, "snap": {"method": "corridor", "colorMatrix": {"red": ["blue"], "blue": []}},
  "kit": {"pieces": [
    {"name": "Straight", "colliders": [{"size": [4, 3, 7.9]}], "connectors": [
      {"position": [0, 0, -4], "heading": 180, "color": "blue"}, {"position": [0, 0, 4], "heading": 0, "color": "red"}]},
    {"name": "Left", "colliders": [{"size": [4, 3, 5]}], "connectors": [
      {"position": [0, 0, -4], "heading": 180, "color": "blue"}, {"position": [0, 0.4, 4], "heading": 25, "color": "red"}]},
    {"name": "Right", "colliders": [{"size": [4, 3, 5]}, {"center": [2, 0, 0], "size": [2, 2, 2], "yaw": 30}], "connectors": [
      {"position": [0, 0, -4], "heading": 180, "color": "blue"}, {"position": [0, 0.4, 4], "heading": -25, "color": "red"}]}]}})";

constexpr int pointCount = 5000;

void generateMap(benchmark::State& state, const Recipe& recipe) {
  while (state.KeepRunning()) benchmark::DoNotOptimize(generate(recipe));
}

/// Over the same hundred seeds each time.
void generateSeeds(benchmark::State& state, const Recipe& preset) {
  Recipe recipe = preset;
  while (state.KeepRunning()) {
    double pieces = 0;
    for (recipe.input.seed = 1; recipe.input.seed <= 100; ++recipe.input.seed)
      pieces += static_cast<double>(generate(recipe).pieces.size());
    state.counters["pieces"] = pieces;
  }
}

void growMap(benchmark::State& state, const Recipe& sized) {
  Recipe recipe = sized;
  resetPeakHeap();
  state.counters["pieces"] = static_cast<double>(generate(recipe).pieces.size());
  state.counters["bytes"] = static_cast<double>(peakHeap());
  // Other seeds each time: the processor would learn one small map's every branch.
  while (state.KeepRunning()) {
    ++recipe.input.seed;
    const Map map = generate(recipe);
    if (map.end.reason != EndReason::Complete) state.SkipWithError("the map fell short");
  }
}

/// With a copy of the kit, nothing is known of its pieces yet.
void bakeCold(benchmark::State& state, const Recipe& recipe) {
  Map map = generate(recipe);
  const std::shared_ptr<const Kit> kit = map.kit;
  while (state.KeepRunning()) {
    state.PauseTiming();
    map.kit = std::make_shared<const Kit>(*kit);
    state.ResumeTiming();
    benchmark::DoNotOptimize(navigation::bake(map, navigation::Agent::of(recipe.navigation)));
  }
}

/// The recipe's own map, after twenty other seeds have been baked.
void bakeWarm(benchmark::State& state, const Recipe& recipe) {
  const auto agent = navigation::Agent::of(recipe.navigation);
  Recipe other = recipe;
  for (int count = 0; count < 20; ++count) {
    ++other.input.seed;
    navigation::bake(generate(other), agent);
  }
  const Map map = generate(recipe);
  while (state.KeepRunning()) benchmark::DoNotOptimize(navigation::bake(map, agent));
}

Mesh wholeMeshOf(const Map& map) {
  Mesh whole;
  for (const Placement& placement : map.pieces)
    whole.append(meshOf(map.kit->pieces[placement.kind]), Transform(placement.pose));
  return whole;
}

void bakeStock(benchmark::State& state, const Recipe& recipe) {
  const Mesh whole = wholeMeshOf(generate(recipe));
  while (state.KeepRunning())
    benchmark::DoNotOptimize(bakeWithStockRecast(whole, navigation::Agent::of(recipe.navigation)));
}

void metricsByComponents(benchmark::State& state, const Recipe& recipe) {
  const navigation::NavMesh mesh = navigation::bake(generate(recipe), navigation::Agent::of(recipe.navigation));
  while (state.KeepRunning()) {
    const navigation::Metrics metrics =
        navigation::measure(navigation::scatterPoints(navigation::surfaceOf(mesh), pointCount, recipe.input.seed));
    state.counters["c"] = metrics.connectivity;
  }
}

void metricsByAllPairs(benchmark::State& state, const Recipe& recipe) {
  const Outcome outcome = Job(recipe, {}).finish();
  const std::vector<unsigned char> tile =
      bakeWithStockRecast(wholeMeshOf(outcome.map), navigation::Agent::of(recipe.navigation));
  std::vector<Vec3> places;
  for (const navigation::Point& point :
       navigation::scatterPoints(outcome.navigation->surface, pointCount, recipe.input.seed))
    places.push_back(point.position);
  while (state.KeepRunning()) state.counters["c"] = shareJoinedByDetour(tile, places);
}

template <typename Argument>
auto* add(const std::string& name, void (*run)(benchmark::State&, Argument), std::decay_t<Argument> argument) {
  return benchmark::RegisterBenchmark(name, run, argument)->Unit(benchmark::kMillisecond);
}

Recipe with(Recipe recipe, const char* name, const Value& value) {
  recipe.input.settings.set(name, value);
  return recipe;
}

Recipe backtracking(const Recipe& recipe) { return with(recipe, "rules", std::string("backtracking")); }

void addAll() {
  for (const Preset& preset : presets()) {
    add("cold/" + preset.name, bakeCold, preset.recipe)->Iterations(3);
    add("warm/" + preset.name, bakeWarm, preset.recipe)->Iterations(1);
    add("stock/" + preset.name, bakeStock, preset.recipe)->Iterations(2);
    if (!preset.name.starts_with("paper-") && !preset.name.starts_with("artistic-")) continue;
    add("generate/" + preset.name, generateMap, preset.recipe)->MinTime(0.1)->Repetitions(3);
    add("published/" + preset.name, generateSeeds, preset.recipe)->MinTime(0.05)->Repetitions(3);
    add("backtracking/" + preset.name, generateSeeds, backtracking(preset.recipe))->MinTime(0.05)->Repetitions(3);
  }
  for (const int size : {1000, 10'000, 100'000}) {
    const auto sized = [&](const Recipe& recipe) { return with(recipe, "maxPieces", static_cast<double>(size)); };
    add("grow/" + std::to_string(size), growMap, sized(parseRecipe(endlessCorridor)))->MinTime(0.3)->Repetitions(5);
    add("growBack/" + std::to_string(size), growMap, sized(backtracking(findPreset("paper-h")->recipe)))
        ->MinTime(0.3)
        ->Repetitions(3);
  }
  add("components/paper-a", metricsByComponents, findPreset("paper-a")->recipe)->MinTime(0.2)->Repetitions(3);
  add("allPairs/paper-a", metricsByAllPairs, findPreset("paper-a")->recipe)->Iterations(1);
}

} // namespace
} // namespace snapyard::bench

int main(int count, char** words) {
  snapyard::bench::addAll();
  benchmark::Initialize(&count, words);
  benchmark::RunSpecifiedBenchmarks();
}
