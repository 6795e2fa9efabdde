#include "core/navigation/bake.hpp"

#include "core/navigation/detail_mesh.hpp"
#include "core/navigation/floor_grid.hpp"
#include "core/navigation/rasterizer.hpp"
#include "core/navigation/stamp.hpp"
#include "core/navigation/tiling.hpp"

#include <utility>

namespace snapyard::navigation {

/// The steps, in order: pieces to spans, spans to runs of walkable cells, runs to trapezoids, and those to triangles.
class Bake::Work {
public:
  Work(const Map& map, const Agent& agent, const Bounds& within)
      : kit_(map.kit), voxels_(agent), tiling_(map, voxels_, within), field_(voxels_), grid_(voxels_) {
    mesh.origin = tiling_.origin();
  }

  bool advance() {
    if (!tiling_.atEnd()) {
      findFloor(tiling_.next());
      return true;
    }
    if (!floor_) {
      floor_ = std::exchange(collector_, {}).finish(voxels_.perTile);
      trapezoids_ = trapezoidsOf(*floor_, voxels_);
      return true;
    }
    for (int cells = 0; cells < voxels_.perTile * voxels_.perTile && mesh.polygons.size() < trapezoids_.size();) {
      const Trapezoid& next = trapezoids_[mesh.polygons.size()];
      addPolygon(next, *floor_, voxels_, mesh);
      cells += (next.north.to - next.north.from) * (next.south.z - next.north.z);
    }
    return mesh.polygons.size() < trapezoids_.size();
  }

  double progress() const {
    constexpr double tilesShare = 0.9;
    return tilesShare * tiling_.progress() +
           (1 - tilesShare) * static_cast<double>(mesh.polygons.size()) / static_cast<double>(trapezoids_.size() + 1);
  }

  NavMesh mesh;

private:
  void findFloor(const TileContents& tile) {
    if (tile.core.fromX >= tile.core.toX || tile.core.fromZ >= tile.core.toZ) return;
    field_.reset(tile.core.grown(voxels_.border));
    for (const PlacedFaces* piece : tile.pieces) {
      const auto stamp = stampOf(*kit_, piece->kind, *piece->faces, {piece->transform.position, piece->yaw});
      stamp ? stamp->addTo(field_) : rasterize(*piece, voxels_, field_);
    }
    for (const OrientedBox& box : tile.excluded) excludeFloor(box, voxels_, field_);
    field_.finish();
    grid_.findRuns(field_, tile.core, collector_);
  }

  std::shared_ptr<const Kit> kit_;
  Voxels voxels_;
  Tiling tiling_;
  Heightfield field_;
  FloorGrid grid_;
  RunCollector collector_;
  std::optional<Runs> floor_;
  std::vector<Trapezoid> trapezoids_;
};

Bake::Bake(const Map& map, const Agent& agent, const Bounds& within)
    : work_(std::make_unique<Work>(map, agent, within)) {}

Bake::~Bake() = default;

bool Bake::advance() { return work_->advance(); }

double Bake::progress() const { return work_->progress(); }

NavMesh Bake::takeMesh() { return std::move(work_->mesh); }

NavMesh bake(const Map& map, const Agent& agent, const Bounds& within) {
  Bake work(map, agent, within);
  while (work.advance()) {
  }
  return work.takeMesh();
}

} // namespace snapyard::navigation
