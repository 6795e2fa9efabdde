#pragma once

#include "core/generators/snap/backtracking/stages.hpp"

namespace snapyard::snap {

/// Looks for a short run of pieces between two of the sockets, and places it. False if it finds none.
bool bridgeTwoOf(Solver& solver, const std::vector<Socket>& sockets, const Kinds& kinds);

/// Joins two free connectors, and leaves a trace of it.
void closeLoop(Solver& solver, const Join& join);

} // namespace snapyard::snap
