// Binary glTF 2.0. docs/formats.md describes the nodes and their extras.
#include "core/base/bytes.hpp"
#include "core/base/json.hpp"
#include "core/export/writers.hpp"
#include "core/geometry/image.hpp"
#include "core/kit/kit_json.hpp"
#include "core/map/json_writer.hpp"

#include <map>

namespace snapyard {
namespace {

constexpr int floatType = 5126;
constexpr int indexType = 5125;
constexpr int vertexTarget = 34962;
constexpr int indexTarget = 34963;

/// The triangles of one material, with a vertex for each different normal.
struct Primitive {
  std::vector<glm::vec3> positions;
  std::vector<glm::vec3> normals;
  std::vector<glm::vec2> uvs;
  std::vector<std::uint32_t> indexes;
  std::map<std::tuple<std::uint32_t, float, float, float>, std::uint32_t> vertices;

  void add(const Mesh& mesh, const Mesh::Triangle& triangle) {
    for (std::size_t corner = 0; corner < 3; ++corner) {
      const std::uint32_t source = triangle.corners[corner];
      const glm::vec3 normal = mesh.normalAt(triangle, corner);
      const auto [entry, isNew] = vertices.try_emplace({source, normal.x, normal.y, normal.z}, positions.size());
      indexes.push_back(entry->second);
      if (!isNew) continue;
      positions.push_back(mesh.positions[source]);
      normals.push_back(normal);
      if (triangle.texture != 0) uvs.push_back(mesh.uvs[source]);
    }
  }
};

class GlbWriter {
public:
  GlbWriter() {
    json_["asset"]["version"] = "2.0";
    json_["asset"]["generator"] = "Snapyard";
  }

  /// Gives the entry's index.
  std::size_t add(const char* list, Json entry) {
    json_[list].push_back(std::move(entry));
    return json_[list].size() - 1;
  }

  std::size_t addMesh(const std::string& name, const Mesh& mesh) {
    std::map<std::pair<std::uint32_t, Rgb>, Primitive> primitives;
    for (const Mesh::Triangle& triangle : mesh.triangles)
      primitives[{triangle.texture, triangle.color}].add(mesh, triangle);
    Json entry;
    entry["name"] = name;
    for (const auto& [look, primitive] : primitives) {
      Bounds bounds;
      for (const glm::vec3& position : primitive.positions) bounds.include(position);
      Json& written = entry["primitives"].emplace_back();
      const std::size_t positions = addAccessor(primitive.positions, "VEC3");
      json_["accessors"][positions]["min"] = vectorToJson(bounds.low);
      json_["accessors"][positions]["max"] = vectorToJson(bounds.high);
      written["attributes"]["POSITION"] = positions;
      written["attributes"]["NORMAL"] = addAccessor(primitive.normals, "VEC3");
      if (look.first != 0) written["attributes"]["TEXCOORD_0"] = addAccessor(primitive.uvs, "VEC2");
      written["indices"] = addAccessor(primitive.indexes, "SCALAR");
      written["material"] = materialFor(look.second, look.first != 0 ? mesh.textures[look.first - 1].get() : nullptr);
    }
    return add("meshes", std::move(entry));
  }

  std::string finish() {
    json_["scene"] = 0;
    if (!binary_.empty()) json_["buffers"][0]["byteLength"] = binary_.size();
    std::string text = compactJson(json_);
    text.resize((text.size() + 3) / 4 * 4, ' ');
    const auto chunk = [](const std::string& bytes, std::string_view type) {
      ByteWriter write;
      write(static_cast<std::uint32_t>(bytes.size()));
      return bytes.empty() ? "" : write.take().append(type).append(bytes);
    };
    const std::string chunks = chunk(text, "JSON") + chunk(binary_, std::string("BIN") + '\0');
    ByteWriter write;
    write(std::uint32_t{2}, static_cast<std::uint32_t>(chunks.size() + 12));
    return "glTF" + write.take() + chunks;
  }

private:
  std::size_t addView(std::string_view bytes, int target) {
    Json view;
    view["buffer"] = 0;
    view["byteOffset"] = binary_.size();
    view["byteLength"] = bytes.size();
    if (target != 0) view["target"] = target;
    binary_ += bytes;
    binary_.resize((binary_.size() + 3) / 4 * 4);
    return add("bufferViews", std::move(view));
  }

