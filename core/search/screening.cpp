#include "core/search/screening.hpp"

#include "core/geometry/broad_phase.hpp"
#include "core/navigation/disjoint_sets.hpp"

#include <algorithm>
#include <utility>

namespace snapyard::search {
namespace {

using navigation::Surface;
using Pair = std::pair<std::uint32_t, std::uint32_t>;

/// Metres.
constexpr double harmlessOverlap = 0.05;
constexpr double touching = 0.3;
/// Whether a part of the floor as small as this is stitched on hardly shows in any figure.
constexpr double slightShare = 0.02;

bool joinsSolids(const Map& map, const Join& join) {
  return isSolid(map.pieceAt(join.a.piece).role) && isSolid(map.pieceAt(join.b.piece).role);
}

bool isHeldTogether(const Map& map) {
  navigation::DisjointSets joined(map.pieces.size());
  std::size_t parts = 0;
  for (std::size_t piece = 0; piece < map.pieces.size(); ++piece) parts += isSolid(map.pieceAt(piece).role) ? 1 : 0;
  for (const Join& join : map.joins)
    parts -= joinsSolids(map, join) && joined.unite(join.a.piece, join.b.piece) ? 1 : 0;
  return parts == 1;
}

/// The regions of one map's pieces, as they are stitched together.
class Quilt {
public:
  Quilt(const Map& map, SeamBook& book) : map_(map), book_(book) {
    for (const Placement& placement : map.pieces) {
      const std::vector<double>& own = book.piece(placement.kind).surface.regionAreas;
      areas_.insert(areas_.end(), own.begin(), own.end());
      firstRegion_.push_back(static_cast<std::uint32_t>(areas_.size()));
      transforms_.emplace_back(placement.pose);
    }
    slightArea_ = slightShare * std::accumulate(areas_.begin(), areas_.end(), 0.0);
    stitched_ = navigation::DisjointSets(areas_.size());
  }

  void stitch(std::uint32_t first, std::uint32_t second) {
    const std::uint32_t inFirst = firstRegion_[first + 1] - firstRegion_[first];
    const auto rootOf = [&](std::uint32_t region) {
      return stitched_.find(region < inFirst ? firstRegion_[first] + region : firstRegion_[second] + region - inFirst);
    };
    for (const Stitch& stitch : book_.stitches(map_.pieces[first], map_.pieces[second])) {
      const std::uint32_t root = rootOf(stitch.regions.front());
      areas_[root] += stitch.addedArea;
      for (const std::uint32_t region : stitch.regions)
        if (const std::uint32_t other = rootOf(region); stitched_.unite(root, other))
          areas_[root] += std::exchange(areas_[other], 0);
    }
  }

  /// Those that are not among `joined`, which is sorted.
  std::vector<Pair> touchingPairs(const std::vector<Pair>& joined) const {
    std::vector<OrientedBox> boxes;
    Vec3 largest(1);
    for (std::uint32_t piece = 0; piece < map_.pieces.size(); ++piece) {
      const Bounds bounds = bakedAt(piece).bounds.empty() ? Bounds{Vec3(0), Vec3(0)} : bakedAt(piece).bounds;
      boxes.push_back(OrientedBox{bounds.center(), bounds.size() / 2.0, {}}.moved(transforms_[piece]));
      largest = glm::max(largest, boxes.back().bounds().size());
    }
    BroadPhase earlier(largest);
    earlier.reserve(boxes.size());
    std::vector<Pair> pairs;
    for (std::uint32_t piece = 0; piece < boxes.size(); ++piece) {
      earlier.any(boxes[piece].bounds().grown(touching), [&](std::uint32_t other) {
        if (!std::binary_search(joined.begin(), joined.end(), Pair{other, piece}) &&
            overlap(boxes[piece], boxes[other], touching))
          pairs.emplace_back(other, piece);
        return false;
      });
      earlier.add(boxes[piece].bounds());
    }
    std::sort(pairs.begin(), pairs.end());
    pairs.erase(std::unique(pairs.begin(), pairs.end()), pairs.end());
    return pairs;
  }

