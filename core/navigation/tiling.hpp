#pragma once

#include "core/map/map.hpp"
#include "core/navigation/box_tree.hpp"
#include "core/navigation/faces.hpp"
#include "core/navigation/heightfield.hpp"

namespace snapyard::navigation {

/// What must be rasterized for one square of the plan.
struct TileContents {
  /// The part of the tile that holds geometry. It may be empty.
  Window core;
  /// All that reaches into it or its border, in metres from the origin.
  std::vector<const PlacedFaces*> pieces;
  std::vector<OrientedBox> excluded;
};

/// Sorts a map's geometry into tiles.
class Tiling {
public:
  /// Unless `within` is empty, only what lies over or under it counts. Throws TooLarge.
  Tiling(const Map& map, const Voxels& voxels, const Bounds& within);

  /// Whole metres, below and to the north-west of all geometry.
  const Vec3& origin() const { return origin_; }
  bool atEnd() const { return nextVisit_ == visits_.size(); }
  TileContents next();
  double progress() const { return static_cast<double>(nextVisit_) / static_cast<double>(visits_.size() + 1); }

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
  Vec3 origin_{0};
  std::vector<std::shared_ptr<const PieceFaces>> kinds_;
  std::vector<PlacedFaces> pieces_;
  std::vector<OrientedBox> excluded_;
  BoxTree excludedTree_;
  /// Sorted, so that each tile's visits lie together.
  std::vector<Visit> visits_;
  std::size_t nextVisit_ = 0;
};

} // namespace snapyard::navigation
