// How the items of a document are copied. copier_nodes.cpp has the hierarchy.
#include "core/gltf/copier.hpp"

#include "core/base/error.hpp"
#include "core/geometry/image.hpp"

namespace snapyard::gltf {
namespace {

/// The list that a number refers to, in a field of this name within an item of `list`. Extensions name their
/// references as glTF does, so this also serves those that Snapyard does not know.
std::string listReferredTo(const std::string& name, const std::string& list, const std::string& key) {
  if (list == "nodes" && name == "mesh") return "meshes";
  if (list == "nodes" && name == "camera" && key.empty()) return "cameras";
  if (list == "nodes" && name == "light" && key == "KHR_lights_punctual") return "lights";
  if (list == "meshes" && name == "material") return "materials";
  if (list == "textures" && name == "sampler") return "samplers";
  if (list == "textures" && name == "source") return "images";
  return name == "bufferView" ? "bufferViews" : "";
}

Json without(Json object, std::initializer_list<const char*> names) {
  for (const char* name : names) object.erase(name);
  return object;
}

/// With `unit`, each direction gets the length 1 that glTF demands, and a tangent its sign.
Accessor floatsOf(const Accessor& data, bool unit) {
  std::vector<float> values;
  for (std::size_t element = 0; element < data.count; ++element) {
    glm::dvec4 vector = data.vectorAt(element);
    if (const double length = glm::length(Vec3(vector)); unit)
      vector = {std::isnormal(length) ? Vec3(vector) / length : Vec3(0, 1, 0), vector.w < 0 ? -1 : 1};
    for (std::size_t part = 0; part < data.width; ++part)
      values.push_back(static_cast<float>(vector[static_cast<int>(part)]));
  }
  return Accessor::of(values, Component::Float, data.width);
}

bool hasUnitLengths(const Accessor& directions) {
  for (std::size_t element = 0; element < directions.count; ++element) {
    const glm::dvec4 vector = directions.vectorAt(element);
    if (!(std::abs(glm::length(Vec3(vector)) - 1) < 0.005) || std::abs(vector.w) != 1) return false;
  }
  return true;
}

} // namespace

Copier::Copier(const Document& document, const NodeTree& tree, Builder& builder, const Options& options)
    : document_(document), tree_(tree), builder_(builder), options_(options) {
  for (const Field& extension : itemsOf(document.root(), "extensionsRequired"))
    if (const std::string name = extension.text(200); !options.asFloats || name != "KHR_mesh_quantization")
      builder.required.insert(name);
}

Names Copier::copyExtensions() {
  Names clashes;
  const auto copyOf = [&](const std::optional<Field>& holder, Json& target) {
    const std::optional<Field> extensions = holder ? holder->find("extensions") : std::nullopt;
    for (const std::string& name : extensions && extensions->isObject() ? extensions->fieldNames() : Names()) {
      if (name == extensionHolding("lights") || name == extensionHolding("variants")) continue;
      const Json content = relinked(extensions->require(name), "nodes", name);
      Json& kept = target["extensions"][name];
      if (kept.is_null()) kept = content;
      if (kept != content) clashes.push_back(name);
    }
  };
  copyOf(document_.root(), builder_.top);
  copyOf(defaultSceneOf(document_), builder_.scene);
  return clashes;
}

std::optional<std::size_t> Copier::copy(const std::string& list, const Field& reference) {
  const std::pair key(list, document_.indexIn(list, reference));
  if (const auto known = copies_.find(key); known != copies_.end()) return known->second;
  const std::optional<std::size_t> number = copyItem(list, key.second);
  copies_.emplace(key, number);
  return number;
}

std::optional<std::size_t> Copier::copyItem(const std::string& list, std::size_t index) {
  const Field item = document_.item(list, index);
  if (!item.isObject()) item.failExpecting("an object");
  if (list == "bufferViews") return builder_.addView(document_.bytesOfRange(item));
  if (list == "images") {
    if (!document_.images[index]) return std::nullopt;
    return builder_.addImage(document_.images[index], without(item.json(), {"uri", "bufferView"}));
  }
  Json entry = relinked(item, list);
  return list == "textures" ? addTexture(std::move(entry)) : builder_.addOnce(list, std::move(entry));
}

std::optional<std::size_t> Copier::addTexture(Json texture) {
  const auto extensionFor = [&](const Json& image) -> std::string {
    const Json& type = builder_.at("images", image.get<std::size_t>())["mimeType"];
    if (type == "image/webp") return "EXT_texture_webp";
    if (type == "image/ktx2") return "KHR_texture_basisu";
    return type == "image/avif" ? "EXT_texture_avif" : type == "image/vnd-ms.dds" ? "MSFT_texture_dds" : "";
  };
  // Only a PNG or a JPEG may stand in the texture itself.
  if (const std::string extension = texture.contains("source") ? extensionFor(texture["source"]) : "";
      !extension.empty()) {
    Json holder;
    holder["source"] = texture["source"];
    texture.erase("source");
    texture["extensions"] = Json::object();
    texture["extensions"][extension] = std::move(holder);
  }
  if (texture.contains("source")) return builder_.addOnce("textures", std::move(texture));
  const std::optional<Field> extensions = Field(texture, "").find("extensions");
  if (!extensions) return std::nullopt;
  for (const std::string& name : extensions->fieldNames()) builder_.required.insert(name);
  return builder_.addOnce("textures", std::move(texture));
}

std::size_t Copier::copyAccessor(const Field& reference, Builder::Use use, const std::string& attribute) {
  const std::pair key("accessors " + std::to_string(static_cast<int>(use)) + attribute,
                      document_.indexIn("accessors", reference));
  if (const auto known = copies_.find(key); known != copies_.end()) return known->second.value();
  Accessor data = readAccessor(document_, reference);
  if ((bytesCopied_ += data.count * data.elementSize()) > mostBytes)
    throw InputError("its vertices unpack to more than 256 MB");
  const bool isDirection = (attribute == "NORMAL" && data.width == 3) || (attribute == "TANGENT" && data.width == 4);
  const bool isFloat = data.component == Component::Float;
  const bool mayBeQuantised = attribute.ends_with("POSITION") || attribute.ends_with("NORMAL") ||
                              attribute.ends_with("TANGENT") || attribute.starts_with("TEXCOORD");
  if (isFloat ? isDirection && !hasUnitLengths(data) : options_.asFloats && mayBeQuantised && data.width <= 4)
    data = floatsOf(data, isDirection);
  const Json rest = without(document_.item("accessors", key.second).json(),
                            {"bufferView", "byteOffset", "normalized", "sparse", "min", "max"});
  return copies_.emplace(key, builder_.addAccessor(data, use, rest)).first->second.value();
}

Json Copier::relinkedAttributes(const Field& attributes, const std::string& key) {
  Json copied = Json::object();
  for (const std::string& name : attributes.fieldNames()) {
    auto use = name == "POSITION" ? Builder::Use::Positions : Builder::Use::Attribute;
    if (key == "EXT_mesh_gpu_instancing") use = Builder::Use::Other;
    // A morph target's normals are differences, of any length.
    copied[name] = copyAccessor(attributes.require(name), use, key == "targets" ? "MORPH_" + name : name);
  }
  return copied;
}

Json Copier::relinked(const Field& field, const std::string& list, const std::string& key) {
  if (field.isList()) {
    Json items = Json::array();
    for (const Field& item : field.items(mostItems)) {
      if (list == "meshes" && key == "targets")
        items.push_back(relinkedAttributes(item, key));
      else if (list == "meshes" && key == "variants")
        items.push_back(copy("variants", item).value());
      else
        items.push_back(relinked(item, list, key));
    }
    return items;
  }
  if (!field.isObject()) return field.json();
  Json object = Json::object();
  for (const std::string& name : field.fieldNames())
    if (auto member = relinkedMember(field.require(name), name, list, key)) object[name] = std::move(*member);
  return object;
}

std::optional<Json> Copier::relinkedMember(const Field& member, const std::string& name, const std::string& list,
                                           const std::string& key) {
  const bool isNumber = member.json().is_number();
  const bool isGltfsOwn = key.empty() || key == "primitives";
  if (name == "extras") return std::optional<Json>(std::in_place, member.json());
  if (name == "attributes" && (key == "primitives" || key == "EXT_mesh_gpu_instancing"))
    return relinkedAttributes(member, key);
  if (name == "indices" && list == "meshes" && (isNumber || isGltfsOwn))
    return Json(copyAccessor(member, isGltfsOwn ? Builder::Use::Indices : Builder::Use::Other));
  if (const std::string target = listReferredTo(name, list, key); !target.empty() && (isNumber || isGltfsOwn)) {
    const std::optional<std::size_t> number = copy(target, member);
    return number ? std::optional<Json>(std::in_place, *number) : std::nullopt;
  }
  Json value = relinked(member, list, name);
  if (list == "materials" && name.ends_with("Texture") && value.contains("index")) {
    const std::optional<std::size_t> number = copy("textures", member.require("index"));
    if (!number) return std::nullopt;
    value["index"] = *number;
  }
  // An extension of a texture whose picture is missing says nothing.
  const bool isEmptied = value.empty() && value.is_object() && (name == "extensions" || list == "textures");
  if (isEmptied || (name == "extensions" && !value.is_object())) return std::nullopt;
  return std::optional<Json>(std::in_place, std::move(value));
}

} // namespace snapyard::gltf
