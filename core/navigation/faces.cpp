#include "core/navigation/faces.hpp"

#include "core/kit/piece_geometry.hpp"

#include <Recast.h>
#include <algorithm>
#include <new>

namespace snapyard::navigation {
namespace {

using Corners = std::array<Vec3, 3>;

/// A face that ends on a voxel's edge stays out of the next voxel.
constexpr double hair = 1e-4;
/// Where two spans merge, Recast keeps the higher number.
constexpr unsigned char walkableAreaId = 1;
constexpr unsigned char markedOutAreaId = 2;

Vec3 normalOf(const Corners& corners) { return glm::cross(corners[1] - corners[0], corners[2] - corners[0]); }

int floorToInt(double value) { return static_cast<int>(std::floor(value)); }

/// The least and greatest x of the triangle between two values of z.
std::pair<double, double> rowExtent(const Corners& corners, double fromZ, double toZ) {
  double least = std::numeric_limits<double>::infinity();
  double most = -least;
  for (std::size_t i = 0; i < 3; ++i) {
    const Vec3& a = corners[i];
    const Vec3& b = corners[(i + 1) % 3];
    if (std::max(a.z, b.z) < fromZ || std::min(a.z, b.z) > toZ || a.z == b.z) continue;
    const double slope = (b.x - a.x) / (b.z - a.z);
    for (const double z : {std::clamp(a.z, fromZ, toZ), std::clamp(b.z, fromZ, toZ)}) {
      least = std::min(least, a.x + (z - a.z) * slope);
      most = std::max(most, a.x + (z - a.z) * slope);
    }
  }
  return {least, most};
}

/// Takes heights from the triangle's plane, where Recast clips it against every voxel. All lengths are in voxels.
/// `belongs` is asked about each voxel, with the face's point in its middle and the span's top.
template <typename Belongs>
void fillFromPlane(const Corners& corners, const Bounds& bounds, double downTo, unsigned char area, int climb,
                   rcHeightfield& field, const Belongs& belongs) {
  rcContext context(false);
  const Vec3 normal = normalOf(corners);
  const double risePerX = -normal.x / normal.y;
  const double risePerZ = -normal.z / normal.y;
  const double spread = (std::abs(risePerX) + std::abs(risePerZ)) / 2;
  const int lastRow = std::min(floorToInt(bounds.high.z - hair), field.height - 1);
  for (int z = std::max(floorToInt(bounds.low.z + hair), 0); z <= lastRow; ++z) {
    const auto [least, most] = rowExtent(corners, z, z + 1);
    if (least > most) continue;
    const double rowHeight = corners[0].y + (z + 0.5 - corners[0].z) * risePerZ + (0.5 - corners[0].x) * risePerX;
    const int lastColumn = std::min(floorToInt(most - hair), field.width - 1);
    for (int x = std::max(floorToInt(least + hair), 0); x <= lastColumn; ++x) {
      const double middle = rowHeight + x * risePerX;
      const int top = static_cast<int>(std::clamp(middle + spread, bounds.low.y, bounds.high.y) + 1 - hair);
      const auto bottom = static_cast<int>(std::min(downTo, std::clamp(middle - spread, bounds.low.y, bounds.high.y)));
      if (!belongs(Vec3(x + 0.5, std::clamp(middle, bounds.low.y, bounds.high.y), z + 0.5), top)) continue;
      if (!rcAddSpan(&context, field, x, z, static_cast<unsigned short>(std::min(bottom, top - 1)),
                     static_cast<unsigned short>(top), area, climb))
        throw std::bad_alloc();
    }
  }
}

/// Which of a face's floor the zones of its piece leave walkable.
class Zoning {
public:
  Zoning(const std::vector<FloorZone>& zones, const Corners& corners) {
    Bounds bounds;
    for (const Vec3& corner : corners) bounds.include(corner);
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

/// Whether a span that is already there reaches as high. Its mark then stands, for it may be another piece's floor.
bool isCovered(const rcHeightfield& field, const Vec3& voxel, int top) {
  const rcSpan* span = field.spans[static_cast<int>(voxel.x) + static_cast<int>(voxel.z) * field.width];
  while (span != nullptr && static_cast<int>(span->smax) < top) span = span->next;
  return span != nullptr && static_cast<int>(span->smin) <= top;
}

} // namespace

PieceFaces facesOf(const Piece& piece, const Voxels& voxels) {
  PieceFaces faces;
  if (!isSolid(piece.role)) return faces;
  for (const Zone& zone : piece.zones) {
    // A floor on a zone's top or bottom is inside it. A walkable zone that ends with its floor keeps the last voxel,
    // whose middle may lie past both.
    const double rim = zone.walkable ? 0.75 * voxels.width : 0;
    OrientedBox box = OrientedBox::of(zone.box);
    box.half += Vec3(rim, 0.01, rim);
    faces.zones.push_back({box, zone.walkable});
  }
  for (const Shape& shape : shapesOf(piece)) {
    const Mesh mesh = meshOf(shape);
    const Bounds bounds = mesh.bounds();
    faces.bounds.include(bounds);
    const bool solid = shape.type != ShapeType::Mesh;
    for (const Mesh::Triangle& triangle : mesh.triangles) {
      const Corners corners = mesh.cornersOf(triangle);
      const Vec3 normal = normalOf(corners);
      const double length = glm::length(normal);
      if (length == 0 || (solid && normal.y <= 1e-4 * length)) continue;
      (normal.y >= voxels.leastNormalY * length ? faces.floors : faces.blocking)
          .push_back({corners, solid ? std::optional(bounds.low.y) : std::nullopt});
    }
  }
  return faces;
}

void rasterize(const PieceFaces& faces, Layer layer, const Transform& transform, const Voxels& voxels,
               rcHeightfield& field) {
  if (layer == Layer::MarkedOut && faces.zones.empty()) return;
  rcContext context(false);
  const unsigned char area = std::array{walkableAreaId, markedOutAreaId, RC_NULL_AREA}[static_cast<std::size_t>(layer)];
  const Vec3 perMetre = 1.0 / Vec3(voxels.width, Voxels::height, voxels.width);
  const std::vector<FloorZone> noZones;
  for (const Face& face : layer == Layer::Blocking ? faces.blocking : faces.floors) {
    const Corners metres{transform(face.corners[0]), transform(face.corners[1]), transform(face.corners[2])};
    const Corners corners{metres[0] * perMetre, metres[1] * perMetre, metres[2] * perMetre};
    Bounds bounds;
    for (const Vec3& corner : corners) bounds.include(corner);
    if (bounds.high.x < 0 || bounds.high.z < 0 || bounds.low.x > field.width || bounds.low.z > field.height) continue;
    const Vec3 normal = normalOf(metres);
    const double downTo = face.solidDownTo ? (*face.solidDownTo + transform.position.y) * perMetre.y : bounds.high.y;
    const Zoning zoning(layer == Layer::Blocking ? noZones : faces.zones, face.corners);
    if (!zoning.allowsAll()) {
      fillFromPlane(corners, bounds, downTo, area, voxels.climb, field, [&](const Vec3& voxel, int top) {
        const bool allowed = zoning.allows(transform.toLocal(voxel / perMetre));
        return layer == Layer::Walkable ? allowed : !allowed && !isCovered(field, voxel, top);
      });
    } else if (layer == Layer::MarkedOut) {
      continue;
    } else if (face.solidDownTo || std::abs(normal.y) > std::abs(normal.x) + std::abs(normal.z)) {
      fillFromPlane(corners, bounds, downTo, area, voxels.climb, field, [](const Vec3&, int) { return true; });
    } else {
      const std::array<glm::vec3, 3> single{metres[0], metres[1], metres[2]};
      if (!rcRasterizeTriangle(&context, &single[0].x, &single[1].x, &single[2].x, area, field, voxels.climb))
        throw std::bad_alloc();
    }
  }
}

void closeMarkedOutFloor(rcHeightfield& field) {
  for (int column = 0; column < field.width * field.height; ++column)
    for (rcSpan* span = field.spans[column]; span != nullptr; span = span->next)
      if (span->area == markedOutAreaId) span->area = RC_NULL_AREA;
}

} // namespace snapyard::navigation
