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
void fillFromPlane(const Corners& corners, const Bounds& bounds, std::optional<double> downTo, unsigned char area,
                   int climb, rcContext& context, rcHeightfield& field) {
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
      const auto bottom = static_cast<int>(downTo.value_or(std::clamp(middle - spread, bounds.low.y, bounds.high.y)));
      if (!rcAddSpan(&context, field, x, z, static_cast<unsigned short>(std::min(bottom, top - 1)),
                     static_cast<unsigned short>(top), area, climb))
        throw std::bad_alloc();
    }
  }
}

} // namespace

PieceFaces facesOf(const Piece& piece, const Voxels& voxels) {
  PieceFaces faces;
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
      (normal.y >= voxels.leastNormalY * length ? faces.walkable : faces.blocking)
          .push_back({corners, solid ? std::optional(bounds.low.y) : std::nullopt});
    }
  }
  return faces;
}

void rasterize(const std::vector<Face>& faces, bool walkable, const Transform& transform, const Voxels& voxels,
               rcHeightfield& field) {
  rcContext context(false);
  const unsigned char area = walkable ? RC_WALKABLE_AREA : RC_NULL_AREA;
  const Vec3 perMetre = 1.0 / Vec3(voxels.width, Voxels::height, voxels.width);
  for (const Face& face : faces) {
    const Corners metres{transform(face.corners[0]), transform(face.corners[1]), transform(face.corners[2])};
    const Corners corners{metres[0] * perMetre, metres[1] * perMetre, metres[2] * perMetre};
    Bounds bounds;
    for (const Vec3& corner : corners) bounds.include(corner);
    if (bounds.high.x < 0 || bounds.high.z < 0 || bounds.low.x > field.width || bounds.low.z > field.height) continue;
    const Vec3 normal = normalOf(metres);
    if (face.solidDownTo) {
      const double downTo = (*face.solidDownTo + transform.position.y) * perMetre.y;
      fillFromPlane(corners, bounds, downTo, area, voxels.climb, context, field);
    } else if (std::abs(normal.y) > std::abs(normal.x) + std::abs(normal.z)) {
      fillFromPlane(corners, bounds, std::nullopt, area, voxels.climb, context, field);
    } else {
      const std::array<glm::vec3, 3> single{metres[0], metres[1], metres[2]};
      if (!rcRasterizeTriangle(&context, &single[0].x, &single[1].x, &single[2].x, area, field, voxels.climb))
        throw std::bad_alloc();
    }
  }
}

} // namespace snapyard::navigation
