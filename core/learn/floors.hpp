#pragma once

#include "core/assembly/floor_raster.hpp"

namespace snapyard::learn {

/// The default walker, for whom everything is learnt. Metres.
inline constexpr double walkerRadius = 0.25;
inline constexpr double walkerHeight = 1.8;
inline constexpr double walkerStep = 0.5;

/// Where the walker can stand in a mesh, in regions that it can walk about in.
class Floors {
public:
  static constexpr int none = -1;

  struct Spot {
    Vec3 position;
    /// To the nearest wall or edge.
    double clearance = 0;
    /// `none` if that is too near.
    int region = none;
  };
  struct Region {
    Bounds bounds;
    double area = 0;
    double clearance = 0;
  };

  explicit Floors(const Mesh& mesh);

  const std::vector<Spot>& spots() const { return spots_; }
  const std::vector<Region>& regions() const { return regions_; }
  /// That of the floor within `reach` above or below the point, or `none`.
  int regionAt(const Vec3& point, double reach) const;

private:
  using Neighbors = std::vector<std::array<int, 4>>;

  /// Gives the height of what is above each spot.
  std::vector<double> findSpots(const FloorRaster& raster);
  Neighbors link(const std::vector<double>& ceilings) const;
  void measureClearance(const Neighbors& neighbors);
  void findRegions(const Neighbors& neighbors);
  std::pair<int, int> spotsIn(int column, int row) const;

  FloorRaster::Grid grid_;
  std::vector<int> firstInColumn_;
  std::vector<Spot> spots_;
  std::vector<Region> regions_;
};

} // namespace snapyard::learn
