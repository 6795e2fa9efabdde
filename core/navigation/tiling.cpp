#include "core/navigation/tiling.hpp"

#include "core/navigation/too_large.hpp"

#include <algorithm>

namespace snapyard::navigation {
namespace {

/// A piece counts once for each tile that it reaches.
constexpr double mostVisits = 200'000;
/// And so do its faces.
constexpr double mostFaces = 200e6;
/// What the faces cover, seen from above.
constexpr double mostVoxels = 500e6;
/// Further out, floats are too coarse for the triangles.
constexpr double widestMap = 60'000;

} // namespace

Tiling::Tiling(const Map& map, const Voxels& voxels, const Bounds& within)
    : voxels_(voxels), kinds_(map.kit->pieces.size()) {
  double planArea = 0;
  Bounds all;
  for (const Placement& placement : map.pieces) {
    if (!kinds_[placement.kind]) kinds_[placement.kind] = facesOf(*map.kit, placement.kind, voxels_);
    const PieceFaces& faces = *kinds_[placement.kind];
    planArea += faces.planArea;
    if (faces.bounds.empty()) continue;
    const Transform transform(placement.pose);
    Bounds bounds = boundsAfter(faces.bounds, transform);
    if (!within.empty())
      for (const int axis : {0, 2}) {
        bounds.low[axis] = std::clamp(bounds.low[axis], within.low[axis], within.high[axis]);
        bounds.high[axis] = std::clamp(bounds.high[axis], within.low[axis], within.high[axis]);
      }
    pieces_.push_back({&faces, transform, bounds, placement.kind, placement.pose.yaw});
    all.include(bounds);
  }
  if (all.empty()) return;
  if (std::max({all.size().x, all.size().y, all.size().z}) > widestMap)
    throw TooLarge("The map is over 60 km across, which is too wide for a navmesh.");

  origin_ = glm::floor(all.low) - 1.0;
  for (PlacedFaces& piece : pieces_) {
    piece.transform.position -= origin_;
    piece.bounds = {piece.bounds.low - origin_, piece.bounds.high - origin_};
  }
  planVisits();
  if (planArea > mostVoxels * voxels_.width * voxels_.width)
    throw TooLarge("The map's faces cover over 500 million voxels, which is too large for a navmesh. "
                   "Fewer or smaller pieces may help.");
  if (!map.details) return;
  std::vector<Bounds> boxes;
  for (const Box& box : map.details->offLimits(map))
    boxes.push_back(excluded_.emplace_back(OrientedBox::of({box.center - origin_, box.size, box.yaw})).bounds());
  excludedTree_ = BoxTree(boxes);
}

void Tiling::planVisits() {
  const double tileWidth = voxels_.perTile * voxels_.width;
  double faces = 0;
  for (std::uint32_t piece = 0; piece < pieces_.size(); ++piece) {
    const Bounds reach = pieces_[piece].bounds.grown(voxels_.border * voxels_.width);
    const glm::ivec3 low(glm::floor(reach.low / tileWidth));
    const glm::ivec3 high(glm::floor(reach.high / tileWidth));
    const double tiles = (high.x - low.x + 1.0) * (high.z - low.z + 1.0);
    faces += tiles * static_cast<double>(pieces_[piece].faces->faces.size());
    if (faces > mostFaces)
      throw TooLarge("A navmesh would take over 200 million triangles. Simpler meshes or fewer pieces may help.");
    if (static_cast<double>(visits_.size()) + tiles > mostVisits)
      throw TooLarge("The map is too large for a navmesh. Fewer or smaller pieces may help.");
    for (int z = low.z; z <= high.z; ++z)
      for (int x = low.x; x <= high.x; ++x) visits_.push_back({z, x, piece});
  }
  std::sort(visits_.begin(), visits_.end());
}

TileContents Tiling::next() {
  const Visit first = visits_[nextVisit_];
  TileContents tile{};
  Bounds filled;
  for (; !atEnd() && visits_[nextVisit_].x == first.x && visits_[nextVisit_].z == first.z; ++nextVisit_)
    filled.include(tile.pieces.emplace_back(&pieces_[visits_[nextVisit_].piece])->bounds);
  const glm::ivec3 low(glm::floor(filled.low / voxels_.width));
  const glm::ivec3 high(glm::ceil(filled.high / voxels_.width));
  tile.core = {std::max(low.x, first.x * voxels_.perTile), std::max(low.z, first.z * voxels_.perTile),
               std::min(high.x, (first.x + 1) * voxels_.perTile), std::min(high.z, (first.z + 1) * voxels_.perTile)};

  const Window seen = tile.core.grown(voxels_.border + 1);
  const Bounds reach{{seen.fromX * voxels_.width, -widestMap, seen.fromZ * voxels_.width},
                     {seen.toX * voxels_.width, 2 * widestMap, seen.toZ * voxels_.width}};
  for (const std::uint32_t box : excludedTree_.touching(reach)) tile.excluded.push_back(excluded_[box]);
  return tile;
}

} // namespace snapyard::navigation
