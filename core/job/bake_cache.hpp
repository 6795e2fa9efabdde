#pragma once

#include "core/map/generator_input.hpp"
#include "core/navigation/agent.hpp"
#include "core/navigation/report.hpp"

#include <optional>

namespace snapyard {

/// The last navmesh baked, so that changing only the number of points does not bake again.
struct BakeCache {
  std::optional<GeneratorInput> input;
  navigation::Agent agent{};
  std::shared_ptr<const navigation::Report> report;
  double bakeMs = 0;
};

} // namespace snapyard
