#pragma once

#include "core/generators/tiles/paths.hpp"
#include "core/generators/tiles/world.hpp"

namespace snapyard::tiles {

/// The region's cells, and what was found out about them.
class Details final : public MapDetails {
public:
  static const Details& of(const Map& map) { return static_cast<const Details&>(*map.details); }
  static std::shared_ptr<const MapDetails> fromBytes(std::string_view bytes);

  void writeJson(const Map& map, JsonWriter& json) const override;
  std::vector<Box> offLimits(const Map& map) const override;
  std::string toBytes() const override;
  std::string hash(const Map& map) const override;

  /// How often each tile of the set stands in the region.
  std::vector<int> tileCounts() const;

  std::shared_ptr<const Catalogue> catalogue;
  Patch cells;
  std::vector<Cell> conflicts;
  std::vector<Cell> failedPins;
  /// The cells are a window of an endless world, of which the worker can give more.
  bool endless = false;
  /// The first cell of the background, if there is one.
  std::string background;
  World::Statistics statistics;
  bool hasPath = false;
  Path path;
  /// The level of each cell of the path.
  std::vector<int> pathLevels;
};

std::vector<Metric> metrics();

} // namespace snapyard::tiles
