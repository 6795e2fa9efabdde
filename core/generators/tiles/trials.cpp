#include "core/generators/tiles/trials.hpp"

namespace snapyard::tiles {
namespace {

constexpr int trialEffort = 100;
/// After so many failures only small windows are tried, which bounds the work on a set of hopeless tiles.
constexpr int patientTrials = 32;
constexpr int hastyTrialRadius = 2;
constexpr int mostFailedTrials = 512;

} // namespace

std::optional<Patch> tryToMeet(const Demand& demand, const Ground& ground, BlockSolver& solver, int widest) {
  for (int radius = 1;; radius = std::min(2 * radius, widest)) {
    Patch window = ground(Rect::around(demand.cell, radius + 1));
    if (solver.solve(window, {.demands = {&demand, 1}, .keep = true, .effort = trialEffort})) return window;
    if (radius >= widest) return std::nullopt;
  }
}

PlacementRecord::PlacementRecord(const Rules& rules, const Rect& period)
    : rules_(rules), period_(period), placed_(period.area(), Mask(rules.count)) {}

int PlacementRecord::phaseOf(Cell cell) const {
  return period_.indexOf({floorModulo(cell.x, period_.width), floorModulo(cell.z, period_.depth)});
}

Mask PlacementRecord::anywhere() const {
  Mask all(rules_.count);
  for (const Mask& each : placed_) all |= each;
  return all;
}

void PlacementRecord::record(const Patch& patch, std::vector<Entry>& added) {
  for (int index = 0; index < patch.rect.area(); ++index) {
    const int phase = phaseOf(patch.rect.cellAt(index));
    for (const Variant variant : std::span(patch.values).subspan(index * patch.layers, patch.layers)) {
      if (!placed_[phase].has(variant)) added.push_back({phase, variant});
      placed_[phase].add(variant);
    }
  }
}

std::vector<PlacementRecord::Entry> PlacementRecord::explore(const Ground& ground, std::span<const Cell> cells,
                                                             BlockSolver& solver) {
  std::vector<Entry> added;
  for (const Cell cell : cells) record(ground(Rect::around(cell, 0)), added);
  std::vector<Mask> failed(placed_.size(), Mask(rules_.count));
  for (const Cell cell : cells) {
    if (at(cell) == rules_.live || failures_ >= mostFailedTrials) continue;
    solver.candidatesAt(ground(Rect::around(cell, usualTrialRadius + 1)), cell).forEach([&](Variant variant) {
      if (at(cell).has(variant) || failed[phaseOf(cell)].has(variant) || failures_ >= mostFailedTrials) return;
      const int widest = failures_ < patientTrials ? usualTrialRadius : hastyTrialRadius;
      if (const auto window = tryToMeet({cell, rules_.cellsWith(variant)}, ground, solver, widest))
        return record(*window, added);
      failed[phaseOf(cell)].add(variant);
      ++failures_;
    });
  }
  return added;
}

} // namespace snapyard::tiles
