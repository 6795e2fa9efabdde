#include "core/assembly/join_overlap.hpp"

#include "core/assembly/convex_polygon.hpp"

#include <algorithm>

namespace snapyard {
namespace {

// In metres, for pieces of `fullSize` and more. Smaller pieces get less in proportion.
constexpr double fullSize = 4;
/// How far a wall may stand past the join, and how far if nothing else of its piece goes further.
constexpr double wallDepth = 0.3;
constexpr double thickWallDepth = 0.6;
/// The box round the doorway, in which a frame or a porch may reach into the other piece.
constexpr double doorwayDepth = 1;
constexpr double doorwayHalfWidth = 2.5;
/// A collider is at a connector's level if it comes this near.
constexpr double levelTolerance = 0.6;
/// A connector deeper in its piece than this share of the piece's length is no doorway.
constexpr double deepestShare = 1.0 / 3;

/// How a piece lies about its connector, along the connector's heading.
struct Overhang {
  /// How far ahead of the connector the piece ends, and the colliders that it is sunk in end.
  double ofPiece = 0;
  double sunk = 0;
  /// The same for colliders above and below it too.
  double covered = 0;
  /// The piece's longer side.
  double size = 0;
};

/// How far a ray from inside the box goes before it leaves, seen from above. 0 from outside.
double distanceOut(const OrientedBox& box, const Vec3& from, const Vec3& direction) {
  constexpr double slack = 0.01;
  const Vec3 start = box.turn.inverse()(from - box.center);
  const Vec3 along = box.turn.inverse()(direction);
  double distance = std::numeric_limits<double>::infinity();
  for (const int axis : {0, 2}) {
    if (std::abs(start[axis]) > box.half[axis] + slack) return 0;
    if (std::abs(along[axis]) > 1e-9)
      distance = std::min(distance, (std::copysign(box.half[axis], along[axis]) - start[axis]) / along[axis]);
  }
  return distance;
}

Overhang overhangOf(const JoinedPiece& piece) {
  const Turn facing = Turn::ofDegrees(piece.heading);
  const Transform toConnector(-facing.inverse()(piece.connector), facing.inverse());
  Overhang overhang;
  Bounds whole;
  for (const OrientedBox& box : piece.colliders) {
    whole.include(box.moved(toConnector).bounds());
    const double depth = distanceOut(box, piece.connector, facing.forward());
    overhang.covered = std::max(overhang.covered, depth);
    if (std::abs(piece.connector.y - box.center.y) <= box.half.y + levelTolerance)
      overhang.sunk = std::max(overhang.sunk, depth);
  }
  overhang.ofPiece = std::max(whole.high.z, 0.0);
  overhang.sunk = std::min(overhang.sunk, deepestShare * whole.size().z);
  overhang.size = std::max(whole.size().x, whole.size().z);
  return overhang;
}

/// Where two joined pieces may overlap, in the frame of the guide's connector: z points out of the guide.
class JoinZone {
public:
  JoinZone(const JoinedPiece& guide, const JoinedPiece& added)
      : guide_(guide), added_(added),
        frame_(guide.transform(guide.connector), Turn::ofDegrees(guide.heading) * guide.transform.turn) {
    const Overhang ofGuide = overhangOf(guide);
    const Overhang ofAdded = overhangOf(added);
    const double scale = std::min({1.0, ofGuide.size / fullSize, added.isCap ? 1 : ofAdded.size / fullSize});
    const auto wallOf = [&](const Overhang& own, double sunk) {
      const double wall = std::min(sunk, doorwayDepth * scale) + wallDepth * scale;
      return own.ofPiece <= thickWallDepth * scale ? std::max(wall, own.ofPiece) : wall;
    };
    const auto doorwayOf = [&](const Overhang& own) {
      return std::max(own.sunk + wallDepth * scale, doorwayDepth * scale);
    };
    // A gap below zero sinks the pieces into each other on purpose.
    const double sunkBy = std::max(0.0, -frame_.toLocal(added.transform(added.connector)).z);
    const auto shapeOf = [&](double Overhang::*sunk, double halfWidth) {
      return Shape{
          {sunkBy + (added.isCap ? ofAdded.ofPiece : wallOf(ofAdded, ofAdded.*sunk)), wallOf(ofGuide, ofGuide.*sunk)},
          {sunkBy + doorwayOf(ofAdded), doorwayOf(ofGuide)},
          halfWidth};
    };
    strict_ = shapeOf(&Overhang::sunk, doorwayHalfWidth * scale);
    rough_ = shapeOf(&Overhang::covered, std::max({strict_.halfWidth, doorwayOf(ofAdded), doorwayOf(ofGuide)}));
  }

