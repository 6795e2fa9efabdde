#include "core/recipe/presets.hpp"
#include "core/search/search.hpp"

#include <benchmark/benchmark.h>

namespace snapyard::bench {
namespace {

constexpr int screenedSeeds = 5000;
constexpr int bakedSeeds = 100;
constexpr double navigable = 0.9;

/// From a cold start, so that the time includes baking the pieces and the joins.
void screenSeeds(benchmark::State& state, const char* preset) {
  Recipe recipe = findPreset(preset)->recipe;
  while (state.KeepRunning()) {
    search::Screening screening(recipe.input.kit, navigation::Agent::of(recipe.navigation));
    for (recipe.input.seed = 1; recipe.input.seed <= screenedSeeds; ++recipe.input.seed)
      if (!screening.estimate(generate(recipe))) state.SkipWithError("a map could not be screened");
  }
  state.counters["seeds"] = screenedSeeds;
}

/// The bake and its regions alone are timed, without the metrics that screening does not estimate.
void bakeSeeds(benchmark::State& state, const char* preset) {
  Recipe recipe = findPreset(preset)->recipe;
  const auto agent = navigation::Agent::of(recipe.navigation);
  std::vector<navigation::Surface> surfaces;
  while (state.KeepRunning())
    for (recipe.input.seed = 1; recipe.input.seed <= bakedSeeds; ++recipe.input.seed)
      surfaces.push_back(navigation::surfaceOf(navigation::NavMesh(navigation::bake(generate(recipe), agent))));

  search::Screening screening(recipe.input.kit, agent);
  recipe.input.seed = 0;
  for (const navigation::Surface& surface : surfaces) {
    ++recipe.input.seed;
    const double estimate =
        navigation::measureByArea(screening.estimate(generate(recipe)).value_or(navigation::Surface{})).largestRegion;
    const double reported =
        navigation::measure(navigation::scatterPoints(surface, recipe.navigation.integer("points"), recipe.input.seed))
            .largestRegion;
    state.counters["navigable"] += reported >= navigable ? 1 : 0;
    state.counters["agreed"] += (estimate >= navigable) == (reported >= navigable) ? 1 : 0;
    state.counters["error"] += std::abs(estimate - navigation::measureByArea(surface).largestRegion) / bakedSeeds;
  }
  state.counters["seeds"] = bakedSeeds;
}

/// By name: the presets cannot be read before `main` begins.
bool addAll() {
  for (const char* name : {"paper-a", "paper-b", "paper-c", "paper-d", "paper-e", "paper-f", "paper-g", "paper-h",
                           "artistic-arena", "artistic-corridor", "artistic-star", "artistic-branch"}) {
    benchmark::RegisterBenchmark("screenSeeds/" + std::string(name), screenSeeds, name)
        ->Unit(benchmark::kMillisecond)
        ->Iterations(1);
    benchmark::RegisterBenchmark("bakeSeeds/" + std::string(name), bakeSeeds, name)
        ->Unit(benchmark::kMillisecond)
        ->Iterations(1);
  }
  return true;
}

[[maybe_unused]] const bool added = addAll();

} // namespace
} // namespace snapyard::bench
