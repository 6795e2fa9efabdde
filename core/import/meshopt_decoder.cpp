#include "core/import/decompression.hpp"

#include <meshoptimizer.h>

namespace snapyard {
namespace {

std::optional<Field> meshoptIn(const Field& object) {
  const std::optional<Field> extension = gltf::extensionOf(object, "EXT_meshopt_compression");
  return extension ? extension : gltf::extensionOf(object, "KHR_meshopt_compression");
}

/// The library asserts on sizes that its formats do not allow, so those are refused first.
std::string decodeView(const Field& packing, std::string_view packed, std::size_t mostBytes) {
  enum Mode : std::uint8_t { Attributes, Triangles, Indices };
  enum Filter : std::uint8_t { None, Octahedral, Quaternion, Exponential };
  const std::size_t count = gltf::sizeOf(packing, "count");
  const auto stride = static_cast<std::size_t>(packing.require("byteStride").integer(2, 256));
  const std::size_t mode = packing.require("mode").choice({"ATTRIBUTES", "TRIANGLES", "INDICES"});
  const std::optional<Field> named = packing.find("filter");
  const std::size_t filter = named ? named->choice({"NONE", "OCTAHEDRAL", "QUATERNION", "EXPONENTIAL"}) : 0;
  const bool fits =
      mode == Attributes
          ? stride % 4 == 0 && (filter != Octahedral || stride <= 8) && (filter != Quaternion || stride == 8)
          : filter == None && (stride == 2 || stride == 4) && (mode == Indices || count % 3 == 0);
  if (!fits) packing.fail("its stride, count and filter do not go with its mode");
  if (count > mostBytes / stride) packing.fail("the file unpacks to more than 256 MB");
  if (mode == Attributes && packed.starts_with('\xa1'))
    packing.fail("it has version 1 of meshopt's vertex format. Compress it as EXT_meshopt_compression");

  std::vector<std::uint32_t> words((count * stride + 3) / 4 + 1);
  using Decode = int (*)(void*, std::size_t, std::size_t, const unsigned char*, std::size_t);
  const Decode decode =
      std::array<Decode, 3>{meshopt_decodeVertexBuffer, meshopt_decodeIndexBuffer, meshopt_decodeIndexSequence}[mode];
  if (decode(words.data(), count, stride, reinterpret_cast<const unsigned char*>(packed.data()), packed.size()) != 0)
    packing.fail("its compressed data is damaged");
  if (filter == Octahedral) meshopt_decodeFilterOct(words.data(), count, stride);
  if (filter == Quaternion) meshopt_decodeFilterQuat(words.data(), count, stride);
  if (filter == Exponential) meshopt_decodeFilterExp(words.data(), count, stride);
  return {reinterpret_cast<const char*>(words.data()), count * stride};
}

} // namespace

bool isFallback(const Field& buffer) {
  const std::optional<Field> extension = meshoptIn(buffer);
  const std::optional<Field> fallback = extension ? extension->find("fallback") : std::nullopt;
  return fallback && fallback->flag();
}

void decodeMeshopt(gltf::Document& document) {
  std::size_t room = gltf::mostBytes;
  for (std::size_t index = 0; index < document.count("bufferViews"); ++index) {
    const std::optional<Field> packing = meshoptIn(document.item("bufferViews", index));
    if (!packing) continue;
    const std::string& bytes =
        document.storage.emplace_back(decodeView(*packing, document.bytesOfRange(*packing), room));
    room -= bytes.size();
    Json& view = document.json["bufferViews"][index];
    view.erase("extensions");
    view["buffer"] = document.buffers.size();
    view["byteOffset"] = 0;
    view["byteLength"] = bytes.size();
    document.buffers.emplace_back(bytes);
  }
}

} // namespace snapyard
