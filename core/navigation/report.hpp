#pragma once

#include "core/navigation/metrics.hpp"

#include <string>

namespace snapyard::navigation {

/// All that navigation finds out about a map.
struct Report {
  /// Why there is no navmesh, if there is none.
  std::string skipped;
  BakedTiles baked;
  Surface surface;
  std::vector<Point> points;
  Metrics byPoints;
  Metrics byArea;
};

} // namespace snapyard::navigation
