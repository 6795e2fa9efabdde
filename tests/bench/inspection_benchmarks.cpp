#include "core/job/job.hpp"
#include "core/recipe/edits.hpp"
#include "core/recipe/presets.hpp"

#include <benchmark/benchmark.h>
#include <chrono>

namespace snapyard::bench {
namespace {

/// A preset's name, and perhaps settings, each after a comma.
Recipe editedPreset(const char* name) {
  const Names parts = split(name, ',');
  Recipe recipe = findPreset(parts[0])->recipe;
  for (auto edit = parts.begin() + 1; edit != parts.end(); ++edit)
    setFromText(recipe, split(*edit, '=')[0], split(*edit, '=')[1]);
  return recipe;
}

/// Times a whole job, and gives each stage's part as a counter.
void inspect(benchmark::State& state, const char* name) {
  const Recipe recipe = editedPreset(name);
  const Clock clock = [] {
    return std::chrono::duration<double, std::milli>(std::chrono::steady_clock::now().time_since_epoch()).count();
  };
  while (state.KeepRunning()) {
    const Outcome outcome = Job(recipe, {}, clock).finish();
    state.counters["pieces"] = static_cast<double>(outcome.map.pieces.size());
    state.counters["navigationMs"] = outcome.timing.navigationMs;
    state.counters["inspectionMs"] = outcome.timing.inspectionMs;
  }
}

/// By name: the presets cannot be read before `main` begins.
bool addInspectionBenchmarks() {
  for (const char* name : {"paper-a", "artistic-branch", "quest", "graph-citadel",
                           "paper-b,rules=backtracking,maxPieces=300", "paper-b,rules=backtracking,maxPieces=3000"})
    benchmark::RegisterBenchmark("inspect/" + std::string(name), inspect, name)
        ->Unit(benchmark::kMillisecond)
        ->Iterations(1)
        ->Repetitions(3);
  return true;
}

[[maybe_unused]] const bool inspectionBenchmarksAdded = addInspectionBenchmarks();

} // namespace
} // namespace snapyard::bench
