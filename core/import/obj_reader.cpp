// Wavefront OBJ, through tinyobjloader's callbacks, made into glTF.
#include "core/base/error.hpp"
#include "core/geometry/image.hpp"
#include "core/geometry/polygon.hpp"
#include "core/gltf/mesh_writer.hpp"
#include "core/import/mtl_reader.hpp"
#include "core/import/wavefront_lines.hpp"
#include "core/kit/kit.hpp"

#include <algorithm>
#include <cmath>
#include <istream>
#include <span>
#include <tiny_obj_loader.h>

namespace snapyard {
namespace {

/// Three corner indexes for each triangle of a face, which may be concave.
std::vector<std::uint32_t> trianglesOfFace(const std::vector<Vec3>& corners) {
  if (corners.size() == 3) return {0, 1, 2};
  Vec3 normal(0);
  for (std::size_t i = 2; i < corners.size(); ++i)
    normal += glm::cross(corners[i - 1] - corners[0], corners[i] - corners[0]);
  if (corners.size() == 4) {
    // A quad is cut along its shorter diagonal, unless that lies outside it.
    const auto convexAt = [&](std::size_t i) {
      return glm::dot(glm::cross(corners[(i + 1) % 4] - corners[i], corners[(i + 3) % 4] - corners[i]), normal) >= 0;
    };
    const bool firstIsShorter = glm::distance(corners[0], corners[2]) < glm::distance(corners[1], corners[3]);
    if (convexAt(1) && convexAt(3) && (firstIsShorter || !convexAt(0) || !convexAt(2))) return {0, 1, 2, 0, 2, 3};
    return {0, 1, 3, 1, 2, 3};
  }
  const Vec3 extent = glm::abs(normal);
  const int across = extent.x > std::max(extent.y, extent.z) ? 0 : extent.y > extent.z ? 1 : 2;
  Polygon outline;
  for (const Vec3& corner : corners) outline.emplace_back(corner[(across + 1) % 3], corner[(across + 2) % 3]);
  return triangulate(outline);
}

/// It is the library's stream too, so that it knows each callback's line. The library reads a bad number as 0, and
/// ends a name at its first space, so numbers are looked over first, and names are taken here.
class ObjImporter final : private std::streambuf {
public:
  explicit ObjImporter(Reading& reading) : reading_(reading), line_(reading.readFile(reading.path)) {}

  gltf::Source read() {
    static constexpr auto self = [](void* importer) { return static_cast<ObjImporter*>(importer); };
    tinyobj::callback_t on;
    on.vertex_color_cb = [](void* importer, float x, float y, float z, float r, float g, float b, bool colored) {
      // Scanners count colours to 255.
      const Vec3 color = Vec3(r, g, b) / (std::max({r, g, b}) > 2 ? 255.0 : 1.0);
      self(importer)->points_.push_back({{x, y, z}, colored ? std::optional(packColor(color)) : std::nullopt});
    };
    on.normal_cb = [](void* importer, float x, float y, float z) { self(importer)->normals_.emplace_back(x, y, z); };
    on.texcoord_cb = [](void* importer, float u, float v, float /*w*/) { self(importer)->uvs_.emplace_back(u, v); };
    on.index_cb = [](void* importer, tinyobj::index_t* corners, int count) {
      self(importer)->addFace({corners, static_cast<std::size_t>(count)});
    };
    std::istream stream(this);
    stream.exceptions(std::ios::badbit);
    startNode("");
    try {
      tinyobj::LoadObjWithCallback(stream, on, this);
    } catch (const InputError& error) {
      throw InputError(line_.place(), error.what());
    }
    if (normals_.empty()) mesh_.normals.clear();
    if (!isPainted_) mesh_.colors.clear();
    gltf::Builder builder;
    for (const auto& [name, span, origin] : nodes_) {
      if (span.first == span.end) continue;
      Json node;
      if (!name.empty()) node["name"] = name;
      node["mesh"] = gltf::addTriangles(builder, name, mesh_,
                                        std::span(mesh_.triangles).subspan(span.first, span.end - span.first));
      builder.scene["nodes"].push_back(builder.add("nodes", std::move(node)));
    }
    return builder.takeSource();
  }

private:
  struct Point {
    glm::vec3 position;
    std::optional<Rgb> color;
  };

  int_type underflow() override {
    while (line_.next()) {
      const std::string& keyword = line_.keyword();
      if (keyword == "mtllib") readMaterials(reading_, line_.rest(), materials_);
      if (keyword == "l" || keyword == "p") reading_.warn("its points and lines were left out");
      if (keyword == "curv" || keyword == "surf") reading_.warn("its curves and free-form surfaces were left out");
      if (keyword == "usemtl") materialName_ = line_.rest();
      if (keyword == "o" || keyword == "g") startNode(line_.rest());
      statement_ = keyword + ' ';
      if (keyword == "v")
        statement_ += line_.values(3);
      else if (keyword == "vt")
        statement_ += line_.values(1);
      else if (keyword == "f")
        statement_ += line_.values(3, "0123456789+-/");
      // Exporters write "nan" for the normal of a face with no area. It is read as 0, which shades flat.
      else if (keyword == "vn")
        statement_ += lowerCase(line_.rest()).find('n') == std::string::npos ? line_.values(3) : "0";
      else
        continue;
      statement_ += '\n';
      setg(statement_.data(), statement_.data(), statement_.data() + statement_.size());
      return statement_.front();
    }
    return traits_type::eof();
  }

  void startNode(const std::string& name) {
    const auto first = static_cast<std::uint32_t>(mesh_.triangles.size());
    nodes_.push_back({name, {first, first}});
  }

