#include "core/geometry/delaunay.hpp"

#include <cmath>

namespace snapyard {
namespace {

Vec2 planOf(const Vec3& point) { return {point.x, point.z}; }
/// Positive if b lies anticlockwise of a, seen from above.
double turnBetween(const Vec2& a, const Vec2& b) { return a.y * b.x - a.x * b.y; }

/// Whether the angles that face the edge from a to b, at `left` and at `right`, come to clearly more than a half turn.
bool facesWideAngles(const Vec2& a, const Vec2& b, const Vec2& left, const Vec2& right) {
  const double leftCos = glm::dot(a - left, b - left);
  const double rightCos = glm::dot(a - right, b - right);
  const double leftSin = turnBetween(a - left, b - left);
  const double rightSin = turnBetween(b - right, a - right);
  const double scale = (std::abs(leftCos) + std::abs(leftSin)) * (std::abs(rightCos) + std::abs(rightSin));
  return leftSin * rightCos + leftCos * rightSin < -1e-9 * scale;
}

} // namespace

Delaunay::Delaunay(const std::vector<Vec3>& forwards, const std::vector<Vec3>& backwards) : points_(forwards) {
  points_.insert(points_.end(), backwards.begin() + 1, backwards.end() - 1);
  const auto end = static_cast<std::uint32_t>(forwards.size() - 1);
  const auto lastBackwards = static_cast<std::uint32_t>(points_.size() - 1);
  const auto gap = [&](std::uint32_t a, std::uint32_t b) {
    return glm::distance(planOf(points_[a]), planOf(points_[b]));
  };
  // A strip between the chains, which has no triangle with all its corners on one side.
  std::uint32_t ahead = 1;
  std::uint32_t behind = end + 1;
  put(0, {{0, ahead, behind}, {none, none, none}});
  while (ahead < end) {
    const bool takesForwards =
        behind == lastBackwards || (ahead + 1 < end && gap(ahead + 1, behind) < gap(ahead, behind + 1));
    put(size(), {{behind, ahead, takesForwards ? ahead + 1 : behind + 1}, {size() - 1, none, none}});
    ++(takesForwards ? ahead : behind);
  }
  flipUntilDelaunay();
}

std::array<Vec3, 3> Delaunay::cornersOf(std::uint32_t triangle) const {
  const auto& [a, b, c] = triangles_[triangle].corners;
  return {points_[a], points_[b], points_[c]};
}

void Delaunay::insert(std::uint32_t triangle, const Vec3& point) {
  const auto [corners, neighbors] = triangles_[triangle];
  const auto added = static_cast<std::uint32_t>(points_.size());
  points_.push_back(point);
  const std::uint32_t second = size();
  put(triangle, {{corners[0], corners[1], added}, {neighbors[0], none, none}});
  put(second, {{corners[1], corners[2], added}, {neighbors[1], none, triangle}});
  put(second + 1, {{corners[2], corners[0], added}, {neighbors[2], triangle, second}});
  flipUntilDelaunay();
}

std::optional<std::uint32_t> Delaunay::nextChanged() {
  if (nextChanged_ == changed_.size()) return std::nullopt;
  isChanged_[changed_[nextChanged_]] = false;
  return changed_[nextChanged_++];
}

void Delaunay::put(std::uint32_t index, const Triangle& triangle) {
  if (index == size()) {
    triangles_.emplace_back();
    isChanged_.push_back(false);
  }
  triangles_[index] = triangle;
  for (std::size_t edge = 0; edge < 3; ++edge) {
    if (triangle.neighbors[edge] == none) continue;
    Triangle& neighbor = triangles_[triangle.neighbors[edge]];
    for (std::size_t back = 0; back < 3; ++back)
      if (neighbor.corners[back] == triangle.corners[(edge + 1) % 3]) neighbor.neighbors[back] = index;
  }
  unchecked_.push_back(index);
  if (!isChanged_[index]) changed_.push_back(index);
  isChanged_[index] = true;
}

void Delaunay::flipUntilDelaunay() {
  while (!unchecked_.empty()) {
    const std::uint32_t index = unchecked_.back();
    unchecked_.pop_back();
    for (std::size_t edge = 0; edge < 3; ++edge)
      if (flipIfBetter(index, edge)) break;
  }
}

bool Delaunay::flipIfBetter(std::uint32_t index, std::size_t edge) {
  const Triangle own = triangles_[index];
  const std::uint32_t otherIndex = own.neighbors[edge];
  if (otherIndex == none) return false;
  const Triangle other = triangles_[otherIndex];
  const std::uint32_t a = own.corners[edge];
  const std::uint32_t b = own.corners[(edge + 1) % 3];
  const std::uint32_t left = own.corners[(edge + 2) % 3];
  std::size_t back = 0;
  while (other.corners[back] != b) ++back;
  const std::uint32_t right = other.corners[(back + 2) % 3];
  if (!facesWideAngles(planOf(points_[a]), planOf(points_[b]), planOf(points_[left]), planOf(points_[right])))
    return false;
  put(index, {{left, a, right}, {own.neighbors[(edge + 2) % 3], other.neighbors[(back + 1) % 3], none}});
  put(otherIndex, {{right, b, left}, {other.neighbors[(back + 2) % 3], own.neighbors[(edge + 1) % 3], index}});
  return true;
}

} // namespace snapyard
