#include "core/inspection/floors.hpp"

#include "core/inspection/piece_shape.hpp"
#include "core/kit/piece_geometry.hpp"

#include <algorithm>

namespace snapyard::inspection {
namespace {

constexpr int columnsPerSide = 16;
/// Metres. A face that lies this far over a floor, or over every connector, is a ceiling.
constexpr double lowestCeiling = 1.5;

/// On a grid over the mesh. One pass over the triangles costs less than building a tree of them.
std::vector<Column> columnsOver(const Mesh& mesh) {
  const Bounds bounds = mesh.bounds();
  const Vec3 cell = glm::max(bounds.size(), 1e-6) / static_cast<double>(columnsPerSide);
  std::vector<Column> columns(columnsPerSide * columnsPerSide);
  for (const Mesh::Triangle& triangle : mesh.triangles) {
    const auto corners = mesh.cornersOf(triangle);
    const glm::ivec3 first((glm::min(corners[0], glm::min(corners[1], corners[2])) - bounds.low) / cell);
    const glm::ivec3 last((glm::max(corners[0], glm::max(corners[1], corners[2])) - bounds.low) / cell);
    for (int z = first.z; z <= std::min(last.z, columnsPerSide - 1); ++z)
      for (int x = first.x; x <= std::min(last.x, columnsPerSide - 1); ++x)
        if (const auto crossing =
                crossingOf(corners, {bounds.low.x + (x + 0.5) * cell.x, bounds.low.z + (z + 0.5) * cell.z}))
          columns[z * columnsPerSide + x].push_back(*crossing);
  }
  for (Column& column : columns) {
    std::sort(column.begin(), column.end());
    column.erase(std::unique(column.begin(), column.end()), column.end());
  }
  return columns;
}

/// Whether a face below `ceiling` points down without being a solid's underside or the back of a two-sided floor.
bool hasUpsideDownFloor(const Column& column, double ceiling) {
  for (std::size_t index = 0; index < column.size() && column[index].height < ceiling; ++index) {
    const auto [height, facesDown] = column[index];
    if (!facesDown) {
      ceiling = std::min(ceiling, height + lowestCeiling);
      continue;
    }
    const bool twoSided = index > 0 && column[index - 1].height == height;
    // A solid that is inside out has its "top" below, and so has the roof of such a room.
    const bool afterTop = index > 0 && !column[index - 1].facesDown;
    const bool underside = index + 1 < column.size() && !column[index + 1].facesDown && !(afterTop && index == 1);
    if (!twoSided && !underside) return true;
  }
  return false;
}

} // namespace

bool floorFacesDown(const Piece& piece) {
  const auto isMesh = [](const Shape& shape) { return shape.type == ShapeType::Mesh; };
  if (piece.role != Role::Structure || std::none_of(piece.shapes.begin(), piece.shapes.end(), isMesh)) return false;
  const Mesh mesh = meshOf(piece);
  if (mesh.triangles.empty()) return false;
  double highestFloor = piece.connectors.empty() ? 0 : piece.connectors.front().position.y;
  for (const Connector& connector : piece.connectors) highestFloor = std::max(highestFloor, connector.position.y);
  int covered = 0;
  int upsideDown = 0;
  for (const Column& column : columnsOver(mesh)) {
    covered += column.empty() ? 0 : 1;
    upsideDown += hasUpsideDownFloor(column, highestFloor + lowestCeiling) ? 1 : 0;
  }
  return 2 * upsideDown > covered;
}

} // namespace snapyard::inspection