  /// `a` is of the added piece, and `b` of the guide.
  bool holdsOverlapOf(const OrientedBox& a, const OrientedBox& b) const {
    const Transform ofB(b.center, b.turn);
    const auto corner = [&](double x, double z) { return ofB.toLocal(a.center + a.turn(a.half * Vec3(x, 0, z))); };
    const Bounds shared = ConvexPolygon{corner(-1, -1), corner(1, -1), corner(1, 1), corner(-1, 1)}
                              .between(0, -b.half.x, b.half.x)
                              .between(2, -b.half.z, b.half.z)
                              .bounds([&](const Vec3& point) { return frame_.toLocal(ofB(point)); });
    if (strict_.holds(shared)) return true;
    if (rough_.holds(shared))
      return isFreeOf(shared, [&](const Vec3& point) { return guide_.hasFloorAt(point) && added_.hasFloorAt(point); });
    return (isSlabOf(guide_, b) && isFreeOf(shared, guide_.hasFloorAt)) ||
           (isSlabOf(added_, a) && isFreeOf(shared, added_.hasFloorAt));
  }

private:
  /// A thin box at the join's level holds nothing but floor, so it is empty wherever its piece has none.
  static bool isSlabOf(const JoinedPiece& piece, const OrientedBox& box) {
    constexpr double flush = 0.1;
    return piece.isDerived && 2 * box.half.y <= levelTolerance &&
           std::abs(box.center.y + box.half.y - piece.transform(piece.connector).y) <= flush;
  }

  /// Probes what the boxes share outside the strict zone.
  bool isFreeOf(const Bounds& shared, const std::function<bool(const Vec3&)>& isTakenAt) const {
    constexpr double probeSpacing = 0.25;
    constexpr double mostProbesPerSide = 64;
    const Vec3 probes = glm::clamp(glm::ceil(shared.size() / probeSpacing), 1.0, mostProbesPerSide);
    for (int x = 0; x < probes.x; ++x) {
      for (int z = 0; z < probes.z; ++z) {
        const Vec3 point = shared.low + shared.size() * Vec3(x + 0.5, 0, z + 0.5) / probes;
        if (!strict_.holds({point, point}) && isTakenAt(frame_(point))) return false;
      }
    }
    return true;
  }

  struct Depths {
    double intoGuide = 0;
    double intoAdded = 0;

    bool holds(const Bounds& bounds) const {
      constexpr double slack = 0.001;
      return -bounds.low.z <= intoGuide + slack && bounds.high.z <= intoAdded + slack;
    }
  };

  /// A layer along the shared side, and a box round the doorway.
  struct Shape {
    Depths wall;
    Depths doorway;
    double halfWidth = 0;

    bool holds(const Bounds& bounds) const {
      return wall.holds(bounds) || (doorway.holds(bounds) && std::max(-bounds.low.x, bounds.high.x) <= halfWidth);
    }
  };

  const JoinedPiece& guide_;
  const JoinedPiece& added_;
  Transform frame_;
  Shape strict_;
  /// For colliders that fill a notch, a cut corner or the space under a roof.
  Shape rough_;
};

/// Stacked pieces may share a slab, and a ladder, a rail or a lid may reach further round the hatch.
bool liesAtHatch(const Vec3& hatch, const OrientedBox& a, const OrientedBox& b) {
  const Vec3 reach =
      glm::max(glm::min(a.bounds().high, b.bounds().high) - hatch, hatch - glm::max(a.bounds().low, b.bounds().low));
  return reach.y <= thickWallDepth || (reach.y <= 2 * doorwayDepth && std::max(reach.x, reach.z) <= doorwayDepth);
}

} // namespace

std::optional<BoxPair> findOverlapBeyondJoin(const JoinedPiece& guide, const JoinedPiece& added, double clearance) {
  std::optional<JoinZone> zone;
  for (std::uint32_t ofAdded = 0; ofAdded < added.colliders.size(); ++ofAdded) {
    const OrientedBox box = added.colliders[ofAdded].moved(added.transform);
    for (std::uint32_t ofGuide = 0; ofGuide < guide.colliders.size(); ++ofGuide) {
      const OrientedBox other = guide.colliders[ofGuide].moved(guide.transform);
      if (!overlap(box, other, clearance)) continue;
      if (added.isVertical) {
        if (added.isCap || liesAtHatch(guide.transform(guide.connector), box, other)) continue;
        return BoxPair{ofGuide, ofAdded};
      }
      if (!zone) zone.emplace(guide, added);
      if (!zone->holdsOverlapOf(box, other)) return BoxPair{ofGuide, ofAdded};
    }
  }
  return std::nullopt;
}

} // namespace snapyard
