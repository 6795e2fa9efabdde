// Two pieces stand in each other where their colliders overlap and their real faces bear that out. Colliders alone
// would raise false alarms: they are rough, and joined pieces may reach into each other's.
#include "core/geometry/broad_phase.hpp"
#include "core/inspection/checks.hpp"

#include <algorithm>

namespace snapyard::inspection {
namespace {

// Metres.
/// A trim or a shared wall reaches no deeper than this into its neighbour, and a slab no deeper into the storey below.
constexpr double deepestTrim = 0.4;
constexpr double thickestSlab = 0.5;
/// The space over a floor that belongs to its piece.
constexpr double roomHeight = 1.8;
/// A join's own: a layer along its plane, and a box round its doorway.
constexpr double joinLayer = 0.5;
constexpr double doorwayHalfWidth = 2.5;
constexpr double leastDoorwayDepth = 1;
constexpr double finestSpacing = 0.15;
constexpr int mostProbesPerSide = 64;

struct HeightRange {
  double low;
  double high;
};

bool holdsInPlan(const OrientedBox& box, const Vec3& point) {
  const Vec3 local = glm::abs(box.turn.inverse()(point - box.center));
  return local.x <= box.half.x && local.z <= box.half.z;
}

/// How far the piece's colliders reach out past the connector.
double depthBuried(PieceShape& shape, const Connector& connector) {
  constexpr double stride = 0.1;
  constexpr int mostStrides = 200;
  const Vec3 outwards = Turn::ofDegrees(connector.heading).forward();
  for (int strides = 0; strides < mostStrides; ++strides) {
    const Vec3 point = connector.position + outwards * ((strides + 0.1) * stride);
    if (std::none_of(shape.colliders().begin(), shape.colliders().end(), [&](const OrientedBox& box) {
          return holdsInPlan(box, point) && std::abs(point.y - box.center.y) <= box.half.y + thickestSlab;
        }))
      return strides * stride;
  }
  return mostStrides * stride;
}

/// Whether the column has a solid, or the room over a floor, within the range.
bool occupies(const Column& column, const HeightRange& range) {
  for (std::size_t index = 0; index < column.size(); ++index) {
    const bool underside = column[index].facesDown && index + 1 < column.size() && !column[index + 1].facesDown;
    const double top = underside ? column[index + 1].height : column[index].height + roomHeight;
    if (column[index].height <= range.high && top >= range.low) return true;
  }
  return false;
}

/// A piece and one that may reach into it, in the coordinates of the first.
class Intrusion {
public:
  Intrusion(PieceShape& host, PieceShape& guest, const Transform& ofGuest)
      : host_(host), guest_(guest), ofGuest_(ofGuest) {
    const Vec3 size = host.colliderBounds().size();
    trim_ = std::min(deepestTrim, std::min(size.x, size.z) / 4);
  }

  void allowJoin(const Connector& ofHost, const Connector& ofGuest) {
    if (ofHost.isVertical()) {
      hatches_.push_back(ofHost.position);
      return;
    }
    const double inHost = depthBuried(host_, ofHost);
    const double inGuest = depthBuried(guest_, ofGuest);
    joins_.push_back({Transform({ofHost.position, ofHost.heading}),
                      joinLayer + std::min(inHost, leastDoorwayDepth) + std::min(inGuest, leastDoorwayDepth),
                      joinLayer + std::max({inHost, inGuest, leastDoorwayDepth})});
  }

  /// The middle of where the guest stands well inside the host, if it does anywhere.
  std::optional<Vec3> find() {
    const Bounds reach = boundsAfter(guest_.colliderBounds(), ofGuest_);
    const Vec3 low = glm::max(reach.low, host_.colliderBounds().low + trim_);
    const Vec3 size = glm::min(reach.high, host_.colliderBounds().high - trim_) - low;
    if (size.x <= 0 || size.z <= 0) return std::nullopt;
    const glm::ivec3 probes(glm::clamp(glm::ceil(size / finestSpacing), 1.0, static_cast<double>(mostProbesPerSide)));
    Bounds found;
    for (int z = 0; z < probes.z; ++z)
      for (int x = 0; x < probes.x; ++x) {
        Vec3 point = low + size * Vec3(x + 0.5, 0, z + 0.5) / Vec3(probes);
        if (!isRoundAJoin(point) && sharesColumn(point) && !isAtAHatchsLevel(point)) found.include(point);
      }
    return found.empty() ? std::nullopt : std::optional(found.center());
  }

private:
  struct JoinSpace {
    Transform doorway;
    double layerDepth;
    double doorwayDepth;
  };