  template <typename Item> std::size_t addAccessor(const std::vector<Item>& items, const char* type) {
    constexpr bool isIndex = std::is_integral_v<Item>;
    Json accessor;
    accessor["bufferView"] = addView({reinterpret_cast<const char*>(items.data()), items.size() * sizeof(Item)},
                                     isIndex ? indexTarget : vertexTarget);
    accessor["componentType"] = isIndex ? indexType : floatType;
    accessor["count"] = items.size();
    accessor["type"] = type;
    return add("accessors", std::move(accessor));
  }

  std::size_t textureFor(const Texture& texture) {
    if (const auto known = textures_.find(texture.hash); known != textures_.end()) return known->second;
    Json image;
    image["bufferView"] = addView(texture.bytes, 0);
    image["mimeType"] = texture.isPng ? "image/png" : "image/jpeg";
    Json entry;
    entry["source"] = add("images", std::move(image));
    return textures_[texture.hash] = add("textures", std::move(entry));
  }

  std::size_t materialFor(Rgb color, const Texture* texture) {
    const std::string name = rgbText(color).substr(1) + (texture != nullptr ? "-" + texture->hash : "");
    if (const auto known = materials_.find(name); known != materials_.end()) return known->second;
    Json material;
    material["name"] = name;
    Json& surface = material["pbrMetallicRoughness"];
    (surface["baseColorFactor"] = vectorToJson(toLinear(color))).push_back(1);
    surface["metallicFactor"] = 0;
    if (texture != nullptr) surface["baseColorTexture"]["index"] = textureFor(*texture);
    return materials_[name] = add("materials", std::move(material));
  }

  Json json_;
  std::string binary_;
  std::map<std::string, std::size_t> textures_;
  std::map<std::string, std::size_t> materials_;
};

Json socketToJson(const Socket& socket) { return Json::array({socket.piece, socket.connector}); }

Json nodeOf(const Map& map, std::uint32_t index, const std::map<Socket, Socket>& partners) {
  const Piece& piece = map.pieceAt(index);
  const Pose& pose = map.pieces[index].pose;
  const Turn half = Turn::ofDegrees(pose.yaw / 2);
  Json node;
  node["name"] = nodeName(map, index);
  node["translation"] = vectorToJson(pose.position);
  node["rotation"] = Json::array({0, jsonNumber(half.sin), 0, jsonNumber(half.cos)});
  Json& extras = node["extras"];
  extras["piece"] = piece.name;
  extras["index"] = index;
  Json& connectors = extras["connectors"] = Json::array();
  for (std::uint32_t connector = 0; connector < piece.connectors.size(); ++connector) {
    connectors.push_back(connectorToJson(piece.connectors[connector]));
    if (const auto partner = partners.find({index, connector}); partner != partners.end())
      connectors.back()["joinedTo"] = socketToJson(partner->second);
  }
  return node;
}

} // namespace

std::string writeGlb(const Map& map, const Mesh* navmesh) {
  GlbWriter glb;
  Json scene;
  scene["extras"]["hash"] = hashOf(map);
  scene["extras"]["joins"] = Json::array();
  std::map<Socket, Socket> partners;
  for (const Join& join : map.joins) {
    partners[join.a] = join.b;
    partners[join.b] = join.a;
    Json& entry = scene["extras"]["joins"].emplace_back();
    entry["a"] = socketToJson(join.a);
    entry["b"] = socketToJson(join.b);
  }
  if (map.details) {
    JsonWriter fields;
    map.details->writeJson(map, fields);
    scene["extras"].update(parseJson(fields.finish()));
  }
  std::map<std::size_t, std::size_t> meshOfKind;
  const std::vector<Mesh> meshes = meshesOfKinds(map);
  for (std::size_t kind = 0; kind < meshes.size(); ++kind)
    if (!meshes[kind].triangles.empty()) meshOfKind[kind] = glb.addMesh(map.kit->pieces[kind].name, meshes[kind]);
  for (std::uint32_t index = 0; index < map.pieces.size(); ++index) {
    Json node = nodeOf(map, index, partners);
    if (meshOfKind.contains(map.pieces[index].kind)) node["mesh"] = meshOfKind[map.pieces[index].kind];
    scene["nodes"].push_back(glb.add("nodes", std::move(node)));
  }
  if (navmesh != nullptr) {
    Json node;
    node["name"] = "Navmesh";
    node["mesh"] = glb.addMesh("Navmesh", *navmesh);
    scene["nodes"].push_back(glb.add("nodes", std::move(node)));
  }
  glb.add("scenes", std::move(scene));
  return glb.finish();
}

} // namespace snapyard
