#pragma once

#include "core/map/generator.hpp"

/// Snappable meshes: e Silva, Fachada, de Andrade and Códices, IEEE Access 10, 2022.
namespace snapyard::snap {

const Generator& generator();
std::unique_ptr<Generation> startRun(const GeneratorInput& input, Trace* trace);

} // namespace snapyard::snap
