#pragma once

#include "core/kit/kit.hpp"
#include "core/parameters/settings.hpp"

namespace snapyard {

/// The part of a recipe that decides the map.
struct GeneratorInput {
  std::int32_t seed = 0;
  std::shared_ptr<const Kit> kit;
  Settings settings;

  bool operator==(const GeneratorInput&) const = default;
};

} // namespace snapyard
