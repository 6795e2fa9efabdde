#include "core/kit/kit_size.hpp"

#include "core/base/error.hpp"
#include "core/geometry/image.hpp"

#include <algorithm>
#include <set>

namespace snapyard {
namespace {

std::uint64_t trianglesOfPrism(std::uint64_t corners) { return 4 * corners - 4; }

} // namespace

void checkKitSize(std::size_t pieces, std::uint64_t triangles) {
  if (pieces > mostKitPieces) throw InputError("a kit may have at most " + std::to_string(mostKitPieces) + " pieces");
  if (triangles > mostKitTriangles)
    throw InputError("a kit may have at most " + std::to_string(mostKitTriangles) + " triangles");
}

std::uint64_t trianglesOf(const Shape& shape) {
  const auto segments = static_cast<std::uint64_t>(shape.segments);
  switch (shape.type) {
  case ShapeType::Box: return trianglesOfPrism(4);
  case ShapeType::Ramp: return trianglesOfPrism(3);
  case ShapeType::Stairs: return trianglesOfPrism(2 * segments + 2);
  case ShapeType::Cylinder: return trianglesOfPrism(segments);
  case ShapeType::Polygon: return trianglesOfPrism(shape.outline.size());
  case ShapeType::Mesh: break;
  }
  const Mesh& mesh = shape.asset->mesh;
  return std::max<std::uint64_t>({mesh.triangles.size(), mesh.positions.size() / 3, shape.asset->nodes.size(),
                                  mesh.textures.size(), shape.asset->work});
}

std::uint64_t trianglesOf(const Piece& piece) {
  std::uint64_t count = piece.shapes.empty() ? piece.colliders.size() * trianglesOfPrism(4) : 0;
  for (const Shape& shape : piece.shapes) count += trianglesOf(shape);
  return count;
}

std::uint64_t trianglesOf(const Kit& kit) {
  std::uint64_t count = 0;
  for (const Piece& piece : kit.pieces) count += trianglesOf(piece);
  return count;
}

std::uint64_t pixelsOf(const Kit& kit) {
  std::set<std::string> seen;
  std::uint64_t count = 0;
  for (const Piece& piece : kit.pieces)
    for (const Shape& shape : piece.shapes)
      if (shape.asset && seen.insert(shape.asset->hash).second)
        for (const auto& texture : shape.asset->mesh.textures)
          if (seen.insert(texture->hash).second) count += pixelsOf(*texture);
  return count;
}

} // namespace snapyard
