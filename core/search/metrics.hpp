#pragma once

#include "core/map/generator.hpp"

// The lists of metrics: for a map's JSON, the results, lessons and the search.
namespace snapyard::search {

using Metrics = std::vector<Metric>;

/// Those of every map, then the generator's own, then those of navigation.
Metrics metricsOf(const Generator& generator);
const Metrics& layoutMetrics();
const Metrics& navigationMetrics();

Names namesOf(const Metrics& metrics);
/// Takes "navigation.NAME" too. Throws InputError.
std::size_t indexOf(const Metrics& metrics, std::string_view name);

/// Leaves out caps and props.
std::size_t structureCount(const Map& map);

} // namespace snapyard::search
