// Wavefront OBJ and MTL, through tinyobjloader.
#include "core/base/encoding.hpp"
#include "core/base/error.hpp"
#include "core/geometry/image.hpp"
#include "core/import/source_scene.hpp"

#include <algorithm>
#include <cstdlib>
#include <map>
#include <tiny_obj_loader.h>

namespace snapyard {
namespace {

/// Calls `visit(keyword, rest)` for each line that says something, with the keyword in lower case.
template <typename Visit> void forEachLine(std::string_view bytes, Visit visit) {
  const std::string text = decodeTextOrLatin1(bytes);
  std::string line;
  std::size_t number = 0;
  for (std::size_t start = 0; start < text.size();) {
    const std::size_t end = std::min(text.find_first_of("\r\n", start), text.size());
    line += trim(std::string_view(text).substr(start, end - start));
    start = end + (text.compare(end, 2, "\r\n") == 0 ? 2 : 1);
    ++number;
    std::replace(line.begin(), line.end(), '\t', ' ');
    if (line.ends_with(" \\")) {
      line.pop_back();
      continue;
    }
    const std::size_t space = std::min(line.find(' '), line.size());
    if (!line.empty() && line[0] != '#')
      within("line " + std::to_string(number),
             [&] { visit(lowerCase(line.substr(0, space)), std::string(trim(line.substr(space)))); });
    line.clear();
  }
}

Names wordsOf(const std::string& rest) {
  Names words = split(rest.substr(0, rest.find('#')), ' ');
  std::erase(words, "");
  return words;
}

/// The library reads a bad number as 0 and passes over a bad face, so each line is checked first.
class ObjChecker {
public:
  std::string checked(const std::string& keyword, const std::string& rest) {
    const auto list = std::find(keywords.begin(), keywords.end(), keyword);
    if (keyword != "f" && list == keywords.end()) return rest;
    const Names words = wordsOf(rest);
    if (words.size() < (keyword == "vt" ? 1U : 3U))
      throw InputError(inQuotes(keyword + " " + rest) + " has too few values");
    for (const std::string& word : words) keyword == "f" ? checkCorner(word) : checkNumber(word);
    if (keyword != "f") ++counts_[static_cast<std::size_t>(list - keywords.begin())];
    return join(words, " ");
  }

private:
  static constexpr std::array<std::string_view, 3> keywords{"v", "vt", "vn"};

  static void checkNumber(const std::string& word) {
    char* end = nullptr;
    if (!std::isfinite(std::strtod(word.c_str(), &end)) || *end != 0)
      throw InputError(inQuotes(word) + " is not a number" +
                       (*end == ',' ? ". Export with a decimal point, not a comma" : ""));
  }

  void checkCorner(const std::string& word) const {
    const Names indexes = split(word, '/');
    for (std::size_t list = 0; list < indexes.size(); ++list) {
      if (list > 0 && indexes[list].empty()) continue;
      char* end = nullptr;
      const long long index = std::strtoll(indexes[list].c_str(), &end, 10);
      if (list >= counts_.size() || *end != 0 || index == 0 || index > counts_[list] || index < -counts_[list])
        throw InputError("the corner " + inQuotes(word) + " names a vertex that does not come before it");
    }
  }

  std::array<long long, 3> counts_{};
};

class ObjImporter {
public:
  ObjImporter(const std::string& path, const ReadFile& readFile) : path_(path), readFile_(readFile) {}

