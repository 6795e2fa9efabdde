#pragma once

#include "core/map/map.hpp"
#include "core/navigation/nav_mesh.hpp"
#include "core/navigation/tile_baker.hpp"

namespace snapyard::navigation {

/// Bakes a map's navmesh a tile at a time. Only tiles that hold geometry cost anything.
/// The constructor and `advance` throw TooLarge.
class Bake {
public:
  /// Unless `within` is empty, only what lies over or under it is baked.
  Bake(const Map& map, const Agent& agent, const Bounds& within = {});

  /// Bakes one tile. False once there are no more.
  bool advance();
  double progress() const;
  BakedTiles takeTiles() { return std::move(baked_); }

private:
  /// A piece that reaches into a tile.
  struct Visit {
    int z;
    int x;
    std::uint32_t piece;

    auto operator<=>(const Visit&) const = default;
  };

  void planVisits();

  Voxels voxels_;
  std::vector<PieceFaces> kinds_;
  std::vector<PlacedFaces> pieces_;
  /// Sorted, so that each tile's visits lie together.
  std::vector<Visit> visits_;
  std::size_t nextVisit_ = 0;
  BakedTiles baked_;
};

/// The whole bake at once.
BakedTiles bake(const Map& map, const Agent& agent, const Bounds& within = {});

} // namespace snapyard::navigation
