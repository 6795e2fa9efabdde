#pragma once

#include "core/job/job.hpp"

// Every number that describes a map, once: for its JSON, the results, lessons and the search.
namespace snapyard::search {

struct Metric {
  enum class Unit : std::uint8_t { Count, Number, Share, Metres, SquareMetres };

  std::string name;
  std::string label;
  std::string help;
  Unit unit = Unit::Count;
  /// One of the two.
  std::function<std::optional<double>(const Map&)> ofMap;
  double (*ofNavigation)(const navigation::Report&) = nullptr;

  bool needsNavigation() const { return ofMap == nullptr; }
  /// Rounded as the map's JSON has it, so that a figure read there can be asked for. The report may be null.
  std::optional<double> valueFor(const Map& map, const navigation::Report* report) const;
  /// "97.5%", "12.3 m".
  std::string text(double value) const;
};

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
