#include "core/navigation/rasterizer.hpp"

#include "core/navigation/scan_conversion.hpp"

#include <algorithm>

namespace snapyard::navigation {
namespace {

/// Which of a face's floor the zones of its piece leave walkable.
class Zoning {
public:
  Zoning(const std::vector<FloorZone>& zones, const Face& face) {
    if (zones.empty() || !face.isFloor) return;
    Bounds bounds;
    for (const Vec3& corner : face.corners) bounds.include(corner);
    for (const FloorZone& zone : zones) {
      walkableOutside_ = walkableOutside_ && !zone.walkable;
      if (zone.box.bounds().touches(bounds)) near_.push_back(&zone);
    }
  }

  bool allowsAll() const { return walkableOutside_ && near_.empty(); }
  bool allows(const Vec3& point) const {
    bool walkable = walkableOutside_;
    for (const FloorZone* zone : near_) {
      const Vec3 outside = glm::abs(zone->box.turn.inverse()(point - zone->box.center)) - zone->box.half;
      if (outside.x > 0 || outside.y > 0 || outside.z > 0) continue;
      if (!zone->walkable) return false;
      walkable = true;
    }
    return walkable;
  }

private:
  std::vector<const FloorZone*> near_;
  bool walkableOutside_ = true;
};

/// Where the line up the middle of a column passes a face of a closed mesh.
struct Crossing {
  std::pair<int, int> rowAndColumn;
  /// 1 into the mesh, and -1 out of it.
  int inwards;
  double height;
};

Corners onGrid(const Corners& corners, const Transform& transform, const Voxels& voxels) {
  const Vec3 scale(1 / voxels.width, 1, 1 / voxels.width);
  return {transform(corners[0]) * scale, transform(corners[1]) * scale, transform(corners[2]) * scale};
}

void drawFaces(const PlacedFaces& piece, const Voxels& voxels, TriangleScanner& scanner, Heightfield& field) {
  for (const Face& face : piece.faces->faces) {
    const double underside = face.solidDownTo.value_or(-Span::noFloor) + piece.transform.position.y;
    const Zoning zoning(piece.faces->zones, face);
    const bool zoned = !zoning.allowsAll();
    const auto draw = [&](int z, int fromX, int toX, double low, double high) {
      Span span{std::min(low, underside), high};
      if (face.isFloor) {
        span.floorLow = low;
        span.floorHigh = high;
      }
      if (!zoned) return field.add(z, fromX, toX, span);
      for (int x = fromX; x < toX; ++x) {
        span.excluded = !zoning.allows(
            piece.transform.toLocal({(x + 0.5) * voxels.width, (low + high) / 2, (z + 0.5) * voxels.width}));
        field.add(z, x, x + 1, span);
      }
    };
    scanner.scan(onGrid(face.corners, piece.transform, voxels), draw);
  }
}

void addCrossings(const PlacedFaces& piece, const Voxels& voxels, const Window& window,
                  std::vector<Crossing>& crossings) {
  for (const ShellFace& face : piece.faces->shellFaces) {
    const Corners corners = onGrid(face.corners, piece.transform, voxels);
    const int inwards = glm::cross(corners[1] - corners[0], corners[2] - corners[0]).y < 0 ? 1 : -1;
    scanMiddles(corners, window, [&](int x, int z, double height) {
      crossings.push_back({{z, x}, inwards, height});
      if (face.openBottom) crossings.push_back({{z, x}, -inwards, *face.openBottom + piece.transform.position.y});
    });
    requireRoomInTile(crossings.size() / 2);
  }
}

/// Solid is wherever more shells have been entered than left.
void fillShells(std::vector<Crossing>& crossings, Heightfield& field) {
  std::sort(crossings.begin(), crossings.end(), [](const Crossing& a, const Crossing& b) {
    return a.rowAndColumn != b.rowAndColumn ? a.rowAndColumn < b.rowAndColumn : a.height < b.height;
  });
  for (std::size_t first = 0, end = 0; first < crossings.size(); first = end) {
    const auto [z, x] = crossings[first].rowAndColumn;
    int depth = 0;
    for (; end < crossings.size() && crossings[end].rowAndColumn == crossings[first].rowAndColumn; ++end)
      depth += crossings[end].inwards;
    // The line slipped through a crack between two faces.
    if (depth != 0) continue;
    for (std::size_t at = first; at + 1 < end; ++at) {
      depth += crossings[at].inwards;
      if (depth > 0 && crossings[at].height < crossings[at + 1].height)
        field.add(z, x, x + 1, {crossings[at].height, crossings[at + 1].height});
    }
  }
}

} // namespace

void rasterize(const PlacedFaces& piece, const Voxels& voxels, Heightfield& field) {
  TriangleScanner scanner(field.window());
  drawFaces(piece, voxels, scanner, field);
  std::vector<Crossing> crossings;
  addCrossings(piece, voxels, field.window(), crossings);
  fillShells(crossings, field);
}

void excludeFloor(const OrientedBox& box, const Voxels& voxels, Heightfield& field) {
  const auto corner = [&](double x, double z) { return Vec3(x * box.half.x, 0, z * box.half.z); };
  const double reach = box.half.y + Voxels::tolerance;
  TriangleScanner scanner(field.window());
  for (const double side : {-1, 1})
    scanner.scan(onGrid({corner(-1, -1), corner(side, -side), corner(1, 1)}, {box.center, box.turn}, voxels),
                 [&](int z, int fromX, int toX, double middle, double) {
                   field.exclude(z, fromX, toX, middle - reach, middle + reach);
                 });
}

} // namespace snapyard::navigation
