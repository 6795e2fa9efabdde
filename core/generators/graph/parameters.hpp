#pragma once

#include "core/parameters/parameter.hpp"

namespace snapyard::graph {

ParameterSet parameters();

} // namespace snapyard::graph
