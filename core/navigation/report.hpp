#pragma once

#include "core/navigation/metrics.hpp"

#include <string>

namespace snapyard::navigation {

/// A triangle of the heat map.
struct HeatPatch {
  /// From the surface's origin.
  std::array<glm::vec3, 3> corners;
  float exposure;
};

/// All that navigation finds out about a map.
struct Report {
  /// Why there is no navmesh, if there is none.
  std::string skipped;
  NavMesh baked;
  Surface surface;
  std::vector<Point> points;
  Metrics byPoints;
  Metrics byArea;
  /// Within the largest region by area: the way between the two places that are furthest apart, and the metres from
  /// its lowest floor to its highest.
  std::vector<Vec3> longestPath;
  double heightRange = 0;
  /// The share of pairs of places that see each other.
  double exposure = 0;
  /// Empty unless it was asked for.
  std::vector<HeatPatch> heatMap;
};

} // namespace snapyard::navigation
