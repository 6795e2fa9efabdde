#include "core/kit/built_in_kits.hpp"
#include "core/learn/learner.hpp"
#include "core/learn/piece_edits.hpp"
#include "tests/support/random_rooms.hpp"

#include <benchmark/benchmark.h>

namespace snapyard::bench {
namespace {

/// So many meshes, which all differ: the kit's pieces over and again, each time a hair larger.
Kit meshesLike(const std::string& name, std::size_t count) {
  if (name == "rooms") return test::bare(test::randomRooms(1, static_cast<int>(count)));
  const std::vector<Piece>& pieces = builtInKit(name)->pieces;
  Kit kit{name};
  for (std::size_t index = 0; index < count; ++index) {
    const std::size_t round = index / pieces.size();
    Piece piece = learn::scaled(pieces[index % pieces.size()], 1 + 1e-6 * static_cast<double>(round));
    piece.name += " " + std::to_string(round);
    kit.pieces.push_back(test::bare(piece));
  }
  return kit;
}

void learnKit(benchmark::State& state, const char* name, std::size_t count) {
  const Kit kit = meshesLike(name, count);
  double triangles = 0;
  for (const Piece& piece : kit.pieces) triangles += static_cast<double>(piece.shapes[0].asset->mesh.triangles.size());
  state.counters["triangles"] = triangles;
  while (state.KeepRunning()) benchmark::DoNotOptimize(learn::learnFrom(kit));
}

bool addLearningBenchmarks() {
  for (const char* name : {"showcase", "rooms", "hex-towns"})
    for (const std::size_t count : {40, 160, 640})
      benchmark::RegisterBenchmark("learn/" + std::string(name) + "," + std::to_string(count), learnKit, name, count)
          ->Unit(benchmark::kMillisecond)
          ->Iterations(1)
          ->Repetitions(3);
  return true;
}

[[maybe_unused]] const bool learningBenchmarksAdded = addLearningBenchmarks();

} // namespace
} // namespace snapyard::bench
