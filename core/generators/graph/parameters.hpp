#pragma once

#include "core/parameters/parameter.hpp"

namespace snapyard::graph {

ParameterSet parameters();
/// Some are only for blocks, and some only for the pieces of a kit.
bool appliesTo(const Parameter& parameter, bool withKit);

} // namespace snapyard::graph
