#include "core/import/gltf_file.hpp"

#include "core/base/bytes.hpp"
#include "core/base/encoding.hpp"
#include "core/base/field.hpp"
#include "core/base/json.hpp"
#include "core/import/source_scene.hpp"

namespace snapyard::gltf {
namespace {

constexpr std::size_t mostElements = 3 * MeshAsset::mostTriangles;

/// The JSON and the binary chunk.
std::pair<std::string_view, std::string_view> chunksOf(std::string_view bytes) {
  if (!bytes.starts_with("glTF")) return {bytes, {}};
  std::array<std::uint32_t, 5> header{};
  if (bytes.size() >= sizeof header) ByteReader{bytes}(header);
  const auto [magic, version, length, jsonLength, jsonType] = header;
  if (version == 1) throw InputError("this is glTF 1. Export it as glTF 2");
  if (length < sizeof header || length > bytes.size() || jsonLength > length - sizeof header)
    throw InputError("the file is cut short");
  const std::string_view rest = bytes.substr(sizeof header + jsonLength, length - sizeof header - jsonLength);
  const std::string_view json = bytes.substr(sizeof header, jsonLength);
  return {json.substr(0, json.find('\0')), rest.substr(std::min<std::size_t>(8, rest.size()))};
}

void checkExtensions(const Field& root) {
  const auto required = root.find("extensionsRequired");
  for (const Field& item : required ? required->items(100) : std::vector<Field>()) {
    const std::string name = item.text(200);
    // Those for materials and lights change only how a surface shines.
    if (name.starts_with("KHR_materials_") ||
        contains({"KHR_mesh_quantization", "KHR_texture_transform", "KHR_lights_punctual"}, name))
      continue;
    throw InputError("it needs the extension " + inQuotes(name) +
                     (name == "KHR_draco_mesh_compression" ? " (Draco compression)" : "") +
                     ", which Snapyard does not support. Export it without that");
  }
}

/// glTF lets a whole number be written as "3.0", which the library would pass over.
void makeWholeNumbersIntegers(Json& json) {
  if (json.is_number_float()) json = jsonNumber(json.get<double>());
  if (json.is_structured())
    for (Json& member : json) makeWholeNumbersIntegers(member);
}

/// The library also passes over a node's transform if it is malformed.
void checkTransforms(const Field& root) {
  const auto nodes = root.find("nodes");
  for (const Field& node : nodes ? nodes->items(SIZE_MAX) : std::vector<Field>())
    for (const auto& [name, count] : {std::pair{"translation", 3U}, {"rotation", 4U}, {"scale", 3U}, {"matrix", 16U}})
      if (const auto field = node.find(name)) field->numbers(count, -1e12, 1e12);
}

/// Feeds the library the files that the JSON names, so that each missing one is reported in our words.
struct NamedFiles {
  std::vector<std::string> contents;

  /// Points the entry's `uri` at the bytes.
  void serve(Json& entry, std::string bytes) {
    entry["uri"] = std::to_string(contents.size());
    contents.push_back(std::move(bytes));
  }

