#include "core/generators/tiles/grid.hpp"

#include "core/geometry/pose.hpp"

#include <algorithm>
#include <array>
#include <cmath>

namespace snapyard::tiles {
namespace {

/// Between rows of hexes, for each metre between neighbours.
constexpr double rowSpacing = 0.8660254037844386;

} // namespace

std::string Cell::text() const { return "[" + std::to_string(x) + ", " + std::to_string(z) + "]"; }

Rect Rect::spanning(Cell a, Cell b) {
  return {std::min(a.x, b.x), std::min(a.z, b.z), std::abs(a.x - b.x) + 1, std::abs(a.z - b.z) + 1};
}

Rect Rect::within(const Rect& other) const {
  const int left = std::max(x, other.x);
  const int top = std::max(z, other.z);
  const Rect shared{left, top, std::min(x + width, other.x + other.width) - left,
                    std::min(z + depth, other.z + other.depth) - top};
  return shared.width > 0 && shared.depth > 0 ? shared : Rect{};
}

Rect Rect::inSquaresOf(int side) const {
  const Cell first{floorDivide(x, side), floorDivide(z, side)};
  return {first.x, first.z, floorDivide(x + width - 1, side) - first.x + 1,
          floorDivide(z + depth - 1, side) - first.z + 1};
}

double Grid::sideLength() const { return hex ? size / (2 * rowSpacing) : size; }

Cell Grid::step(int side) const {
  static constexpr std::array<Cell, 4> ofSquare{{{1, 0}, {0, -1}, {-1, 0}, {0, 1}}};
  static constexpr std::array<Cell, 6> ofHex{{{1, 0}, {1, -1}, {0, -1}, {-1, 0}, {-1, 1}, {0, 1}}};
  return hex ? ofHex[side] : ofSquare[side];
}

int Grid::distance(Cell from, Cell to) const {
  const int x = to.x - from.x;
  const int z = to.z - from.z;
  return hex ? (std::abs(x) + std::abs(z) + std::abs(x + z)) / 2 : std::abs(x) + std::abs(z);
}

Cell Grid::stepAlong(Cell from, Cell to, Cell at) const {
  const auto offLine = [&](Cell cell) {
    return std::abs(std::int64_t{to.x - from.x} * (cell.z - from.z) - std::int64_t{to.z - from.z} * (cell.x - from.x));
  };
  Cell best = at;
  for (int side = 0; side < sides(); ++side)
    if (const Cell next = at + step(side);
        distance(next, to) < distance(at, to) && (best == at || offLine(next) < offLine(best)))
      best = next;
  return best;
}

Vec3 Grid::centerOf(Cell cell) const {
  return (hex ? Vec3(cell.x + cell.z * 0.5, 0, cell.z * rowSpacing) : Vec3(cell.x, 0, cell.z)) * size;
}

Cell Grid::cellAt(const Vec3& place) const {
  const double row = place.z / size / (hex ? rowSpacing : 1);
  const Vec2 exact =
      glm::clamp(Vec2(place.x / size - (hex ? row / 2 : 0), row), -1.0 * Cell::furthest, 1.0 * Cell::furthest);
  const Vec3 cube(exact, -exact.x - exact.y);
  Vec3 whole = glm::floor(cube + 0.5);
  // A hex's three coordinates add up to 0, so the one that was rounded furthest follows from the others.
  const Vec3 error = glm::abs(whole - cube);
  if (hex && error.x > error.y && error.x > error.z) {
    whole.x = -whole.y - whole.z;
  } else if (hex && error.y > error.z) {
    whole.y = -whole.x - whole.z;
  }
  return {static_cast<int>(whole.x), static_cast<int>(whole.y)};
}

std::vector<Vec2> Grid::corners() const {
  std::vector<Vec2> all;
  const Vec3 first = Vec3(0.5, 0, hex ? -0.25 / rowSpacing : -0.5) * size;
  for (int side = 0; side < sides(); ++side) {
    const Vec3 corner = Turn::ofDegrees(yawOf(side))(first);
    all.emplace_back(corner.x, corner.z);
  }
  return all;
}

void Patch::copyFrom(const Patch& other) {
  const Rect shared = rect.within(other.rect);
  for (int z = shared.z; z < shared.z + shared.depth; ++z)
    std::copy_n(other.at({shared.x, z}), shared.width * layers, at({shared.x, z}));
}

Patch Patch::repeatedOver(const Rect& area) const {
  Patch patch(area, layers);
  const int row = rect.width * layers;
  const int first = floorModulo(area.x, rect.width) * layers;
  for (int z = area.z; z < area.z + area.depth; ++z) {
    const Variant* source = at({0, floorModulo(z, rect.depth)});
    Variant* target = patch.at({area.x, z});
    for (int node = 0, from = first; node < area.width * layers; ++node, from = from + 1 == row ? 0 : from + 1)
      target[node] = source[from];
  }
  return patch;
}

} // namespace snapyard::tiles
