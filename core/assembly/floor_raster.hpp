#pragma once

#include "core/assembly/convex_polygon.hpp"
#include "core/geometry/mesh.hpp"

namespace snapyard {

/// A mesh as columns of solid spans on a grid, as in Recast's heightfield. Unlike that, it is the same on every
/// platform.
class FloorRaster {
public:
  static constexpr std::int32_t none = -1;

  struct Span {
    float bottom;
    float top;
    /// The highest face in it that is level enough to stand on, or minus infinity.
    float floor;
    /// The next span up in its column.
    std::int32_t above;
  };

  /// Where the columns are. They are numbered row by row, along x first.
  struct Grid {
    Vec3 origin{0};
    double cell = 1;
    int width = 0;
    int depth = 0;

    /// May lie outside the grid by one.
    int columnOf(double x) const;
    int rowOf(double z) const;
    Vec3 centerOf(int column, int row, double y) const {
      return {origin.x + (column + 0.5) * cell, y, origin.z + (row + 0.5) * cell};
    }
  };

  explicit FloorRaster(const Mesh& mesh);

  const Grid& grid() const { return grid_; }
  /// The lowest span of a column, or `none`.
  std::int32_t lowestAt(int column, int row) const { return lowest_[row * grid_.width + column]; }
  const Span& span(std::int32_t index) const { return spans_[index]; }

private:
  struct Heights {
    double low = std::numeric_limits<double>::infinity();
    double high = -std::numeric_limits<double>::infinity();
  };

  void addTriangle(const std::array<Vec3, 3>& corners);
  void measureStrip(const ConvexPolygon& strip, int first, int last);
  void addSpan(int column, int row, Span span);

  Grid grid_;
  std::vector<std::int32_t> lowest_;
  std::vector<Span> spans_;
  /// For each column, those of the strip of a triangle that is being added.
  std::vector<Heights> heights_;
};

} // namespace snapyard
