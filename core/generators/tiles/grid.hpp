#pragma once

#include "core/geometry/vectors.hpp"

#include <compare>
#include <cstdint>
#include <functional>
#include <string>
#include <vector>

namespace snapyard::tiles {

/// Axial coordinates on a hex grid.
struct Cell {
  /// How far from the origin a region, pin or path may lie.
  static constexpr int furthest = 100'000'000;

  int x = 0;
  int z = 0;

  Cell operator+(const Cell& other) const { return {x + other.x, z + other.z}; }
  auto operator<=>(const Cell&) const = default;
  /// "[3, -4]".
  std::string text() const;
};

constexpr int floorDivide(int value, int by) { return value / by - (value % by < 0 ? 1 : 0); }
/// From 0 to `by` - 1, for a negative value too.
constexpr int floorModulo(int value, int by) { return value - floorDivide(value, by) * by; }

struct Rect {
  int x = 0;
  int z = 0;
  int width = 0;
  int depth = 0;

  static Rect around(Cell cell, int radius) { return Rect{cell.x, cell.z, 1, 1}.grown(radius); }
  /// The smallest that holds both.
  static Rect spanning(Cell a, Cell b);
  Rect grown(int margin) const { return {x - margin, z - margin, width + 2 * margin, depth + 2 * margin}; }
  /// With no area if they do not meet.
  Rect within(const Rect& other) const;
  Rect moved(Cell by) const { return {x + by.x, z + by.z, width, depth}; }
  int area() const { return width * depth; }
  bool contains(Cell cell) const { return cell.x >= x && cell.x < x + width && cell.z >= z && cell.z < z + depth; }
  /// Cells are counted row by row.
  int indexOf(Cell cell) const { return (cell.z - z) * width + (cell.x - x); }
  Cell cellAt(int index) const { return {x + index % width, z + index / width}; }
  /// The squares of `side` cells that it meets, as a rectangle of such squares.
  Rect inSquaresOf(int side) const;

  bool operator==(const Rect&) const = default;
};

/// Sides are counted from +x, anticlockwise as seen from above: side 1 of a square faces -z.
struct Grid {
  bool hex = false;
  /// Metres between the centres of neighbours.
  double size = 4;

  int sides() const { return hex ? 6 : 4; }
  int opposite(int side) const { return (side + sides() / 2) % sides(); }
  /// Turns +x towards that side.
  double yawOf(int side) const { return 360.0 * side / sides(); }
  double sideLength() const;
  Cell step(int side) const;
  /// In steps.
  int distance(Cell from, Cell to) const;
  /// The neighbour of `at` that is nearer to `to`, and nearest to the straight line from `from` to `to`.
  Cell stepAlong(Cell from, Cell to, Cell at) const;
  Vec3 centerOf(Cell cell) const;
  /// Never further out than `Cell::furthest`.
  Cell cellAt(const Vec3& place) const;
  /// Round the origin, from the corner between side 0 and side 1.
  std::vector<Vec2> corners() const;

  bool operator==(const Grid&) const = default;
};

/// A tile at one of its turns and elevations.
using Variant = std::uint16_t;
inline constexpr Variant noVariant = 0xffff;

/// What stands in a rectangle of cells: a variant for each layer of each.
struct Patch {
  Patch() = default;
  Patch(const Rect& area, int layerCount)
      : rect(area), layers(layerCount), values(static_cast<std::size_t>(area.area() * layerCount), noVariant) {}

  Variant* at(Cell cell) { return &values[rect.indexOf(cell) * layers]; }
  const Variant* at(Cell cell) const { return &values[rect.indexOf(cell) * layers]; }
  /// Takes the cells that both have.
  void copyFrom(const Patch& other);
  /// This patch, whose first cell is at the origin, repeated over the rectangle.
  Patch repeatedOver(const Rect& area) const;

  Rect rect;
  int layers = 1;
  std::vector<Variant> values;
};

/// Gives the cells of a rectangle, and generates them if need be.
using Ground = std::function<Patch(const Rect&)>;

} // namespace snapyard::tiles
