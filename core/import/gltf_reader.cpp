#include "core/base/bytes.hpp"
#include "core/base/encoding.hpp"
#include "core/import/decompression.hpp"
#include "core/import/reading.hpp"

namespace snapyard {
namespace {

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

std::string decodeDataUri(const std::string& uri) {
  std::string text = uri.substr(uri.find(',') + 1);
  std::erase(text, '=');
  for (char& letter : text) letter = letter == '+' ? '-' : letter == '/' ? '_' : letter;
  std::optional<std::string> bytes = fromBase64(text);
  return bytes ? std::move(*bytes) : throw InputError("its embedded data is not base64");
}

std::string uriOf(const Field& entry) {
  const std::optional<Field> field = entry.find("uri");
  const std::string uri = field ? field->text(std::string::npos) : "";
  return uri.starts_with("data:") ? uri : percentDecode(uri).value_or(uri);
}

void loadBuffers(Reading& reading, std::string_view binaryChunk, gltf::Document& document) {
  std::uint64_t loaded = 0;
  for (const Field& buffer : gltf::itemsOf(document.root(), "buffers")) {
    std::string_view& bytes = document.buffers.emplace_back();
    if (isFallback(buffer)) continue;
    const std::string uri = uriOf(buffer);
    const bool isFile = !uri.empty() && !uri.starts_with("data:");
    const std::string name = "the buffer " + (isFile ? inQuotes(uri) : std::to_string(document.buffers.size() - 1));
    const auto read = [&] { return isFile ? reading.readNamed(reading.path, uri) : decodeDataUri(uri); };
    bytes = uri.empty() ? binaryChunk : document.storage.emplace_back(within(name + " is missing", read));
    if (bytes.size() < gltf::sizeOf(buffer, "byteLength")) throw InputError(name + " is cut short");
    if ((loaded += bytes.size()) > gltf::mostBytes) throw InputError("its buffers come to more than 256 MB");
  }
}

void loadImages(Reading& reading, gltf::Document& document) {
  constexpr std::size_t mostImages = 4096;
  const std::optional<Field> images = document.root().find("images");
  for (const Field& image : images ? images->items(mostImages) : std::vector<Field>()) {
    const std::string uri = uriOf(image);
    const std::string name = gltf::nameOf(image).empty() ? image.path() : gltf::nameOf(image);
    const auto embedded = [&] {
      return uri.empty() ? std::string(document.bytesOfView(image.require("bufferView"))) : decodeDataUri(uri);
    };
    document.images.push_back(uri.empty() || uri.starts_with("data:") ? reading.pictureFrom(name, embedded)
                                                                      : reading.pictureNamed(reading.path, uri));
  }
}

} // namespace

void readGltf(Reading& reading, gltf::Document& document) {
  const std::string& bytes = document.storage.emplace_back(reading.readFile(reading.path));
  if (bytes.starts_with("version https://git-lfs"))
    throw InputError("this is a Git LFS pointer, not the mesh. Fetch the file itself");
  const auto [text, binaryChunk] = chunksOf(bytes);
  document.json = parseJson(text);
  const Field version = document.root().require("asset").require("version");
  if (!version.text(20).starts_with('2')) version.failExpecting("glTF 2");
  loadBuffers(reading, binaryChunk, document);
  decodeMeshopt(document);
  decodeDraco(document);
  loadImages(reading, document);
}

} // namespace snapyard
