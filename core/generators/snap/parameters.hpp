#pragma once

#include "core/parameters/parameter.hpp"

namespace snapyard::snap {

/// Tables I to IV of the paper, with those of every selection method.
ParameterSet parameters();
/// The fields of one of `passes`.
const ParameterSet& passParameters();

} // namespace snapyard::snap
