#pragma once

#include "core/map/map.hpp"

#include <functional>
#include <span>

namespace snapyard {

namespace navigation {
struct Report;
}

/// A map, and what has been found out about it.
struct MeasuredMap {
  const Map& map;
  /// Null if there is none.
  const navigation::Report* navigation = nullptr;
  std::span<const Flaw> flaws;
};

/// A number that describes a map, stated once for its JSON, the results, lessons and the search.
struct Metric {
  enum class Unit : std::uint8_t { Count, Number, Share, Metres, SquareMetres };
  enum class Source : std::uint8_t { Map, Navigation, Inspection };

  std::string name;
  std::string label;
  std::string help;
  /// Gives nothing for a map that lacks the figure, as one with no path lacks its length.
  std::function<std::optional<double>(const Map&)> ofMap;
  Unit unit = Unit::Number;
  /// The step after which it is known. Past `Map`, `ofMeasured` takes the place of `ofMap`.
  Source source = Source::Map;
  std::optional<double> (*ofMeasured)(const MeasuredMap&) = nullptr;

  /// Rounded as the map's JSON has it, so that a figure read there can be asked for.
  std::optional<double> valueFor(const MeasuredMap& measured) const;
  /// "97.5%", "12.3 m".
  std::string text(double value) const;
};

} // namespace snapyard
