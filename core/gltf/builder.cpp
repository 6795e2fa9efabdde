#include "core/gltf/builder.hpp"

#include "core/base/bytes.hpp"
#include "core/geometry/image.hpp"

#include <algorithm>

namespace snapyard::gltf {
namespace {

constexpr int vertexTarget = 34962;
constexpr int indexTarget = 34963;

std::size_t aligned(std::size_t size) { return (size + 3) / 4 * 4; }

std::string typeOf(std::size_t width) {
  if (width == 1) return "SCALAR";
  return width <= 4 ? "VEC" + std::to_string(width) : width == 9 ? "MAT3" : "MAT4";
}

void addBounds(Accessor data, Json& entry) {
  data.normalized = false;
  for (std::size_t part = 0; part < data.width && data.count > 0; ++part) {
    double least = data.at(0, part);
    double most = least;
    for (std::size_t element = 1; element < data.count; ++element) {
      const double value = data.at(element, part);
      least = std::min(least, value);
      most = std::max(most, value);
    }
    entry["min"].push_back(jsonNumber(least));
    entry["max"].push_back(jsonNumber(most));
  }
}

void findExtensions(const Json& json, std::set<std::string>& names) {
  if (!json.is_structured()) return;
  for (auto member = json.begin(); member != json.end(); ++member) {
    if (json.is_object() && member.key() == "extras") continue;
    if (json.is_object() && member.key() == "extensions" && member->is_object())
      for (auto extension = member->begin(); extension != member->end(); ++extension) names.insert(extension.key());
    findExtensions(*member, names);
  }
}

/// Adds to an index, or to each of a list.
void shift(Json& object, const char* name, std::size_t by) {
  if (const auto field = object.find(name); field != object.end())
    for (Json& index : *field) index = index.get<std::size_t>() + by;
}

} // namespace

std::size_t Builder::add(const std::string& list, Json entry) {
  std::vector<Json>& entries = lists_[list];
  entries.push_back(std::move(entry));
  return entries.size() - 1;
}

std::size_t Builder::addOnce(const std::string& list, Json entry) {
  const auto [known, isNew] = entries_.try_emplace(list + compactJson(entry));
  if (isNew) known->second = add(list, std::move(entry));
  return known->second;
}

std::size_t Builder::addView(std::string_view bytes, int target, std::size_t stride) {
  constexpr std::size_t largestGlb = INT32_MAX;
  auto& [offset, length] = ranges_[std::hash<std::string_view>()(bytes)];
  if (std::string_view(binary_).substr(offset, length) != bytes) {
    if (bytes.size() > largestGlb - binary_.size()) throw InputError("a GLB file can hold at most 2 GB");
    offset = binary_.size();
    length = bytes.size();
    binary_ += bytes;
    binary_.resize(aligned(binary_.size()));
  }
  Json view;
  view["buffer"] = 0;
  view["byteOffset"] = offset;
  view["byteLength"] = length;
  if (stride != 0) view["byteStride"] = stride;
  if (target != 0) view["target"] = target;
  return addOnce("bufferViews", std::move(view));
}

std::size_t Builder::addAccessor(const Accessor& data, Use use, Json entry) {
  const bool isVertexData = use == Use::Attribute || use == Use::Positions;
  const std::size_t stride = isVertexData ? aligned(data.elementSize()) : data.elementSize();
  const int target = isVertexData ? vertexTarget : use == Use::Indices ? indexTarget : 0;
  entry["bufferView"] = addView(data.packed(stride), target, isVertexData ? stride : 0);
  entry["componentType"] = static_cast<int>(data.component);
  if (data.normalized) entry["normalized"] = true;
  entry["count"] = data.count;
  entry["type"] = typeOf(data.width);
  if (use == Use::Positions || use == Use::Times) addBounds(data, entry);
  return addOnce("accessors", std::move(entry));
}

std::size_t Builder::addImage(const std::shared_ptr<const Texture>& picture, Json entry) {
  const auto [known, isNew] = imageNumbers_.try_emplace(picture->hash, images_.size());
  if (!isNew) return known->second;
  images_.push_back(picture);
  entry["mimeType"] = mediaTypeOf(picture->bytes);
  return add("images", std::move(entry));
}

std::vector<std::size_t> Builder::place(const Prefab& prefab, const std::string& prefix) {
  const std::size_t firstNode = lists_["nodes"].size();
  const std::size_t firstSkin = lists_["skins"].size();
  for (Json node : prefab.nodes) {
    shift(node, "children", firstNode);
    shift(node, "skin", firstSkin);
    add("nodes", std::move(node));
  }
  for (Json skin : prefab.skins) {
    shift(skin, "joints", firstNode);
    shift(skin, "skeleton", firstNode);
    add("skins", std::move(skin));
  }
  for (Json animation : prefab.animations) {
    if (!prefix.empty()) animation["name"] = prefix + nameOf(Field(animation, ""));
    for (Json& channel : animation["channels"]) shift(channel["target"], "node", firstNode);
    add("animations", std::move(animation));
  }
  std::vector<std::size_t> roots = prefab.roots;
  for (std::size_t& root : roots) root += firstNode;
  return roots;
}

std::string Builder::takeJson() {
  Json json = std::move(top);
  json["asset"]["version"] = "2.0";
  json["asset"]["generator"] = "Snapyard";
  // An object copies its fields when it grows.
  json.get_ref<Json::object_t&>().reserve(json.size() + lists_.size() + 8);
  json["scene"] = 0;
  add("scenes", std::move(scene));
  if (!binary_.empty()) json["buffers"][0]["byteLength"] = binary_.size();
  for (auto& [list, entries] : lists_) {
    if (entries.empty()) continue;
    const std::string extension = extensionHolding(list);
    (extension.empty() ? json : json["extensions"][extension])[list] = std::move(entries);
  }
  std::set<std::string> used;
  findExtensions(json, used);
  // This one shows in no field.
  if (required.contains("KHR_mesh_quantization")) used.insert("KHR_mesh_quantization");
  for (const std::string& name : used) {
    json["extensionsUsed"].push_back(name);
    if (required.contains(name)) json["extensionsRequired"].push_back(name);
  }
  return compactJson(json);
}

Source Builder::takeSource() {
  std::string json = takeJson();
  binary_.shrink_to_fit();
  return {std::move(json), std::move(binary_), std::move(images_)};
}

std::string Builder::takeGlb() {
  for (std::size_t image = 0; image < images_.size(); ++image) {
    const std::size_t view = addView(images_[image]->bytes);
    at("images", image)["bufferView"] = view;
  }
  std::string text = takeJson();
  text.resize(aligned(text.size()), ' ');
  const auto size = [](std::size_t bytes) { return static_cast<std::uint32_t>(bytes); };
  const std::size_t length = 20 + text.size() + (binary_.empty() ? 0 : 8 + binary_.size());
  ByteWriter write;
  write(std::array{'g', 'l', 'T', 'F'}, size(2), size(length), size(text.size()), std::array{'J', 'S', 'O', 'N'});
  std::string file = write.take();
  file.reserve(length);
  file += text;
  if (binary_.empty()) return file;
  write(size(binary_.size()), std::array{'B', 'I', 'N', '\0'});
  return std::move(file.append(write.take()).append(binary_));
}

} // namespace snapyard::gltf
