#include "core/generators/tiles/set_xml.hpp"

#include "core/base/encoding.hpp"
#include "core/base/error.hpp"
#include "core/base/json.hpp"
#include "core/generators/tiles/catalogue.hpp"
#include "core/geometry/image.hpp"
#include "core/geometry/solids.hpp"
#include "core/kit/mesh_asset.hpp"
#include "core/parameters/parameter.hpp"

#include <algorithm>
#include <tinyxml2.h>

namespace snapyard::tiles {
namespace {

using Element = tinyxml2::XMLElement;

std::string lineOf(const Element& element) { return "line " + std::to_string(element.GetLineNum()); }

/// The children of the parent's child `list`. Any of another name is an error, since dropping it would change the set.
std::vector<const Element*> childrenOf(const Element* list, const std::string& name) {
  std::vector<const Element*> children;
  for (const Element* child = list != nullptr ? list->FirstChildElement() : nullptr; child != nullptr;
       child = child->NextSiblingElement()) {
    if (name != child->Name())
      throw InputError(lineOf(*child), "expected <" + name + ">, but found " + inQuotes(child->Name()));
    children.push_back(child);
  }
  return children;
}

std::string attributeOf(const Element& element, const char* name) {
  const char* value = element.Attribute(name);
  if (value == nullptr) throw InputError(lineOf(element), "<" + std::string(element.Name()) + "> has no " + name);
  if (!isUtf8(value)) throw InputError(lineOf(element), "its " + std::string(name) + " is not text");
  return std::string(trim(value));
}

Json tileJson(const Element& element) {
  Json tile;
  tile["name"] = attributeOf(element, "name");
  if (element.Attribute("symmetry") != nullptr) tile["symmetry"] = attributeOf(element, "symmetry");
  if (element.Attribute("weight") != nullptr) {
    std::string text = attributeOf(element, "weight");
    if (text.ends_with('.')) text.pop_back();
    const Parameter weight{.type = ValueType::Number, .initial = 1.0, .most = 1e6};
    tile["weight"] = std::get<double>(valueFromText(weight, text, lineOf(element) + ": weight"));
  }
  return tile;
}

Json setJson(const Element& root, const std::string& name) {
  Json json;
  json["name"] = cutUtf8(name, 100);
  json["tiles"] = json["neighbors"] = Json::array();
  for (const Element* part = root.FirstChildElement(); part != nullptr; part = part->NextSiblingElement()) {
    const std::string kind = part->Name();
    if (kind == "tiles") {
      for (const Element* tile : childrenOf(part, "tile")) json["tiles"].push_back(tileJson(*tile));
    } else if (kind == "neighbors") {
      for (const Element* pair : childrenOf(part, "neighbor"))
        json["neighbors"].push_back(Names{attributeOf(*pair, "left"), attributeOf(*pair, "right")});
    } else if (kind == "subsets") {
      for (const Element* subset : childrenOf(part, "subset")) {
        Json& members = json["subsets"][attributeOf(*subset, "name")] = Json::array();
        for (const Element* tile : childrenOf(subset, "tile")) members.push_back(attributeOf(*tile, "name"));
      }
    } else {
      throw InputError(lineOf(*part), unknownName("element", kind, {"tiles", "neighbors", "subsets"}));
    }
  }
  if (json["tiles"].empty()) throw InputError("it has no <tile> in <tiles>");
  return json;
}

/// These pictures are a few pixels wide, and would be drawn as a blur at their own size.
std::shared_ptr<const Texture> enlarged(const std::shared_ptr<const Texture>& texture) {
  const Image small = decodeImage(*texture);
  const int factor = 96 / std::max(small.width, small.height);
  if (factor < 3) return texture;
  Image large{small.width * factor, small.height * factor};
  for (int y = 0; y < large.height; ++y)
    for (int x = 0; x < large.width; ++x)
      std::copy_n(&small.pixels[4 * (y / factor * small.width + x / factor)], 4, std::back_inserter(large.pixels));
  return makeTexture(encodePng(large));
}

Piece picturePiece(const std::string& name, const std::shared_ptr<const Texture>& texture, double size, bool mirrored) {
  constexpr double thickness = 0.4;
  Mesh mesh = boxMesh({size, thickness, size}, 0xffffff);
  // A little inside the picture, so that its far side does not bleed in.
  for (const glm::vec3& at : mesh.positions)
    mesh.uvs.emplace_back(0.5 + 0.985 * (mirrored ? -at.x : at.x) / size, 0.5 + 0.985 * at.z / size);
  for (Mesh::Triangle& triangle : mesh.triangles) triangle.texture = mesh.numberFor(texture);
  return {.name = name,
          .shapes = {{.type = ShapeType::Mesh, .frame = {{0, -thickness / 2, 0}}, .asset = makeMeshAsset(mesh)}}};
}

Kit picturesOf(const TileSet& set, bool unique, const std::string& path, const ReadFile& readFile) {
  Kit kit{set.name};
  const auto find = [&](const std::string& name) -> std::shared_ptr<const Texture> {
    if (name.find_first_of("/\\") != std::string::npos) return nullptr;
    for (const std::string& folder : {stemOf(path) + "/", std::string()}) {
      const std::string file = beside(path, folder + name + ".png");
      std::string bytes;
      try {
        bytes = readFile(file);
      } catch (const InputError&) {
        continue;
      }
      return within(file, [&] { return enlarged(makeTexture(bytes)); });
    }
    return nullptr;
  };
  for (const Tile& tile : set.tiles) {
    for (int turn = 0; turn < (unique ? turnCount(set, tile) : 1); ++turn) {
      const std::string name = unique ? tile.name + " " + std::to_string(turn) : tile.name;
      const auto texture = find(name);
      if (texture) kit.pieces.push_back(picturePiece(name, texture, set.grid.size, false));
      if (texture && !unique && tile.symmetry == 'F')
        kit.pieces.push_back(picturePiece(name + " 4", texture, set.grid.size, true));
    }
  }
  return kit;
}

} // namespace

ImportedSet importXmlSet(const std::string& path, const ReadFile& readFile) {
  const std::string text = decodeText(readFile(path));
  tinyxml2::XMLDocument document;
  const std::string_view body = trim(text);
  if (body.empty()) throw InputError("there is nothing in it");
  if (document.Parse(body.data(), body.size()) != tinyxml2::XML_SUCCESS)
    throw InputError("line " + std::to_string(document.ErrorLineNum()),
                     "this is not well-formed XML (" + std::string(document.ErrorName()) + ")");
  const Element* root = document.RootElement();
  if (root == nullptr || std::string_view(root->Name()) != "set")
    throw InputError("expected a simple-tiled set, whose outer element is <set>");
  TileSet set = readSet(Field(setJson(*root, stemOf(path)), ""));
  const bool unique = root->Attribute("unique") != nullptr && lowerCase(attributeOf(*root, "unique")) == "true";
  Kit kit = picturesOf(set, unique, path, readFile);
  return {std::move(set), std::move(kit)};
}

} // namespace snapyard::tiles
