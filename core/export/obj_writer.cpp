// Wavefront OBJ has no instances, so each piece is written out where it stands.
#include "core/base/error.hpp"
#include "core/base/paths.hpp"
#include "core/export/writers.hpp"
#include "core/formats/image.hpp"
#include "core/kit/kit_json.hpp"

#include <set>

namespace snapyard {
namespace {

/// About 400 MB of text.
constexpr std::uint64_t mostTriangles = 5'000'000;

std::string numbers(const Vec3& vector) {
  return shortDecimal(vector.x, 5) + " " + shortDecimal(vector.y, 5) + " " + shortDecimal(vector.z, 5);
}

/// A name is one word of one line: readers end it at a space or a "#", and join lines at a backslash.
std::string asWord(const std::string& name) {
  std::string word = onOneLine(name);
  for (char& letter : word)
    if (letter == ' ' || letter == '#' || letter == '\\') letter = '_';
  return word;
}

class ObjWriter {
public:
  explicit ObjWriter(const std::string& fileName) : stem_(safeFileName(stemOf(fileName))) {
    files_ = {{fileName, "mtllib " + stem_ + ".mtl\n"}, {beside(fileName, stem_ + ".mtl"), ""}};
  }

  void add(const std::string& name, const Mesh& mesh, const Transform& transform) {
    std::string text = "o " + asWord(name) + '\n';
    for (const glm::vec3& position : mesh.positions) text += "v " + numbers(transform(position)) + '\n';
    for (const glm::vec2& uv : mesh.uvs) text += "vt " + shortDecimal(uv.x, 6) + " " + shortDecimal(1 - uv.y, 6) + '\n';
    const Mesh::Triangle* before = nullptr;
    for (const Mesh::Triangle& triangle : mesh.triangles) {
      if (before == nullptr || before->color != triangle.color || before->texture != triangle.texture)
        text +=
            "usemtl " +
            materialFor(triangle.color, triangle.texture != 0 ? mesh.textures[triangle.texture - 1].get() : nullptr) +
            '\n';
      before = &triangle;
      text += 'f';
      for (const std::uint32_t corner : triangle.corners)
        text += ' ' + std::to_string(nextPosition_ + corner) +
                (triangle.texture != 0 ? "/" + std::to_string(nextUv_ + corner) : "");
      text += '\n';
    }
    nextPosition_ += mesh.positions.size();
    nextUv_ += mesh.uvs.size();
    files_[0].bytes += text;
  }

  std::vector<ExportedFile> take() { return std::move(files_); }

private:
  std::string materialFor(Rgb color, const Texture* texture) {
    std::string name = "c" + rgbText(color).substr(1) + (texture != nullptr ? "-" + texture->hash : "");
    if (!written_.insert(name).second) return name;
    files_[1].bytes += "newmtl " + name + "\nKd " + numbers(unpackColor(color)) + '\n';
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
};

} // namespace

std::vector<ExportedFile> writeObj(const Map& map, const Mesh* navmesh, const std::string& fileName) {
  ObjWriter obj(fileName);
  const std::vector<Mesh> meshes = meshesOfKinds(map);
  std::uint64_t triangles = 0;
  for (const Placement& placement : map.pieces) triangles += meshes[placement.kind].triangles.size();
  if (triangles > mostTriangles)
    throw InputError(fileName, "the map has " + std::to_string(triangles) + " triangles, and an OBJ file may have " +
                                   std::to_string(mostTriangles) +
                                   ". Save it as GLB, which holds each kind of piece once");
  for (std::size_t index = 0; index < map.pieces.size(); ++index)
    obj.add(nodeName(map, index), meshes[map.pieces[index].kind], Transform(map.pieces[index].pose));
  if (navmesh != nullptr) obj.add("Navmesh", *navmesh, {});
  return obj.take();
}

} // namespace snapyard
