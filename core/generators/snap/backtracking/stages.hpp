#pragma once

#include "core/generators/snap/backtracking/solver.hpp"

// The solver, and a pass, must outlive the stage.
namespace snapyard::snap {

/// From the starting piece, or the locked ones, to the goal.
std::unique_ptr<Stage> firstPassStage(Solver& solver);
/// A further floor or wing. `number` counts from 1.
std::unique_ptr<Stage> laterPassStage(Solver& solver, const Pass& pass, int number);
std::unique_ptr<Stage> locksStage(Solver& solver);
std::unique_ptr<Stage> loopsStage(Solver& solver);
std::unique_ptr<Stage> capsStage(Solver& solver);
std::unique_ptr<Stage> propsStage(Solver& solver, const Pass& pass, int number);

/// Fisher and Yates's, the same on every platform.
template <typename Item> void shuffle(std::vector<Item>& items, Random& random) {
  for (std::size_t left = items.size(); left > 1; --left) std::swap(items[left - 1], items[random.below(left)]);
}

} // namespace snapyard::snap