  bool collide(std::uint32_t first, std::uint32_t second) const {
    for (const OrientedBox& one : bakedAt(first).colliders)
      for (const OrientedBox& other : bakedAt(second).colliders)
        if (overlap(one.moved(transforms_[first]), other.moved(transforms_[second]), -harmlessOverlap)) return true;
    return false;
  }

  /// Whether the two could carry a way between large parts that are still apart.
  bool mayBridge(std::uint32_t first, std::uint32_t second) {
    const auto reachOf = [&](std::uint32_t piece, std::uint32_t region) {
      return bakedAt(piece).reaches[region - firstRegion_[piece]].moved(transforms_[piece]);
    };
    for (std::uint32_t one = firstRegion_[first]; one < firstRegion_[first + 1]; ++one)
      for (std::uint32_t other = firstRegion_[second]; other < firstRegion_[second + 1]; ++other)
        if (stitched_.find(one) != stitched_.find(other) &&
            std::min(areas_[stitched_.find(one)], areas_[stitched_.find(other)]) > slightArea_ &&
            overlap(reachOf(first, one), reachOf(second, other), 0))
          return true;
    return false;
  }

  Surface takeSurface() {
    std::erase_if(areas_, [](double area) { return area <= 0; });
    std::sort(areas_.begin(), areas_.end(), std::greater<>());
    return {.regionAreas = std::move(areas_)};
  }

private:
  const BakedPiece& bakedAt(std::uint32_t piece) const { return book_.piece(map_.pieces[piece].kind); }

  const Map& map_;
  SeamBook& book_;
  std::vector<Transform> transforms_;
  std::vector<std::uint32_t> firstRegion_{0};
  /// The root of each set holds the whole of its area.
  std::vector<double> areas_;
  navigation::DisjointSets stitched_{0};
  double slightArea_ = 0;
};

std::optional<Surface> stitchTogether(const Map& map, SeamBook& book) {
  // A piece too small to stand on by itself may still carry the way between two others.
  for (const Placement& placement : map.pieces)
    if (map.kit->pieces[placement.kind].role == Role::Structure && book.piece(placement.kind).reaches.empty())
      return std::nullopt;
  Quilt quilt(map, book);
  std::vector<Pair> joined;
  for (const Join& join : map.joins) joined.emplace_back(std::minmax(join.a.piece, join.b.piece));
  std::sort(joined.begin(), joined.end());
  const std::vector<Pair> neighbours = quilt.touchingPairs(joined);
  for (const auto& [first, second] : neighbours)
    if (quilt.collide(first, second)) return std::nullopt;
  for (const Join& join : map.joins) {
    if (!joinsSolids(map, join)) continue;
    // In one order, whichever was the guide, so that each kind of join is baked once.
    const auto endOf = [&](const Socket& socket) { return Pair{map.pieces[socket.piece].kind, socket.connector}; };
    endOf(join.b) < endOf(join.a) ? quilt.stitch(join.b.piece, join.a.piece) : quilt.stitch(join.a.piece, join.b.piece);
  }
  for (const auto& [first, second] : neighbours)
    if (quilt.mayBridge(first, second)) quilt.stitch(first, second);
  return quilt.takeSurface();
}

} // namespace

Screening::Screening(std::shared_ptr<const Kit> kit, const navigation::Agent& agent)
    : kit_(std::move(kit)), leaps_(agent.leaps()), book_(kit_, agent) {}

std::optional<Surface> Screening::estimate(const Map& map) {
  if (map.kit != kit_ || leaps_ || !isHeldTogether(map)) return std::nullopt;
  try {
    return stitchTogether(map, book_);
  } catch (const navigation::TooLarge&) {
    return std::nullopt;
  }
}

} // namespace snapyard::search
