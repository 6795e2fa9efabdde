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

} // namespace snapyard::snap
