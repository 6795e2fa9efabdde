#pragma once

#include "core/assembly/connector_tally.hpp"
#include "core/map/generator.hpp"

// A snap map read as a level: its way from start to goal, and what became of its connectors.
namespace snapyard::snap {

/// What the backtracking rules add to a map.
struct Level final : MapDetails {
  /// Joins that are further apart than `pieceDistance` were opened by `fixClipping`.
  double pieceDistance = 0;
  bool pushed = false;

  /// For a map of snappable meshes. Null under the published rules.
  static const Level* of(const Map& map) { return static_cast<const Level*>(map.details.get()); }
  static std::shared_ptr<const MapDetails> fromBytes(std::string_view bytes);
  void writeJson(const Map& map, JsonWriter& json) const override;
  std::string toBytes() const override;
};

/// The fewest pieces from the start to the goal: the goal piece, or else the piece that is furthest away.
std::vector<std::uint32_t> mainPathOf(const Map& map);

struct Gap {
  std::size_t join;
  double width;
};

/// The gaps that `fixClipping` opened.
std::vector<Gap> gapsOf(const Map& map);

std::vector<Metric> levelMetrics();

} // namespace snapyard::snap
