// Wavefront OBJ has no instances, so each piece is written out where it stands.
#include "core/base/error.hpp"
#include "core/base/hash.hpp"
#include "core/base/paths.hpp"
#include "core/export/writers.hpp"
#include "core/geometry/image.hpp"
#include "core/kit/kit_json.hpp"

#include <algorithm>
#include <cmath>
#include <set>

namespace snapyard {
namespace {

constexpr std::uint64_t mostTriangles = 5'000'000;
/// Generous, because text that outgrows its room is held twice while it moves.
constexpr std::size_t triangleBytes = 120;

/// Adds a line such as "v 1 -0.25 0".
void appendLine(std::string& text, std::string_view keyword, const Vec3& vector) {
  text += keyword;
  for (int axis = 0; axis < 3; ++axis) text.append(" ").append(shortDecimal(vector[axis], 5));
  text += '\n';
}

/// A name is one word of one line: readers end it at a space or a "#", and join lines at a backslash.
std::string asWord(const std::string& name) {
  std::string word = onOneLine(name);
  for (char& letter : word)
    if (letter == ' ' || letter == '#' || letter == '\\') letter = '_';
  return word;
}

bool hasDirection(const Vec3& normal) { return std::isnormal(glm::length(normal)); }

/// Names that differ must not come to share their materials' file.
std::string stemForMaterials(const std::string& fileName) {
  const std::string safe = safeFileName(stemOf(fileName));
  Hasher hasher;
  hasher.add(stemOf(fileName));
  return safe == stemOf(fileName) ? safe : safe + "-" + hasher.hex().substr(0, 6);
}

class ObjWriter {
public:
  ObjWriter(const std::string& fileName, std::size_t triangles) : stem_(stemForMaterials(fileName)) {
    files_ = {{fileName, "mtllib " + stem_ + ".mtl\n"}, {beside(fileName, stem_ + ".mtl"), ""}};
    files_[0].bytes.reserve(triangles * triangleBytes);
  }

  void add(const std::string& name, const Mesh& mesh, const Transform& transform) {
    std::string text = "o " + asWord(name) + '\n';
    for (std::size_t vertex = 0; vertex < mesh.positions.size(); ++vertex) {
      appendLine(text, "v", transform(mesh.positions[vertex]));
      if (mesh.colors.empty()) continue;
      text.pop_back();
      appendLine(text, "", unpackColor(fromLinear(mesh.colors[vertex])));
    }
    for (const glm::vec2& uv : mesh.uvs) text += "vt " + shortDecimal(uv.x, 6) + " " + shortDecimal(1 - uv.y, 6) + '\n';
    for (const Vec3 normal : mesh.normals)
      appendLine(text, "vn", hasDirection(normal) ? transform.turn(glm::normalize(normal)) : Vec3(0, 1, 0));
    const Mesh::Triangle* before = nullptr;
    for (const Mesh::Triangle& triangle : mesh.triangles) {
      if (before == nullptr || before->color != triangle.color || before->texture != triangle.texture)
        text +=
            "usemtl " +
            materialFor(triangle.color, triangle.texture != 0 ? mesh.textures[triangle.texture - 1].get() : nullptr) +
            '\n';
      before = &triangle;
      text += 'f';
      const auto hasNormal = [&](std::uint32_t corner) { return hasDirection(mesh.normals[corner]); };
      const bool smooth =
          !mesh.normals.empty() && std::all_of(triangle.corners.begin(), triangle.corners.end(), hasNormal);
      for (const std::uint32_t corner : triangle.corners) {
        text.append(" ").append(std::to_string(nextPosition_ + corner));
        if (triangle.texture != 0) text.append("/").append(std::to_string(nextUv_ + corner));
        if (smooth) text.append(triangle.texture != 0 ? "/" : "//").append(std::to_string(nextNormal_ + corner));
      }
      text += '\n';
    }
    nextPosition_ += mesh.positions.size();
    nextUv_ += mesh.uvs.size();
    nextNormal_ += mesh.normals.size();
    files_[0].bytes += text;
  }

  std::vector<ExportedFile> take() { return std::move(files_); }

private:
  std::string materialFor(Rgb color, const Texture* texture) {
    std::string name = "c" + rgbText(color).substr(1) + (texture != nullptr ? "-" + texture->hash : "");
    if (!written_.insert(name).second) return name;
    files_[1].bytes += "newmtl " + name + '\n';
    appendLine(files_[1].bytes, "Kd", unpackColor(color));
    if (texture == nullptr) return name;
    const std::string picture = stem_ + "-" + texture->hash + (texture->isPng ? ".png" : ".jpg");
    files_[1].bytes += "map_Kd " + picture + '\n';
    if (written_.insert(picture).second) files_.push_back({beside(files_[0].name, picture), texture->bytes});
    return name;
  }

  std::string stem_;
  std::vector<ExportedFile> files_;
  std::set<std::string> written_;
  std::size_t nextPosition_ = 1;
  std::size_t nextUv_ = 1;
  std::size_t nextNormal_ = 1;
};

} // namespace

std::vector<ExportedFile> writeObj(const Map& map, const Mesh* navmesh, const std::string& fileName) {
  const std::vector<Mesh> meshes = meshesOfKinds(map);
  std::uint64_t triangles = 0;
  for (const Placement& placement : map.pieces)
    triangles += meshes[placement.kind].triangles.size() * (meshes[placement.kind].normals.empty() ? 1 : 2);
  if (triangles > mostTriangles)
    throw InputError(fileName, "the map has " + std::to_string(triangles) +
                                   " triangles, counting those with normals twice, and an OBJ file may have " +
                                   std::to_string(mostTriangles) +
                                   ". Save it as GLB, which holds each kind of piece once");
  ObjWriter obj(fileName, static_cast<std::size_t>(triangles));
  for (std::size_t index = 0; index < map.pieces.size(); ++index)
    obj.add(nodeName(map, index), meshes[map.pieces[index].kind], Transform(map.pieces[index].pose));
  if (navmesh != nullptr) obj.add("Navmesh", *navmesh, {});
  return obj.take();
}

} // namespace snapyard