  /// An index counts from 1, or back from the list's end. Gives -1 if the list has no such item.
  static int resolve(int index, std::size_t listSize) {
    const auto size = static_cast<std::int64_t>(listSize);
    const std::int64_t item = index < 0 ? size + index : index - 1;
    return item >= 0 && item < size ? static_cast<int>(item) : -1;
  }

  static int require(int index, std::size_t listSize, const char* what) {
    const int item = resolve(index, listSize);
    if (item < 0)
      throw InputError("the corner " + inQuotes(std::to_string(index)) + " names a " + what +
                       " that does not come before it");
    return item;
  }

  std::uint32_t vertexFor(const tinyobj::index_t& corner, int point, const ObjMaterial* material) {
    const bool mapped = corner.texcoord_index != 0 && !uvs_.empty();
    glm::vec2 uv = mapped ? uvs_[require(corner.texcoord_index, uvs_.size(), "texture coordinate")] : glm::vec2(0);
    if (material != nullptr) uv = uv * material->uvScale + material->uvOffset;
    if (!std::isfinite(uv.x + uv.y)) throw InputError("a texture coordinate is too large");
    const int normal = resolve(corner.normal_index, normals_.size());
    const auto [entry, isNew] = vertices_.try_emplace({point, normal, uv.x, uv.y}, mesh_.positions.size());
    if (isNew) {
      mesh_.positions.push_back(points_[point].position);
      mesh_.colors.emplace_back(points_[point].color ? toLinear(*points_[point].color) : Vec3(1), 1);
      mesh_.normals.push_back(normal < 0 ? glm::vec3(0) : normals_[normal]);
      // OBJ counts v from the picture's bottom, and glTF from its top.
      mesh_.uvs.emplace_back(uv.x, 1 - uv.y);
    }
    return entry->second;
  }

  /// A triangle with the material's colour and pictures.
  const Mesh::Triangle& lookOf(const ObjMaterial& entry) {
    const auto [known, isNew] = looks_.try_emplace(&entry);
    if (!isNew) return known->second;
    const auto numberOf = [&](const std::string& name) {
      return name.empty() ? 0 : mesh_.numberFor(reading_.pictureNamed(entry.library, name));
    };
    const std::uint32_t texture = numberOf(entry.texture);
    Material material = entry.material;
    material.normalMap.texture = numberOf(entry.normalTexture);
    material.emissionMap.texture = numberOf(entry.emissionTexture);
    if (material.emissionMap.texture != 0 && material.emission == glm::vec3(0)) material.emission = glm::vec3(1);
    const bool hasOwnAlpha = !entry.alphaTexture.empty() && entry.alphaTexture == entry.texture;
    if (hasOwnAlpha || material.opacity < 1) material.alpha = Material::Alpha::Blend;
    Names unused = entry.unusedTextures;
    if (!hasOwnAlpha) unused.push_back(entry.alphaTexture);
    for (const std::string& name : unused)
      if (!name.empty() && name != entry.texture)
        reading_.warn("the texture " + inQuotes(name) + " was left out: glTF has no map of its kind");
    mesh_.materials.push_back(std::move(material));
    // Beside a picture, black means that the exporter had no colour to give.
    const Rgb color = texture != 0 && entry.color == Vec3(0) ? 0xffffff : packColor(entry.color);
    return known->second = {{}, color, texture, static_cast<std::uint32_t>(mesh_.materials.size())};
  }

  void addFace(std::span<const tinyobj::index_t> corners) {
    const auto found = materials_.find(materialName_);
    const ObjMaterial* material = found == materials_.end() ? nullptr : &found->second;
    Mesh::Triangle triangle = material != nullptr ? lookOf(*material) : Mesh::Triangle{.color = Shape::plainColor};
    std::vector<int> points;
    std::vector<Vec3> positions;
    for (const tinyobj::index_t& corner : corners) {
      points.push_back(require(corner.vertex_index, points_.size(), "vertex"));
      positions.emplace_back(points_[points.back()].position);
      if (!std::isfinite(glm::length(positions.back()))) throw InputError("a position is too large");
    }
    const bool isPainted = std::any_of(points.begin(), points.end(), [&](int point) { return points_[point].color; });
    isPainted_ = isPainted_ || isPainted;
    if (isPainted && material == nullptr) triangle.color = 0xffffff;
    const std::vector<std::uint32_t> order = trianglesOfFace(positions);
    for (std::size_t first = 0; first < order.size(); first += 3) {
      for (std::size_t side = 0; side < 3; ++side)
        triangle.corners[side] = vertexFor(corners[order[first + side]], points[order[first + side]], material);
      mesh_.triangles.push_back(triangle);
    }
    if (mesh_.triangles.size() > MeshAsset::mostTriangles)
      throw InputError("the mesh has over " + std::to_string(MeshAsset::mostTriangles) + " triangles");
    nodes_.back().span.end = static_cast<std::uint32_t>(mesh_.triangles.size());
  }

  Reading& reading_;
  WavefrontLines line_;
  std::string statement_;
  std::vector<Point> points_;
  std::vector<glm::vec3> normals_;
  std::vector<glm::vec2> uvs_;
  ObjMaterials materials_;
  std::string materialName_;
  Mesh mesh_;
  std::vector<MeshNode> nodes_;
  bool isPainted_ = false;
  std::map<const ObjMaterial*, Mesh::Triangle> looks_;
  std::map<std::tuple<int, int, float, float>, std::uint32_t> vertices_;
};

} // namespace

gltf::Source readObj(Reading& reading) { return ObjImporter(reading).read(); }

} // namespace snapyard
