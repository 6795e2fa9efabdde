#include "core/generators/tiles/cell_floor.hpp"

#include "core/kit/piece_geometry.hpp"

#include <algorithm>

namespace snapyard::tiles {
namespace {

constexpr double walkerHeight = 1.8;
constexpr double walkerSlope = 50;
/// Metres, unless that gives a cell too few or too many columns across.
constexpr double usualSpacing = 0.1;
constexpr double fewestColumns = 30;
constexpr double mostColumns = 160;
/// A face that ends within this of a column's edge stays out of the next column.
constexpr double edgeTolerance = 1e-3;
/// A steep face that rises no more than this above a floor leaves it a floor.
constexpr double roughness = 0.1;

/// The part of a convex polygon where `sign` times the coordinate is at least `sign` times the limit.
void clip(const std::vector<Vec3>& corners, int axis, double sign, double limit, std::vector<Vec3>& kept) {
  kept.clear();
  for (std::size_t index = 0; index < corners.size(); ++index) {
    const Vec3& from = corners[index];
    const Vec3& to = corners[(index + 1) % corners.size()];
    const double before = sign * (from[axis] - limit);
    const double after = sign * (to[axis] - limit);
    if (before >= 0) kept.push_back(from);
    if ((before >= 0) != (after >= 0)) kept.push_back(from + (to - from) * (before / (before - after)));
  }
}

bool zonesAllow(const Piece& piece, const Vec3& place, double margin) {
  bool listed = false;
  bool inWalkable = false;
  for (const Zone& zone : piece.zones) {
    const OrientedBox box = OrientedBox::of(zone.box);
    const Vec3 outside = glm::abs(box.turn.inverse()(place - box.center)) - box.half;
    const bool inside = outside.x <= margin && outside.z <= margin && outside.y <= 0.01;
    if (inside && !zone.walkable) return false;
    listed = listed || zone.walkable;
    inWalkable = inWalkable || inside;
  }
  return inWalkable || !listed;
}

} // namespace

CellFloor::CellFloor(const Grid& grid, const Kit& kit, std::span<const Placement> pieces)
    : grid_(grid), spacing_(std::clamp(usualSpacing, grid.size / mostColumns, grid.size / fewestColumns)) {
  const int reach = static_cast<int>(std::max(grid.size / 2, grid.hex ? grid.sideLength() : 0) / spacing_) + 2;
  columns_ = {-reach, -reach, 2 * reach, 2 * reach};
  for (int side = 0; side < grid.sides(); ++side) normals_.push_back(grid.centerOf(grid.step(side)) / grid.size);
  spans_.resize(columns_.area());
  for (const Placement& placement : pieces)
    if (blocksWalker(kit.pieces[placement.kind])) addPiece(kit.pieces[placement.kind], Transform(placement.pose));
  for (int index = 0; index < columns_.area(); ++index) {
    firstFloors_.push_back(static_cast<int>(floors_.size()));
    if (depthOf(columns_.cellAt(index)) >= 0) findFloors(columns_.cellAt(index));
  }
  firstFloors_.push_back(static_cast<int>(floors_.size()));
}

Cell CellFloor::columnAt(const Vec3& place) const {
  const auto indexOf = [&](double metres) {
    return static_cast<int>(std::clamp<double>(std::floor(metres / spacing_), columns_.x, -columns_.x - 1));
  };
  return {indexOf(place.x), indexOf(place.z)};
}

double CellFloor::depthOf(Cell column) const {
  double furthest = 0;
  for (const Vec3& normal : normals_) furthest = std::max(furthest, glm::dot(normal, centerOf(column)));
  return grid_.size / 2 - furthest;
}

/// Calls `add` with each column that the triangle touches, and its lowest and highest point there.
template <typename Add> void CellFloor::rasterize(const std::array<Vec3, 3>& corners, Add add) const {
  const std::vector<Vec3> whole(corners.begin(), corners.end());
  const Cell first = columnAt(glm::min(glm::min(corners[0], corners[1]), corners[2]) + edgeTolerance);
  const Cell last = columnAt(glm::max(glm::max(corners[0], corners[1]), corners[2]) - edgeTolerance);
  std::vector<Vec3> half;
  std::vector<Vec3> row;
  std::vector<Vec3> part;
  // A face thinner than the tolerance has its last column before its first.
  const Rect touched = Rect::spanning(first, last);
  for (int z = touched.z; z < touched.z + touched.depth; ++z) {
    clip(whole, 2, 1, z * spacing_, half);
    clip(half, 2, -1, (z + 1) * spacing_, row);
    for (int x = touched.x; x < touched.x + touched.width && !row.empty(); ++x) {
      clip(row, 0, 1, x * spacing_, half);
      clip(half, 0, -1, (x + 1) * spacing_, part);
      Bounds bounds;
      for (const Vec3& corner : part) bounds.include(corner);
      if (!bounds.empty()) add(Cell{x, z}, bounds.low.y, bounds.high.y);
    }
  }
}

void CellFloor::addPiece(const Piece& piece, const Transform& transform) {
  const double leastNormalY = Turn::ofDegrees(walkerSlope).cos - 1e-6;
  for (const Shape& shape : shapesOf(piece)) {
    const Mesh mesh = meshOf(shape);
    // All but a mesh are solid from their upper faces down.
    const bool solid = shape.type != ShapeType::Mesh;
    const double underside = mesh.bounds().low.y + transform.position.y;
    for (const Mesh::Triangle& triangle : mesh.triangles) {
      std::array<Vec3, 3> corners = mesh.cornersOf(triangle);
      for (Vec3& corner : corners) corner = transform(corner);
      const Vec3 scaled = glm::cross(corners[1] - corners[0], corners[2] - corners[0]);
      if (glm::length(scaled) == 0) continue;
      const Vec3 normal = scaled / glm::length(scaled);
      if (solid && normal.y <= 1e-4) continue;
      const bool flat = normal.y >= leastNormalY;
      // So that a riser on the edge between two columns counts for the one that has its tread.
      for (Vec3& corner : corners) corner -= Vec3(normal.x, 0, normal.z) * (flat ? 0 : 2 * edgeTolerance);
      rasterize(corners, [&](Cell column, double low, double high) {
        const bool excluded =
            flat && !zonesAllow(piece, transform.toLocal(centerOf(column) + Vec3(0, high, 0)), spacing_ / 2);
        spans_[columns_.indexOf(column)].push_back(
            {solid ? std::min(underside, low) : low, high + (excluded ? 2 * roughness : 0), flat && !excluded});
      });
    }
  }
}

void CellFloor::findFloors(Cell column) {
  std::vector<Span>& spans = spans_[columns_.indexOf(column)];
  std::sort(spans.begin(), spans.end());
  constexpr double endless = std::numeric_limits<double>::infinity();
  for (auto span = spans.begin(); span != spans.end();) {
    double top = span->top;
    double walkableTop = -endless;
    for (; span != spans.end() && span->bottom <= top + roughness; ++span) {
      top = std::max(top, span->top);
      if (span->walkable) walkableTop = std::max(walkableTop, span->top);
    }
    const double ceiling = span != spans.end() ? span->bottom : endless;
    if (top - walkableTop <= roughness && ceiling - top >= walkerHeight) floors_.push_back({column, top, ceiling});
  }
}

std::pair<int, int> CellFloor::floorsIn(Cell column) const {
  return {firstFloors_[columns_.indexOf(column)], firstFloors_[columns_.indexOf(column) + 1]};
}

int CellFloor::stepFrom(int floor, Cell column) const {
  const Floor& from = floors_[floor];
  for (auto [next, end] = floorsIn(column); next < end; ++next)
    if (const Floor& to = floors_[next];
        std::abs(to.height - from.height) <= walkerStep + 1e-6 &&
        std::min(to.ceiling, from.ceiling) - std::max(to.height, from.height) >= walkerHeight)
      return next;
  return -1;
}

} // namespace snapyard::tiles
