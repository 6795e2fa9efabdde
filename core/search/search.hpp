#pragma once

#include "core/recipe/recipe.hpp"

// The paper's generate-and-test loop, one seed at a time. The host decides how to spread seeds over threads.
namespace snapyard::search {

struct Requirement {
  enum class Test : std::uint8_t { AtLeast, AtMost, Exactly };

  std::size_t metric;
  Test test;
  double value;
};

Names metricNames();

/// From text such as "largestRegion>=0.9". Throws InputError.
Requirement parseRequirement(std::string_view text);

struct SeedRange {
  std::int32_t first;
  std::int32_t last;
};
/// From "A..B". Throws InputError.
SeedRange parseSeedRange(std::string_view text);

/// A line of JSON with the seed, the map's hash and every metric, or nothing if the seed does not qualify.
/// The navmesh is baked only for a map that meets the other requirements and, without `alwaysNavigate`, only if one
/// needs it.
std::optional<std::string> trySeed(Recipe recipe, std::int32_t seed, const std::vector<Requirement>& requirements,
                                   bool alwaysNavigate);

} // namespace snapyard::search
