#include "core/navigation/faces.hpp"

#include "core/geometry/shells.hpp"
#include "core/kit/piece_geometry.hpp"
#include "core/navigation/box_tree.hpp"

#include <algorithm>

namespace snapyard::navigation {
namespace {

/// In column widths. It keeps a wall that lies on a column's edge in the column behind it.
constexpr double wallSetback = 0.004;

void addFaces(const Mesh& mesh, bool isBuiltIn, const Voxels& voxels, std::vector<Face>& faces) {
  const std::optional<double> underside = isBuiltIn ? std::optional(mesh.bounds().low.y) : std::nullopt;
  for (const Mesh::Triangle& triangle : mesh.triangles) {
    Corners corners = mesh.cornersOf(triangle);
    const Vec3 normal = glm::cross(corners[1] - corners[0], corners[2] - corners[0]);
    const double length = glm::length(normal);
    if (length == 0 || (isBuiltIn && normal.y <= 1e-4 * length)) continue;
    const bool isFloor = normal.y >= voxels.leastNormalY * length;
    if (!isFloor)
      for (Vec3& corner : corners) corner -= Vec3(normal.x, 0, normal.z) * (wallSetback * voxels.width / length);
    faces.push_back({corners, isFloor, underside});
  }
}

void addShellFaces(const Mesh& mesh, const Voxels& voxels, std::vector<ShellFace>& faces) {
  std::vector<Shell> shells = closedShellsOf(mesh);
  // A lower one has no room for floor inside it anyway.
  std::erase_if(shells, [&](const Shell& shell) { return shell.bounds.size().y < voxels.headroom; });
  std::vector<Bounds> solids;
  for (const Shell& shell : shells)
    if (shell.volume > 0) solids.push_back(shell.bounds.grown(Voxels::tolerance));
  const BoxTree tree(solids);
  for (const Shell& shell : shells) {
    // A shell that faces inwards is a hollow in a solid one, or else a room whose walls have no thickness.
    const auto surrounds = [&](const Bounds& outer) {
      return glm::min(outer.low, shell.bounds.low) == outer.low &&
             glm::max(outer.high, shell.bounds.high) == outer.high;
    };
    if (shell.volume < 0 && !tree.any(surrounds, [&](std::uint32_t solid) { return surrounds(solids[solid]); }))
      continue;
    for (const std::uint32_t triangle : shell.triangles)
      faces.push_back({mesh.cornersOf(mesh.triangles[triangle]),
                       shell.bottomless ? std::optional(shell.bounds.low.y) : std::nullopt});
  }
}

PieceFaces findFaces(const Piece& piece, const Voxels& voxels) {
  PieceFaces faces{voxels};
  if (!blocksWalker(piece)) return faces;
  for (const Zone& zone : piece.zones) {
    // A floor on a zone's top or bottom is inside it. A walkable zone that ends with its floor keeps the last column,
    // whose middle may lie past both.
    const double rim = zone.walkable ? 0.75 * voxels.width : 0;
    OrientedBox box = OrientedBox::of(zone.box);
    box.half += Vec3(rim, 0.01, rim);
    faces.zones.push_back({box, zone.walkable});
  }
  for (const Shape& shape : shownShapesOf(piece)) {
    const Mesh mesh = meshOf(shape);
    const Bounds bounds = mesh.bounds();
    faces.bounds.include(bounds);
    const bool isBuiltIn = shape.type != ShapeType::Mesh;
    addFaces(mesh, isBuiltIn, voxels, faces.faces);
    if (!isBuiltIn && bounds.size().y >= voxels.headroom) addShellFaces(mesh, voxels, faces.shellFaces);
  }
  for (const Face& face : faces.faces)
    faces.planArea += std::abs(glm::cross(face.corners[1] - face.corners[0], face.corners[2] - face.corners[0]).y) / 2;
  return faces;
}

} // namespace

std::shared_ptr<const PieceFaces> facesOf(const Kit& kit, std::uint32_t kind, const Voxels& voxels) {
  return kit.derived.find<PieceFaces>(
      kind, [&] { return findFaces(kit.pieces[kind], voxels); },
      [&](const PieceFaces& kept) { return kept.voxels == voxels; });
}

} // namespace snapyard::navigation
