#include "core/navigation/bake.hpp"

#include <algorithm>

namespace snapyard::navigation {
namespace {

/// A piece counts once for each tile that it reaches.
constexpr double mostVisits = 200'000;
/// And so do its faces.
constexpr double mostFaces = 200e6;
/// What the faces cover, seen from above.
constexpr double mostVoxels = 500e6;
/// Further out, floats are too coarse for Detour to match the edges of tiles.
constexpr double widestMap = 60'000;

double planAreaOf(const PieceFaces& faces) {
  double area = 0;
  for (const std::vector<Face>* list : {&faces.floors, &faces.blocking})
    for (const Face& face : *list)
      area += std::abs(glm::cross(face.corners[1] - face.corners[0], face.corners[2] - face.corners[0]).y) / 2;
  return area;
}

} // namespace

Bake::Bake(const Map& map, const Agent& agent, const Bounds& within) : voxels_(agent), kinds_(map.kit->pieces.size()) {
  std::vector<std::optional<double>> planAreas(kinds_.size());
  double planArea = 0;
  Bounds all;
  for (const Placement& placement : map.pieces) {
    PieceFaces& faces = kinds_[placement.kind];
    std::optional<double>& area = planAreas[placement.kind];
    if (!area) {
      faces = facesOf(map.kit->pieces[placement.kind], voxels_);
      area = planAreaOf(faces);
    }
    planArea += *area;
    if (faces.bounds.empty()) continue;
    const Transform transform(placement.pose);
    Bounds bounds = boundsAfter(faces.bounds, transform);
    if (!within.empty())
      for (const int axis : {0, 2}) {
        bounds.low[axis] = std::clamp(bounds.low[axis], within.low[axis], within.high[axis]);
        bounds.high[axis] = std::clamp(bounds.high[axis], within.low[axis], within.high[axis]);
      }
    pieces_.push_back({&faces, transform, bounds});
    all.include(bounds);
  }
  if (all.empty()) return;
  if (std::max({all.size().x, all.size().y, all.size().z}) > widestMap)
    throw TooLarge("The map is over 60 km across, which is too wide for a navmesh.");

  baked_.origin = glm::floor(all.low) - 1.0;
  baked_.tileWidth = Voxels::perTile * voxels_.width;
  for (PlacedFaces& piece : pieces_) {
    piece.transform.position -= baked_.origin;
    piece.bounds = {piece.bounds.low - baked_.origin, piece.bounds.high - baked_.origin};
  }
  planVisits();
  if (planArea > mostVoxels * voxels_.width * voxels_.width)
    throw TooLarge("The map's faces cover over 500 million voxels, which is too large for a navmesh. "
                   "Fewer or smaller pieces may help.");
}

void Bake::planVisits() {
  double faces = 0;
  for (std::uint32_t piece = 0; piece < pieces_.size(); ++piece) {
    const Bounds reach = pieces_[piece].bounds.grown(voxels_.border * voxels_.width);
    const glm::ivec3 low(glm::floor(reach.low / baked_.tileWidth));
    const glm::ivec3 high(glm::floor(reach.high / baked_.tileWidth));
    const double tiles = (high.x - low.x + 1.0) * (high.z - low.z + 1.0);
    faces += tiles * static_cast<double>(pieces_[piece].faces->floors.size() + pieces_[piece].faces->blocking.size());
    if (faces > mostFaces)
      throw TooLarge("A navmesh would take over 200 million triangles. Simpler meshes or fewer pieces may help.");
    if (static_cast<double>(visits_.size()) + tiles > mostVisits)
      throw TooLarge("The map is too large for a navmesh. Fewer or smaller pieces may help.");
    for (int z = low.z; z <= high.z; ++z)
      for (int x = low.x; x <= high.x; ++x) visits_.push_back({z, x, piece});
  }
  std::sort(visits_.begin(), visits_.end());
}

bool Bake::advance() {
  if (nextVisit_ == visits_.size()) return false;
  const Visit first = visits_[nextVisit_];
  std::vector<const PlacedFaces*> pieces;
  for (; nextVisit_ < visits_.size() && visits_[nextVisit_].x == first.x && visits_[nextVisit_].z == first.z;
       ++nextVisit_)
    pieces.push_back(&pieces_[visits_[nextVisit_].piece]);
  std::vector<unsigned char> tile = bakeTile(first.x, first.z, pieces, voxels_);
  if (!tile.empty()) baked_.tiles.push_back(std::move(tile));
  return true;
}

double Bake::progress() const {
  return visits_.empty() ? 1 : static_cast<double>(nextVisit_) / static_cast<double>(visits_.size());
}

BakedTiles bake(const Map& map, const Agent& agent, const Bounds& within) {
  Bake work(map, agent, within);
  while (work.advance()) {
  }
  return work.takeTiles();
}

} // namespace snapyard::navigation