  bool isRoundAJoin(const Vec3& point) const {
    for (const Vec3& hatch : hatches_)
      if (std::max(std::abs(point.x - hatch.x), std::abs(point.z - hatch.z)) <= leastDoorwayDepth + joinLayer)
        return true;
    return std::any_of(joins_.begin(), joins_.end(), [&](const JoinSpace& join) {
      const Vec3 local = glm::abs(join.doorway.toLocal(point));
      return local.z <= join.layerDepth || (local.z <= join.doorwayDepth && local.x <= doorwayHalfWidth);
    });
  }

  /// Stacked pieces may share a slab.
  bool isAtAHatchsLevel(const Vec3& point) const {
    return std::any_of(hatches_.begin(), hatches_.end(),
                       [&](const Vec3& hatch) { return std::abs(point.y - hatch.y) <= thickestSlab + deepestTrim; });
  }

  /// If so, it moves the point to a height that they share.
  bool sharesColumn(Vec3& point) {
    const Vec3 inGuest = ofGuest_.toLocal(point);
    const double rise = ofGuest_.position.y;
    for (const OrientedBox& own : host_.colliders()) {
      if (!holdsInPlan(own, point)) continue;
      for (const OrientedBox& other : guest_.colliders()) {
        const HeightRange shared{std::max(own.center.y - own.half.y, other.center.y - other.half.y + rise),
                                 std::min(own.center.y + own.half.y, other.center.y + other.half.y + rise)};
        if (shared.high - shared.low < 1e-4 || !holdsInPlan(other, inGuest)) continue;
        if (const auto height = heightOfMeeting(point, inGuest, shared)) {
          point.y = *height;
          return true;
        }
      }
    }
    return false;
  }

  std::optional<double> heightOfMeeting(const Vec3& point, const Vec3& inGuest, const HeightRange& shared) {
    constexpr double rounding = 0.002;
    const Column ofGuest = guest_.columnAt({inGuest.x, inGuest.z});
    if (ofGuest.empty()) return std::nullopt;
    const double rise = ofGuest_.position.y;
    // If two spans overlap, one of them begins inside the other, or both before the range does.
    std::vector<double> heights{shared.low};
    for (const Crossing& face : ofGuest) heights.push_back(face.height + rise);
    for (const Crossing& face : host_.columnAt({point.x, point.z})) heights.push_back(face.height);
    for (const double height : heights) {
      if (height < shared.low - rounding || height > shared.high + rounding ||
          !occupies(ofGuest, {height - rise - rounding, height - rise + rounding}))
        continue;
      const std::array<Vec2, 5> around{{{0, 0}, {trim_, 0}, {-trim_, 0}, {0, trim_}, {0, -trim_}}};
      if (std::all_of(around.begin(), around.end(), [&](const Vec2& offset) {
            return occupies(host_.columnAt(Vec2(point.x, point.z) + offset), {height - rounding, height + rounding});
          }))
        return height;
    }
    return std::nullopt;
  }

  PieceShape& host_;
  PieceShape& guest_;
  Transform ofGuest_;
  double trim_;
  std::vector<JoinSpace> joins_;
  std::vector<Vec3> hatches_;
};

class OverlapFinder {
public:
  explicit OverlapFinder(Subject& subject) : subject_(subject), earlier_(cellSizeFor(subject)) {
    earlier_.reserve(subject.map.pieces.size());
    hulls_.reserve(subject.map.pieces.size());
  }

