#include "core/recipe/edits.hpp"
#include "core/recipe/presets.hpp"
#include "core/search/search.hpp"

#include <benchmark/benchmark.h>

namespace snapyard::bench {
namespace {

constexpr int screenedSeeds = 5000;
constexpr int bakedSeeds = 100;
constexpr double navigable = 0.9;

/// A preset's name, and perhaps a setting after a comma.
Recipe recipeOf(const char* name) {
  const Names parts = split(name, ',');
  Recipe recipe = findPreset(parts[0])->recipe;
  if (parts.size() > 1) setFromText(recipe, split(parts[1], '=')[0], split(parts[1], '=')[1]);
  return recipe;
}

/// Made beforehand: generating takes the same time whichever way a map is then tested.
std::vector<Map> mapsOf(Recipe recipe, int count) {
  std::vector<Map> maps;
  for (recipe.input.seed = 1; recipe.input.seed <= count; ++recipe.input.seed) maps.push_back(generate(recipe));
  return maps;
}

/// From a cold start, so that the time includes baking the pieces and the joins.
void screenSeeds(benchmark::State& state, const char* name) {
  const Recipe recipe = recipeOf(name);
  const std::vector<Map> maps = mapsOf(recipe, screenedSeeds);
  double screened = 0;
  while (state.KeepRunning()) {
    search::Screening screening(recipe.input.kit, navigation::Agent::of(recipe.navigation));
    for (const Map& map : maps) screened += screening.estimate(map) ? 1 : 0;
  }
  state.counters["seeds"] = screenedSeeds;
  state.counters["screened"] = screened;
}

/// The bake and its regions alone are timed, without the metrics that screening does not estimate.
void bakeSeeds(benchmark::State& state, const char* name) {
  const Recipe recipe = recipeOf(name);
  const std::vector<Map> maps = mapsOf(recipe, bakedSeeds);
  const auto agent = navigation::Agent::of(recipe.navigation);
  std::vector<navigation::Surface> surfaces;
  while (state.KeepRunning())
    for (const Map& map : maps)
      surfaces.push_back(navigation::surfaceOf(navigation::NavMesh(navigation::bake(map, agent))));

  search::Screening screening(recipe.input.kit, agent);
  for (std::size_t index = 0; index < maps.size(); ++index) {
    const std::optional<navigation::Surface> stitched = screening.estimate(maps[index]);
    if (!stitched) continue;
    const double estimate = navigation::measureByArea(*stitched).largestRegion;
    const double error = std::abs(estimate - navigation::measureByArea(surfaces[index]).largestRegion);
    const double reported =
        navigation::measure(navigation::scatterPoints(surfaces[index], recipe.navigation.integer("points"),
                                                      static_cast<std::int32_t>(index + 1)))
            .largestRegion;
    state.counters["compared"] += 1;
    state.counters["navigable"] += reported >= navigable ? 1 : 0;
    state.counters["agreed"] += (estimate >= navigable) == (reported >= navigable) ? 1 : 0;
    state.counters["worst"] = std::max<double>(state.counters["worst"], error);
  }
  state.counters["seeds"] = bakedSeeds;
}

/// By name: the presets cannot be read before `main` begins.
bool addSearchBenchmarks() {
  for (const char* name : {"paper-a", "paper-b", "paper-c", "paper-d", "paper-e", "paper-f", "paper-g", "paper-h",
                           "artistic-arena", "artistic-corridor", "artistic-star", "artistic-branch", "sky-castle",
                           "paper-a,agentHeight=2.2", "paper-a,agentRadius=0.6"}) {
    benchmark::RegisterBenchmark("screenSeeds/" + std::string(name), screenSeeds, name)
        ->Unit(benchmark::kMillisecond)
        ->Iterations(1);
    benchmark::RegisterBenchmark("bakeSeeds/" + std::string(name), bakeSeeds, name)
        ->Unit(benchmark::kMillisecond)
        ->Iterations(1);
  }
  return true;
}

[[maybe_unused]] const bool searchBenchmarksAdded = addSearchBenchmarks();

} // namespace
} // namespace snapyard::bench
