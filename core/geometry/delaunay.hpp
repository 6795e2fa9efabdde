#pragma once

#include "core/geometry/vectors.hpp"

#include <array>
#include <cstdint>
#include <optional>
#include <vector>

namespace snapyard {

/// A Delaunay triangulation, in plan, of a convex outline and of points that are added inside it.
class Delaunay {
public:
  /// The outline is given as two chains of three or more points, which share their first and their last. Seen from
  /// above, `forwards` runs anticlockwise round it. Those two points are real corners; others may lie in line.
  Delaunay(const std::vector<Vec3>& forwards, const std::vector<Vec3>& backwards);

  std::uint32_t size() const { return static_cast<std::uint32_t>(triangles_.size()); }
  /// Anticlockwise, seen from above.
  std::array<Vec3, 3> cornersOf(std::uint32_t triangle) const;

  /// The point must lie in the triangle or on its edge, and not on the outline.
  void insert(std::uint32_t triangle, const Vec3& point);
  /// A triangle that is new or has changed since this last gave it.
  std::optional<std::uint32_t> nextChanged();

private:
  static constexpr std::uint32_t none = UINT32_MAX;

  struct Triangle {
    std::array<std::uint32_t, 3> corners;
    /// Beyond the edge that starts at each corner.
    std::array<std::uint32_t, 3> neighbors;
  };

  /// Stores a triangle, tells its neighbours, and notes that it must be checked.
  void put(std::uint32_t index, const Triangle& triangle);
  void flipUntilDelaunay();
  bool flipIfBetter(std::uint32_t index, std::size_t edge);

  std::vector<Vec3> points_;
  std::vector<Triangle> triangles_;
  std::vector<std::uint32_t> unchecked_;
  std::vector<std::uint32_t> changed_;
  std::size_t nextChanged_ = 0;
  std::vector<bool> isChanged_;
};

} // namespace snapyard
