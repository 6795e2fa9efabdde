#pragma once

#include "core/generators/tiles/portals.hpp"

namespace snapyard::tiles {

/// The floor of the cell at the origin as a heightfield: square columns, each with its floors one above another.
class CellFloor {
public:
  struct Floor {
    Cell column;
    double height;
    double ceiling;
  };

  CellFloor(const Grid& grid, const Kit& kit, std::span<const Placement> pieces);

  /// A column's width, in metres.
  double spacing() const { return spacing_; }
  Cell columnAt(const Vec3& place) const;
  Vec3 centerOf(Cell column) const { return Vec3(column.x + 0.5, 0, column.z + 0.5) * spacing_; }
  /// How far the column's centre lies inside the cell; negative outside it.
  double depthOf(Cell column) const;

  /// Those that are flat enough and have headroom, in columns inside the cell. Column by column, from below.
  const std::vector<Floor>& floors() const { return floors_; }
  /// The first and one past the last of a column's floors.
  std::pair<int, int> floorsIn(Cell column) const;
  /// The floor of a nearby column to which the walker can step, or -1.
  int stepFrom(int floor, Cell column) const;

private:
  /// Solid between two heights.
  struct Span {
    double bottom;
    double top;
    bool walkable;

    auto operator<=>(const Span&) const = default;
  };

  void addPiece(const Piece& piece, const Transform& transform);
  template <typename Add> void rasterize(const std::array<Vec3, 3>& corners, Add add) const;
  void findFloors(Cell column);

  Grid grid_;
  double spacing_;
  Rect columns_;
  /// Out of each side.
  std::vector<Vec3> normals_;
  std::vector<std::vector<Span>> spans_;
  std::vector<Floor> floors_;
  /// For each column, and one more.
  std::vector<int> firstFloors_;
};

} // namespace snapyard::tiles