  tinygltf::FsCallbacks callbacks() {
    const auto find = [this](const std::string& path) -> const std::string* {
      const std::size_t index = std::strtoul(fileNameOf(path).c_str(), nullptr, 10);
      return index < contents.size() ? &contents[index] : nullptr;
    };
    return {[=](const std::string& path, void*) { return find(path) != nullptr; },
            [](const std::string& path, void*) { return path; },
            [=](std::vector<unsigned char>* out, std::string*, const std::string& path, void*) {
              out->assign(find(path)->begin(), find(path)->end());
              return true;
            },
            [](std::string*, const std::string&, const std::vector<unsigned char>&, void*) { return false; },
            [=](std::size_t* size, std::string*, const std::string& path, void*) {
              *size = find(path)->size();
              return true;
            },
            nullptr};
  }
};

std::string readUri(const std::string& uri, const std::string& origin, const ReadFile& readFile) {
  if (!uri.starts_with("data:")) return readNamedFile(origin, percentDecode(uri).value_or(uri), readFile);
  std::string text = uri.substr(uri.find(',') + 1);
  std::erase(text, '=');
  for (char& letter : text) letter = letter == '+' ? '-' : letter == '/' ? '_' : letter;
  const auto bytes = fromBase64(text);
  return bytes ? *bytes : throw InputError("its embedded data is not base64");
}

void serveBuffers(Json& json, std::string_view binary, const std::string& path, const ReadFile& readFile,
                  NamedFiles& files) {
  const auto buffers = Field(json, "").find("buffers");
  std::size_t index = 0;
  for (const Field& buffer : buffers ? buffers->items(4096) : std::vector<Field>()) {
    const auto uri = buffer.find("uri");
    const std::string name = uri ? uri->text(std::string::npos) : "";
    const std::string where =
        "the buffer " + (name.empty() || name.starts_with("data:") ? std::to_string(index) : inQuotes(name));
    std::string bytes =
        uri ? within(where + " is missing", [&] { return readUri(name, path, readFile); }) : std::string(binary);
    const auto length = static_cast<std::size_t>(buffer.require("byteLength").integer(1, INT32_MAX));
    if (bytes.size() < length) throw InputError(where + " is cut short");
    bytes.resize(length);
    files.serve(json["buffers"][index++], std::move(bytes));
  }
}

std::string_view viewBytes(const tinygltf::Model& model, int index) {
  const tinygltf::BufferView& view = itemAt(model.bufferViews, index, "buffer view");
  const std::vector<unsigned char>& data = itemAt(model.buffers, view.buffer, "buffer").data;
  if (view.byteOffset > data.size() || view.byteLength > data.size() - view.byteOffset)
    throw InputError("buffer view " + std::to_string(index) + " reaches past its buffer");
  return {reinterpret_cast<const char*>(data.data()) + view.byteOffset, view.byteLength};
}

void loadImages(const Json& images, tinygltf::Model& model, const std::string& path, const ReadFile& readFile) {
  for (const Field& entry : Field(images, "images").items(4096)) {
    tinygltf::Image& image = model.images.emplace_back();
    const auto uri = entry.find("uri");
    const std::string address = uri ? uri->text(std::string::npos) : "";
    image.name = address.empty() || address.starts_with("data:") ? entry.path() : address;
    try {
      const std::string bytes = uri ? readUri(address, path, readFile)
                                    : std::string(viewBytes(model, entry.require("bufferView").integer(0, INT32_MAX)));
      image.image.assign(bytes.begin(), bytes.end());
    } catch (const InputError&) {
      // It stays empty, and is reported if a material uses it.
    }
  }
}

template <typename Stored> double component(const char* bytes, bool normalized) {
  Stored value{};
  std::memcpy(&value, bytes, sizeof value);
  return normalized && std::is_integral_v<Stored>
             ? std::max(value / static_cast<double>(std::numeric_limits<Stored>::max()), -1.0)
             : value;
}

struct Layout {
  int view;
  std::size_t offset;
  int componentType;
  bool normalized;
  std::size_t components;
};

std::vector<double> readElements(const tinygltf::Model& model, const Layout& layout, std::size_t count,
                                 std::size_t width) {
  constexpr std::array readers{component<std::int8_t>,   component<std::uint8_t>, component<std::int16_t>,
                               component<std::uint16_t>, component<std::int32_t>, component<std::uint32_t>,
                               component<float>};
  const auto type = static_cast<std::size_t>(layout.componentType) - TINYGLTF_COMPONENT_TYPE_BYTE;
  if (type >= readers.size()) throw InputError("it has an unknown component type");
  const std::uint64_t size = std::min<std::size_t>(1U << type / 2, 4);
  const std::string_view bytes = viewBytes(model, layout.view);
  const std::uint64_t stride =
      std::max<std::uint64_t>(itemAt(model.bufferViews, layout.view, "").byteStride, size * layout.components);
  if (count > 0 &&
      (layout.offset > bytes.size() || (count - 1) * stride + size * layout.components > bytes.size() - layout.offset))
    throw InputError("it reaches past its buffer view");
  std::vector<double> values;
  values.reserve(count * width);
  for (std::size_t element = 0; element < count; ++element)
    for (std::size_t part = 0; part < width; ++part)
      values.push_back(readers[type](bytes.data() + layout.offset + element * stride + part * size, layout.normalized));
  return values;
}

std::vector<double> readWhole(const tinygltf::Model& model, const tinygltf::Accessor& accessor, std::size_t width) {
  const auto components = static_cast<std::size_t>(
      std::max(tinygltf::GetNumComponentsInType(static_cast<std::uint32_t>(accessor.type)), 0));
  if (components < width) throw InputError("it has too few components");
  const auto& sparse = accessor.sparse;
  const auto changed = static_cast<std::size_t>(sparse.isSparse ? sparse.count : 0);
  if (accessor.count > mostElements || changed > accessor.count) throw InputError("it has too many elements");
  Layout layout{accessor.bufferView, accessor.byteOffset, accessor.componentType, accessor.normalized, components};
  std::vector<double> values = layout.view < 0 ? std::vector<double>(accessor.count * width)
                                               : readElements(model, layout, accessor.count, width);
  if (changed == 0) return values;
  const auto places = readElements(
      model, {sparse.indices.bufferView, sparse.indices.byteOffset, sparse.indices.componentType, false, 1}, changed,
      1);
  layout.view = sparse.values.bufferView;
  layout.offset = sparse.values.byteOffset;
  const auto replacements = readElements(model, layout, changed, width);
  for (std::size_t change = 0; change < changed; ++change) {
    if (!(places[change] >= 0 && places[change] < static_cast<double>(accessor.count)))
      throw InputError("a sparse index is out of range");
    std::copy_n(&replacements[change * width], width, &values[static_cast<std::size_t>(places[change]) * width]);
  }
  return values;
}

} // namespace

tinygltf::Model loadModel(const std::string& path, const ReadFile& readFile) {
  const std::string bytes = readFile(path);
  if (bytes.starts_with("version https://git-lfs"))
    throw InputError("this is a Git LFS pointer, not the mesh. Fetch the file itself");
  const auto [text, binary] = chunksOf(bytes);
  Json json = parseJson(text);
  const Field version = Field(json, "").require("asset").require("version");
  if (!version.text(20).starts_with('2')) version.failExpecting("glTF 2");
  checkExtensions(Field(json, ""));
  checkTransforms(Field(json, ""));
  makeWholeNumbersIntegers(json);
  NamedFiles files;
  serveBuffers(json, binary, path, readFile, files);
  const Json images = json.value("images", Json::array());
  for (const char* unused : {"images", "animations", "skins", "cameras"}) json.erase(unused);

  tinygltf::TinyGLTF loader;
  loader.SetFsCallbacks(files.callbacks());
  tinygltf::Model model;
  std::string error;
  std::string warning;
  const std::string plain = compactJson(json);
  if (!loader.LoadASCIIFromString(&model, &error, &warning, plain.data(), static_cast<unsigned>(plain.size()), ""))
    throw InputError("this is not valid glTF: " + onOneLine(trim(error)));
  loadImages(images, model, path, readFile);
  return model;
}

std::vector<double> readAccessor(const tinygltf::Model& model, int index, std::size_t width) {
  const tinygltf::Accessor& accessor = itemAt(model.accessors, index, "accessor");
  return within("accessor " + std::to_string(index), [&] { return readWhole(model, accessor, width); });
}

} // namespace snapyard::gltf
