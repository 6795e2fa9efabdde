#pragma once

#include "core/generators/snap/backtracking/solver.hpp"

namespace snapyard::snap {

/// Why the counts cannot be met, where that shows without a search. The first pass has its fixed pieces and its plan,
/// and draws from `drawn` and `goals`.
std::optional<std::string> whyCountsFail(const Solver& solver, const Kinds& drawn, const Kinds& goals);

/// Why a finished map breaks a least count. A piece that is disabled, or left out of a list, has none.
std::optional<std::string> whyCountIsUnmet(const Solver& solver);

} // namespace snapyard::snap
