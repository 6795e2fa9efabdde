#pragma once

#include "core/generators/tiles/rules.hpp"

namespace snapyard::tiles {

/// What the terrain asks of a cell. A solver grants it wherever the borders allow.
struct TerrainTarget {
  /// -1 if the set has no groups.
  int group = -1;
  int level = 0;

  /// What a variant's weight is multiplied by: a soft zero outside the group, and a quarter for each level off.
  double factorFor(const Rules& rules, Variant variant) const;
};

/// Biomes and heights from gradient noise: the thesis's section 6.2.4.
class Terrain {
public:
  /// Heights are blended over `blending` cells.
  Terrain(const Catalogue& catalogue, std::int32_t seed, int blending);

  /// Row by row. Empty if the set has neither groups nor a tile with a range of elevations.
  std::vector<TerrainTarget> targetsFor(const Rect& rect) const;

private:
  double noise(int field, const Vec2& place) const;

  Grid grid_;
  std::vector<Group> groups_;
  bool hasGroups_;
  int lowest_;
  int highest_;
  std::int32_t seed_;
  int blending_;
};

} // namespace snapyard::tiles