  /// Pieces must come in order. Each is compared with those before it.
  void inspect(std::uint32_t piece) {
    if (subject_.isFullOf(Flaw::Kind::Overlap)) return;
    const Bounds& own = subject_.shapeAt(piece).colliderBounds();
    const OrientedBox hull = own.empty() ? OrientedBox{Vec3(0), Vec3(0)} : OrientedBox{own.center(), own.size() / 2.0};
    const Bounds bounds = hulls_.emplace_back(hull.moved(Transform(subject_.map.pieces[piece].pose))).bounds();
    near_.clear();
    earlier_.any(bounds, [&](std::uint32_t other) {
      if (hullsOverlap(hulls_[piece], hulls_[other])) near_.push_back(other);
      return false;
    });
    earlier_.add(bounds);
    std::sort(near_.begin(), near_.end());
    near_.erase(std::unique(near_.begin(), near_.end()), near_.end());
    for (const std::uint32_t other : near_) compare(other, piece);
  }

private:
  /// Twice the mean piece, but never so small that the largest covers very many cells.
  static Vec3 cellSizeFor(Subject& subject) {
    Vec3 sum(0);
    Vec3 largest(0.1);
    for (std::uint32_t piece = 0; piece < subject.map.pieces.size(); ++piece) {
      const Vec3 size = glm::max(subject.shapeAt(piece).colliderBounds().size(), 0.0);
      sum += size;
      largest = glm::max(largest, size);
    }
    const Vec3 cell = glm::max(2.0 * sum / static_cast<double>(subject.map.pieces.size()), largest / 8.0);
    return {std::max(cell.x, cell.z), cell.y, std::max(cell.x, cell.z)};
  }

  static bool hullsOverlap(const OrientedBox& one, const OrientedBox& other) {
    const double lower = std::min(one.half.y, other.half.y);
    const double depth = one.half.y + other.half.y - std::abs(one.center.y - other.center.y);
    return lower > 0 && depth >= std::min(thickestSlab, 1.25 * lower) && overlap(one, other, -1e-4);
  }

  void compare(std::uint32_t first, std::uint32_t second) {
    std::optional<Vec3> place = intrusionOf(second, first);
    if (!place) place = intrusionOf(first, second);
    if (!place) return;
    subject_.report({Flaw::Kind::Overlap,
                     subject_.labelOf(first) + " and " + subject_.labelOf(second) + " pass through each other.",
                     {first, second},
                     *place});
  }

  std::optional<Vec3> intrusionOf(std::uint32_t guest, std::uint32_t host) {
    if (!subject_.isStructure(host)) return std::nullopt;
    const Placement& ofHost = subject_.map.pieces[host];
    const Placement& ofGuest = subject_.map.pieces[guest];
    const Transform toWorld(ofHost.pose);
    const Pose pose{toWorld.toLocal(ofGuest.pose.position), wrapDegrees(ofGuest.pose.yaw - ofHost.pose.yaw)};
    Meeting meeting{ofHost.kind, ofGuest.kind};
    for (const double number : {pose.position.x, pose.position.y, pose.position.z, pose.yaw})
      meeting.push_back(static_cast<std::int64_t>(std::floor(number * 1000 + 0.5)));
    std::vector<Join> joins;
    for (Socket own{guest}; own.connector < subject_.connectorCount(guest); ++own.connector) {
      const std::optional<Socket> partner = subject_.partnerOf(own);
      if (!partner || partner->piece != host) continue;
      // A cap or a prop belongs inside the piece that it is joined to.
      if (!subject_.isStructure(guest)) return std::nullopt;
      joins.push_back({*partner, own});
      meeting.insert(meeting.end(), {partner->connector, own.connector});
    }
    const auto [known, isNew] = verdicts_.try_emplace(std::move(meeting));
    std::optional<Vec3>& verdict = known->second;
    if (isNew) {
      Intrusion intrusion(subject_.shapeAt(host), subject_.shapeAt(guest), Transform(pose));
      for (const Join& join : joins) intrusion.allowJoin(subject_.connectorAt(join.a), subject_.connectorAt(join.b));
      verdict = intrusion.find();
    }
    return verdict ? std::optional(toWorld(*verdict)) : std::nullopt;
  }

  /// Two kinds of piece, how one stands to the other, and their joins. A large map has few different ones.
  using Meeting = std::vector<std::int64_t>;

  Subject& subject_;
  BroadPhase earlier_;
  std::vector<OrientedBox> hulls_;
  std::vector<std::uint32_t> near_;
  std::map<Meeting, std::optional<Vec3>> verdicts_;
};

} // namespace

Check overlapCheck(Subject& subject) {
  if (subject.map.overlapsAllowed || subject.map.pieces.size() < 2) return {};
  return {subject.map.pieces.size(),
          [finder = std::make_shared<OverlapFinder>(subject)](std::uint32_t piece) { finder->inspect(piece); }, 64};
}

} // namespace snapyard::inspection