  SourceScene read() {
    // The library reads materials only at such a line, whatever it names.
    std::string obj = "mtllib all\n";
    ObjChecker checker;
    forEachLine(readFile_(path_), [&](const std::string& keyword, const std::string& rest) {
      if (keyword == "mtllib") return addLibrary(rest);
      if (keyword == "usemtl") {
        obj += "usemtl " + percentEncode(rest) + '\n';
      } else if (contains({"v", "vt", "vn", "f", "o", "g"}, keyword)) {
        obj += keyword + ' ' + checker.checked(keyword, rest) + '\n';
      }
    });
    if (!reader_.ParseFromString(obj, materials_)) throw InputError(std::string(trim(reader_.Error())));
    for (const tinyobj::shape_t& shape : reader_.GetShapes()) addShape(shape);
    return std::move(scene_);
  }

private:
  /// The line holds one name with spaces in it, or several names.
  void addLibrary(const std::string& name) {
    try {
      const std::string bytes = readNamedFile(path_, name, readFile_);
      forEachLine(bytes, [&](const std::string& keyword, const std::string& rest) {
        if (keyword == "newmtl") materials_ += "newmtl " + percentEncode(rest) + "\nKd 1 1 1\n";
        if (keyword == "kd") materials_ += "Kd " + ObjChecker().checked("v", rest) + '\n';
        if (keyword == "map_kd") materials_ += "map_Kd " + rest + '\n';
      });
      libraryPath_ = beside(path_, name);
    } catch (const InputError& error) {
      const std::size_t gap = lowerCase(name).find(".mtl ");
      if (gap == std::string::npos)
        return scene_.warnings.push_back("the materials of " + inQuotes(name) + " were left out: " + error.what());
      for (const std::string& part : {name.substr(0, gap + 4), name.substr(gap + 5)})
        addLibrary(std::string(trim(part)));
    }
  }

  std::uint32_t textureOf(const tinyobj::material_t& material) {
    const std::string& name = material.diffuse_texname;
    if (!name.empty() && !textures_.contains(name))
      textures_[name] =
          scene_.mesh.numberFor(scene_.loadTexture(name, [&] { return readNamedFile(libraryPath_, name, readFile_); }));
    return name.empty() ? 0 : textures_[name];
  }

  std::uint32_t vertexFor(const tinyobj::index_t& index) {
    Mesh& mesh = scene_.mesh;
    const auto [entry, isNew] =
        vertices_.try_emplace({index.vertex_index, index.texcoord_index, index.normal_index}, mesh.positions.size());
    if (!isNew) return entry->second;
    const auto at = [](const std::vector<float>& list, int item, int width, int part) {
      if (item < 0) return 0.0F;
      if (static_cast<std::size_t>(item) >= list.size() / width)
        throw InputError("a face names a position, normal or texture coordinate that the file does not have");
      return list[static_cast<std::size_t>(item) * width + part];
    };
    const auto vector = [&](const std::vector<float>& list, int item) {
      return glm::vec3(at(list, item, 3, 0), at(list, item, 3, 1), at(list, item, 3, 2));
    };
    const tinyobj::attrib_t& lists = reader_.GetAttrib();
    mesh.positions.push_back(vector(lists.vertices, index.vertex_index));
    if (!lists.normals.empty()) mesh.normals.push_back(vector(lists.normals, index.normal_index));
    // OBJ counts v from the picture's bottom, and glTF from its top.
    mesh.uvs.emplace_back(at(lists.texcoords, index.texcoord_index, 2, 0),
                          1 - at(lists.texcoords, index.texcoord_index, 2, 1));
    return entry->second;
  }

  void addShape(const tinyobj::shape_t& shape) {
    std::vector<Mesh::Triangle>& triangles = scene_.mesh.triangles;
    const auto first = static_cast<std::uint32_t>(triangles.size());
    for (std::size_t face = 0; face < shape.mesh.material_ids.size(); ++face) {
      Mesh::Triangle triangle{{}, Shape::plainColor};
      for (std::size_t corner = 0; corner < 3; ++corner)
        triangle.corners[corner] = vertexFor(shape.mesh.indices.at(face * 3 + corner));
      if (const int id = shape.mesh.material_ids[face]; id >= 0) {
        const tinyobj::material_t& material = reader_.GetMaterials().at(static_cast<std::size_t>(id));
        triangle.color = packColor({material.diffuse[0], material.diffuse[1], material.diffuse[2]});
        triangle.texture = textureOf(material);
      }
      triangles.push_back(triangle);
    }
    scene_.nodes.push_back({shape.name, {first, static_cast<std::uint32_t>(triangles.size())}});
  }

  const std::string& path_;
  const ReadFile& readFile_;
  std::string libraryPath_;
  std::string materials_;
  tinyobj::ObjReader reader_;
  SourceScene scene_;
  std::map<std::string, std::uint32_t> textures_;
  std::map<std::array<int, 3>, std::uint32_t> vertices_;
};

} // namespace

SourceScene readObj(const std::string& path, const ReadFile& readFile) { return ObjImporter(path, readFile).read(); }

} // namespace snapyard
