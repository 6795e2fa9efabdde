#include "core/learn/copies.hpp"

#include "core/learn/measures.hpp"

namespace snapyard::learn {
namespace {

constexpr int mostTurnsTried = 256;
constexpr std::size_t mostSidesTried = 32;

/// Carries one level direction on to another.
Turn turnBetween(const Vec3& from, const Vec3& to) {
  const Vec2 turn{glm::dot(across(from), inPlan(to)), glm::dot(inPlan(from), inPlan(to))};
  const double length = glm::length(turn);
  return length < 1e-12 ? Turn() : Turn{turn.x / length, turn.y / length};
}

} // namespace

Original::Original(const Mesh& mesh)
    : marks_(marksOf(mesh)), mean_(meanOf(marks_)), tolerance_(0.002 + 2e-4 * widthInPlan(mesh.bounds())) {
  std::vector<Bounds> boxes;
  boxes.reserve(marks_.size());
  for (const Mark& mark : marks_) {
    boxes.push_back(Bounds{mark.center, mark.center}.grown(tolerance_));
    if (glm::length(inPlan(mark.center - mean_)) > glm::length(inPlan(arm_))) arm_ = mark.center - mean_;
  }
  tree_ = navigation::BoxTree(boxes);
}

std::vector<Original::Mark> Original::marksOf(const Mesh& mesh) {
  std::vector<Mark> marks;
  marks.reserve(mesh.triangles.size());
  for (const Mesh::Triangle& triangle : mesh.triangles) {
    const auto [a, b, c] = mesh.cornersOf(triangle);
    Vec2 uv(0);
    if (triangle.texture != 0 && !mesh.uvs.empty())
      for (const std::uint32_t corner : triangle.corners) uv += Vec2(mesh.uvs[corner]) / 3.0;
    marks.push_back({(a + b + c) / 3.0, uv, triangle.color});
  }
  return marks;
}

Vec3 Original::meanOf(const std::vector<Mark>& marks) {
  Vec3 sum(0);
  for (const Mark& mark : marks) sum += mark.center;
  return sum / static_cast<double>(std::max<std::size_t>(marks.size(), 1));
}

bool Original::has(const Mark& mark, const Transform& place) const {
  const Vec3 local = place.toLocal(mark.center);
  return tree_.any(
      [&](const Bounds& node) {
        return node.touches({local, local});
      },
      [&](std::uint32_t index) {
        const Mark& own = marks_[index];
        return own.color == mark.color && glm::distance(own.uv, mark.uv) < 0.01 &&
               glm::distance(own.center, local) < tolerance_;
      });
}

std::optional<Transform> Original::placeOf(const Mesh& other) const {
  if (other.triangles.size() != marks_.size()) return std::nullopt;
  const std::vector<Mark> marks = marksOf(other);
  const Vec3 mean = meanOf(marks);
  int tried = 0;
  for (const Mark& mark : marks) {
    const Vec3 arm = mark.center - mean;
    if (std::abs(arm.y - arm_.y) > tolerance_ ||
        std::abs(glm::length(inPlan(arm)) - glm::length(inPlan(arm_))) > tolerance_)
      continue;
    if (++tried > mostTurnsTried) break;
    const Turn turn = turnBetween(arm_, arm);
    const Transform place(mean - turn(mean_), turn);
    if (std::all_of(marks.begin(), marks.end(), [&](const Mark& each) { return has(each, place); })) return place;
  }
  return std::nullopt;
}

Transform squaredPlaceOf(const Mesh& mesh) {
  std::vector<Vec3> sides;
  for (const Mesh::Triangle& triangle : mesh.triangles) {
    const auto [a, b, c] = mesh.cornersOf(triangle);
    sides.insert(sides.end(), {inPlan(b - a), inPlan(c - b), inPlan(a - c)});
  }
  std::stable_sort(sides.begin(), sides.end(),
                   [](const Vec3& a, const Vec3& b) { return glm::dot(a, a) > glm::dot(b, b); });
  // The smallest rectangle round it lies along one of its long sides.
  std::vector<double> yaws{0};
  for (std::size_t side = 0; side < std::min(sides.size(), 8 * mostSidesTried) && yaws.size() < mostSidesTried;
       ++side) {
    const double heading = headingOf(sides[side]);
    const double yaw = roundedTo(heading - 90 * std::floor(heading / 90), 100);
    if (std::count(yaws.begin(), yaws.end(), yaw) == 0) yaws.push_back(yaw);
  }
  Transform best;
  double smallest = std::numeric_limits<double>::infinity();
  for (const double yaw : yaws) {
    const Turn turn = Turn::ofDegrees(yaw);
    Bounds bounds;
    for (const glm::vec3& position : mesh.positions) bounds.include(turn.inverse()(position));
    if (const double area = bounds.size().x * bounds.size().z; area < 0.995 * smallest) {
      smallest = area;
      best = {turn({bounds.center().x, bounds.low.y, bounds.center().z}), turn};
    }
  }
  return best;
}

} // namespace snapyard::learn
