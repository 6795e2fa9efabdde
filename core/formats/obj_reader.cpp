#include "core/formats/obj_reader.hpp"

#include "core/base/encoding.hpp"
#include "core/base/error.hpp"
#include "core/base/text.hpp"
#include "core/kit/kit.hpp"

#include <tiny_obj_loader.h>

namespace snapyard {

Mesh readObj(std::string_view bytes) {
  tinyobj::ObjReader reader;
  if (!reader.ParseFromString(decodeTextFile(bytes), "")) throw InputError(std::string(trim(reader.Error())));
  Mesh mesh;
  const std::vector<float>& coordinates = reader.GetAttrib().vertices;
  for (std::size_t i = 0; i + 2 < coordinates.size(); i += 3)
    mesh.positions.emplace_back(coordinates[i], coordinates[i + 1], coordinates[i + 2]);
  for (const tinyobj::shape_t& shape : reader.GetShapes()) {
    const auto corner = [&](std::size_t i) { return static_cast<std::uint32_t>(shape.mesh.indices[i].vertex_index); };
    for (std::size_t i = 0; i + 2 < shape.mesh.indices.size(); i += 3)
      mesh.triangles.push_back({{corner(i), corner(i + 1), corner(i + 2)}, Shape::plainColor});
  }
  return mesh;
}

} // namespace snapyard
