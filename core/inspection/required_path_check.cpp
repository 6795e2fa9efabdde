#include "core/base/text.hpp"
#include "core/inspection/checks.hpp"
#include "core/inspection/walkways.hpp"

#include <algorithm>

namespace snapyard::inspection {
namespace {

Vec2 planOf(const Vec3& point) { return {point.x, point.z}; }

double distanceToStretch(const Vec2& point, const Vec2& from, const Vec2& to) {
  const Vec2 along = to - from;
  const double share = std::clamp(glm::dot(point - from, along) / std::max(glm::dot(along, along), 1e-12), 0.0, 1.0);
  return glm::distance(point, from + along * share);
}

/// The ground within a path's leeway, in plan.
class PathCorridor {
public:
  explicit PathCorridor(const RequiredPath& path) : leeway_(path.leeway) {
    constexpr double mostPointsPerLeg = 1024;
    points_.push_back(planOf(path.points.front()));
    for (const Vec3& corner : path.points) {
      const Vec2 from = points_.back();
      const double length = glm::distance(from, planOf(corner));
      const int count = static_cast<int>(std::min(std::ceil(4 * length / std::max(leeway_, 0.01)), mostPointsPerLeg));
      for (int step = 1; step <= count; ++step)
        points_.push_back(glm::mix(from, planOf(corner), static_cast<double>(step) / count));
    }
    std::vector<Bounds> boxes;
    for (const Vec2& point : points_) boxes.push_back(flatBox(point, point).grown(leeway_));
    tree_ = navigation::BoxTree(boxes);
  }

  bool touches(const Vec2& from, const Vec2& to) const {
    const Bounds stretch = flatBox(glm::min(from, to), glm::max(from, to));
    return tree_.any([&](const Bounds& box) { return box.touches(stretch); },
                     [&](std::uint32_t index) { return distanceToStretch(points_[index], from, to) < leeway_; });
  }

private:
  static Bounds flatBox(const Vec2& low, const Vec2& high) { return {{low.x, 0, low.y}, {high.x, 0, high.y}}; }

  double leeway_;
  std::vector<Vec2> points_;
  navigation::BoxTree tree_;
};

std::vector<std::uint32_t> pieceNearest(const Map& map, const Vec3& point) {
  const auto nearest = std::min_element(map.pieces.begin(), map.pieces.end(), [&](const auto& a, const auto& b) {
    return glm::distance(a.pose.position, point) < glm::distance(b.pose.position, point);
  });
  if (nearest == map.pieces.end()) return {};
  return {static_cast<std::uint32_t>(nearest - map.pieces.begin())};
}

void inspectPath(const RequiredPath& path, Subject& subject, Walkways& walkways) {
  if (path.points.size() < 2) return;
  // A house may stand on the point itself, and the floor may lie well over it.
  const auto floorNear = [&](const Vec3& point) {
    return walkways.footingsNear(point, {path.leeway / 2, 2 * path.leeway, 2 * path.leeway});
  };
  const auto isReached = [&](const Vec3& point) {
    const std::vector<Footing> floor = floorNear(point);
    return std::any_of(floor.begin(), floor.end(),
                       [&](const Footing& footing) { return walkways.wasReached(footing); });
  };
  const PathCorridor corridor(path);
  walkways.flood(floorNear(path.points.front()),
                 [&](const Vec3& from, const Vec3& to) { return corridor.touches(planOf(from), planOf(to)); });
  if (isReached(path.points.back())) return;
  const Vec3 stop = *std::find_if(path.points.rbegin(), path.points.rend(), isReached).base();
  subject.report({Flaw::Kind::Blocked,
                  "The walker cannot follow the required path: it is stopped before x = " + shortDecimal(stop.x, 1) +
                      ", z = " + shortDecimal(stop.z, 1) + ".",
                  pieceNearest(subject.map, stop), stop});
}

} // namespace

Check requiredPathCheck(Subject& subject, Walkways& walkways) {
  return {subject.map.requiredPaths.size(),
          [&](std::uint32_t path) { inspectPath(subject.map.requiredPaths[path], subject, walkways); }, 1};
}

} // namespace snapyard::inspection
