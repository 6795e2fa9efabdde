#pragma once

#include "core/generators/tiles/rules.hpp"

#include <array>
#include <optional>
#include <span>

namespace snapyard::tiles {

/// A way in which a line may run. It rules the plane into parallel lanes, so each cell has a lane and a place on it.
struct Course {
  Cell along;
  /// Leads to the next lane.
  Cell across;

  int laneOf(Cell cell) const { return along.x * cell.z - along.z * cell.x; }
  int placeOf(Cell cell) const { return cell.x * across.z - cell.z * across.x; }
  Cell cellAt(int lane, int place) const {
    return {lane * across.x + place * along.x, lane * across.z + place * along.z};
  }
  /// How many lanes apart two neighbours can be.
  int reach(const Grid& grid) const;
  /// The first and the last lane that meet the rectangle.
  std::pair<int, int> lanesOver(const Rect& rect) const;
};

/// Along the grid's axes, and then its diagonals.
std::span<const Course> coursesOf(const Grid& grid);

/// In lanes.
inline constexpr int widestLine = 13;

/// A band of cells that repeats along its course, and fits the background's pattern on both sides.
struct EndlessLine {
  /// An index into the grid's courses.
  int course = 0;
  /// Where it was found. It fits wherever the pattern has the same phase.
  int firstLane = 0;
  /// Rows are lanes and columns are places, both counted from 0.
  Patch band;
  /// No tile or pair in it is a soft zero.
  bool firm = true;

  int width() const { return band.rect.depth; }
  int length() const { return band.rect.width; }
  const Variant* at(int lane, int place) const { return band.at({floorModulo(place, length()), lane}); }
};

/// Finds lines of one course and length that pass through one cell, by backtracking under arc consistency.
class LineSearch {
public:
  struct Shape {
    int course;
    /// A multiple of the pattern's width and of its depth.
    int length;
    Cell through;
  };

  /// All arguments must outlive it. It takes each step of propagation from `steps`, and finds nothing once they are
  /// spent.
  LineSearch(const Rules& rules, const Patch& pattern, const Shape& shape, int& steps);

  /// The narrowest line that has the variant on that cell.
  std::optional<EndlessLine> lineWith(Variant variant);

private:
  using Domains = std::vector<Mask>;

  Cell cellOf(int node) const;
  int nodeOf(Cell cell) const;
  Variant patternAt(Cell cell, int layer) const;
  std::optional<Domains> open(int radius);
  bool propagate(Domains& domains, std::vector<int> changed);
  bool assign(Domains& domains, int node, Variant variant);
  bool solve(Domains& domains, int first, int lastStep);
  EndlessLine trimmed(const Domains& domains) const;

  const Rules& rules_;
  const Patch& pattern_;
  Shape shape_;
  Course course_;
  int& steps_;
  std::vector<double> weights_;
  /// The lanes that are being solved, with places as columns.
  Rect band_;
  /// What the widest band leaves open on the cell.
  Mask possible_;
};

} // namespace snapyard::tiles
