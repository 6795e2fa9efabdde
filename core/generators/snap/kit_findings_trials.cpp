#include "core/generators/snap/kit_findings_trials.hpp"

#include "core/generators/snap/snap.hpp"
#include "core/kit/piece_geometry.hpp"

namespace snapyard::snap {
namespace {

/// The trials end after this much effort, and at least so many runs, without anything new. A small run counts as 1.
constexpr std::size_t mostIdleEffort = 2000;
constexpr int leastIdleRuns = 6;
constexpr std::size_t effortPerSlice = 4;
/// A run takes longer to set up with a larger kit.
constexpr std::size_t kindsPerEffort = 64;
/// Beside 1 for the pieces that have been seen.
constexpr double awaitedWeight = 8;

} // namespace

TrialRuns::TrialRuns(const GeneratorInput& input, std::set<std::uint32_t> awaited)
    : input_(input), awaited_(std::move(awaited)), placed_(input.kit->pieces.size()) {
  // Derived once, and not for every run.
  Kit kit = *input.kit;
  for (Piece& piece : kit.pieces) piece.colliders = collidersOf(piece);
  input_.kit = std::make_shared<const Kit>(std::move(kit));
}

bool TrialRuns::advance() {
  if (!run_) startRun();
  if (run_->advance()) {
    idleEffort_ += effortPerSlice;
    return true;
  }
  noteMap(run_->takeMap());
  run_.reset();
  return !(awaited_.empty() && anyFinished_) && (idleEffort_ < mostIdleEffort || idleRuns_ < leastIdleRuns);
}

void TrialRuns::startRun() {
  // The seeds are always the same, so that the findings do not change with the recipe's.
  GeneratorInput trial = input_;
  trial.seed = ++count_;
  if (count_ % 2 == 0) {
    if (!favouring_) {
      Kit kit = *input_.kit;
      for (std::uint32_t kind = 0; kind < kit.pieces.size(); ++kind)
        if (double& weight = kit.pieces[kind].weight; weight > 0) weight = awaited_.contains(kind) ? awaitedWeight : 1;
      favouring_ = std::make_shared<const Kit>(std::move(kit));
    }
    trial.kit = favouring_;
  }
  run_ = snap::startRun(trial, nullptr);
}

void TrialRuns::noteMap(const Map& map) {
  ++idleRuns_;
  idleEffort_ += 1 + placed_.size() / kindsPerEffort;
  anyFinished_ = anyFinished_ || !map.end.unsatisfied;
  if (map.end.unsatisfied && failure_.empty()) failure_ = map.end.message;
  for (const Placement& placement : map.pieces) {
    placed_[placement.kind] = true;
    if (awaited_.erase(placement.kind) == 0) continue;
    favouring_.reset();
    idleRuns_ = 0;
    idleEffort_ = 0;
  }
}

} // namespace snapyard::snap
