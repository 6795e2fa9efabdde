#include "core/search/screening.hpp"

#include "core/geometry/broad_phase.hpp"
#include "core/geometry/disjoint_sets.hpp"

#include <algorithm>
#include <utility>

namespace snapyard::search {
namespace {

using navigation::Surface;
using Pair = std::pair<std::uint32_t, std::uint32_t>;

/// Metres.
constexpr double harmlessOverlap = 0.05;
constexpr double touching = 0.3;
/// Whether a part of the floor as small as this is stitched on hardly shows in any figure, unless all such parts
/// come to more than the second share.
constexpr double slightShare = 0.02;
constexpr double allSlightShare = 0.1;
/// Floors that meet outside a join add area that is not counted. Past this share of the whole, there is no estimate.
constexpr double mostUnseenShare = 0.08;

bool joinsSolids(const Map& map, const Join& join) {
  return isSolid(map.pieceAt(join.a.piece).role) && isSolid(map.pieceAt(join.b.piece).role);
}

bool isHeldTogether(const Map& map) {
  DisjointSets joined(map.pieces.size());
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
    stitched_ = DisjointSets(areas_.size());
  }

  void stitch(std::uint32_t first, std::uint32_t second) {
    const std::uint32_t inFirst = firstRegion_[first + 1] - firstRegion_[first];
    const auto rootOf = [&](std::uint32_t region) {
      return stitched_.find(region < inFirst ? firstRegion_[first] + region : firstRegion_[second] + region - inFirst);
    };
    ++seams_;
    for (const Stitch& stitch : book_.stitches(map_.pieces[first], map_.pieces[second])) {
      const std::uint32_t root = rootOf(stitch.regions.front());
      areas_[root] += stitch.addedArea;
      addedArea_ += stitch.addedArea;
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

  /// Each new seam costs a bake, so of pieces that only touch it stitches those that could change a figure.
  void stitchNeighbours(const std::vector<Pair>& neighbours) {
    const double whole = std::accumulate(areas_.begin(), areas_.end(), 0.0);
    double allSlight = 0;
    for (const double area : areas_) allSlight += area <= slightShare * whole ? area : 0;
    const double slight = allSlight > allSlightShare * whole ? 0 : slightShare * whole;
    const auto bridges = [&](std::uint32_t one, std::uint32_t other) {
      return one != other && std::min(areas_[one], areas_[other]) > slight;
    };
    for (const Pair& pair : neighbours)
      if (floorsMeet(pair, bridges)) stitch(pair.first, pair.second);
  }

  /// Takes each seam outside the joins, which are stitched, to add as much floor as one of them did.
  bool missesMuchFloor(const std::vector<Pair>& neighbours) {
    const double most = mostUnseenShare * std::accumulate(areas_.begin(), areas_.end(), 0.0);
    const double each = addedArea_ / std::max(seams_, 1);
    const auto meets = [&](const Pair& pair) { return floorsMeet(pair, [](auto, auto) { return true; }); };
    return each * static_cast<double>(neighbours.size()) > most &&
           each * static_cast<double>(std::count_if(neighbours.begin(), neighbours.end(), meets)) > most;
  }

  Surface takeSurface() {
    std::erase_if(areas_, [](double area) { return area <= 0; });
    std::sort(areas_.begin(), areas_.end(), std::greater<>());
    return {.regionAreas = std::move(areas_)};
  }

private:
  const BakedPiece& bakedAt(std::uint32_t piece) const { return book_.piece(map_.pieces[piece].kind); }

  /// Whether two of their regions come near each other, of those whose sets `count`.
  template <typename Counts> bool floorsMeet(const Pair& pair, Counts count) {
    const auto reachOf = [&](std::uint32_t piece, std::uint32_t region) {
      return bakedAt(piece).reaches[region - firstRegion_[piece]].moved(transforms_[piece]);
    };
    for (std::uint32_t one = firstRegion_[pair.first]; one < firstRegion_[pair.first + 1]; ++one)
      for (std::uint32_t other = firstRegion_[pair.second]; other < firstRegion_[pair.second + 1]; ++other)
        if (count(stitched_.find(one), stitched_.find(other)) &&
            overlap(reachOf(pair.first, one), reachOf(pair.second, other), 0))
          return true;
    return false;
  }

  const Map& map_;
  SeamBook& book_;
  std::vector<Transform> transforms_;
  std::vector<std::uint32_t> firstRegion_{0};
  /// The root of each set holds the whole of its area.
  std::vector<double> areas_;
  DisjointSets stitched_{0};
  /// The seams so far, and the floor that they added.
  int seams_ = 0;
  double addedArea_ = 0;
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
  if (quilt.missesMuchFloor(neighbours)) return std::nullopt;
  quilt.stitchNeighbours(neighbours);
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
