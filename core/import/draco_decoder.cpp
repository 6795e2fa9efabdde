#include "core/gltf/accessor.hpp"
#include "core/import/decompression.hpp"

#include <draco/compression/decode.h>

namespace snapyard {
namespace {

constexpr const char* dracoExtension = "KHR_draco_mesh_compression";

template <typename Number>
gltf::Accessor valuesAs(const draco::PointAttribute& attribute, const gltf::Accessor& wanted) {
  std::vector<Number> values(wanted.count * wanted.width);
  for (std::uint32_t point = 0; point < wanted.count; ++point)
    attribute.ConvertValue(attribute.mapped_index(draco::PointIndex(point)), static_cast<std::int8_t>(wanted.width),
                           &values[point * wanted.width]);
  return gltf::Accessor::of(values, wanted.component, wanted.width);
}

class DracoDecoder {
public:
  explicit DracoDecoder(gltf::Document& document) : document_(document) {}

  /// Gives the primitive with new accessors, because primitives may share those that only describe their data.
  Json decode(const Field& primitive, const Field& packing) {
    const std::string_view bytes = document_.bytesOfView(packing.require("bufferView"));
    draco::DecoderBuffer buffer;
    buffer.Init(bytes.data(), bytes.size());
    draco::Mesh mesh;
    if (const draco::Status status = draco::Decoder().DecodeBufferToGeometry(&buffer, &mesh); !status.ok())
      packing.fail("its Draco data cannot be read: " + status.error_msg_string());
    if (mesh.num_points() > gltf::Accessor::mostElements || mesh.num_faces() > gltf::Accessor::mostElements / 3)
      packing.fail("it has too many elements");

    Json plain = primitive.json();
    plain["extensions"].erase(dracoExtension);
    plain.erase("mode");
    std::vector<std::uint32_t> corners;
    for (draco::FaceIndex face(0); face < mesh.num_faces(); ++face)
      for (const draco::PointIndex& corner : mesh.face(face)) corners.push_back(corner.value());
    Json indices;
    indices["componentType"] = static_cast<int>(gltf::Component::Uint32);
    indices["type"] = "SCALAR";
    plain["indices"] = store(gltf::Accessor::of(corners, gltf::Component::Uint32, 1), indices, packing);

    const Field ids = packing.require("attributes");
    for (const std::string& name : ids.fieldNames()) {
      const std::optional<Field> reference = primitive.require("attributes").find(name);
      if (!reference) continue;
      const Field accessor = document_.item("accessors", *reference);
      const auto* attribute = mesh.GetAttributeByUniqueId(static_cast<std::uint32_t>(gltf::sizeOf(ids, name)));
      if (attribute == nullptr) ids.require(name).fail("the Draco data has no such attribute");
      gltf::Accessor wanted = gltf::describeAccessor(accessor);
      wanted.count = mesh.num_points();
      constexpr std::array readers{valuesAs<std::int8_t>,   valuesAs<std::uint8_t>, valuesAs<std::int16_t>,
                                   valuesAs<std::uint16_t>, valuesAs<std::int32_t>, valuesAs<std::uint32_t>,
                                   valuesAs<float>};
      const auto type = static_cast<std::size_t>(wanted.component) - static_cast<std::size_t>(gltf::Component::Int8);
      plain["attributes"][name] = store(readers[type](*attribute, wanted), accessor.json(), packing);
    }
    return plain;
  }

private:
  /// Gives the index of the accessor, which is added.
  std::size_t store(const gltf::Accessor& data, Json accessor, const Field& packing) {
    if ((unpacked_ += data.bytes.size()) > gltf::mostBytes) packing.fail("the file unpacks to more than 256 MB");
    Json view;
    view["buffer"] = document_.buffers.size();
    view["byteLength"] = document_.buffers.emplace_back(document_.storage.emplace_back(data.bytes)).size();
    accessor["bufferView"] = document_.count("bufferViews");
    accessor["byteOffset"] = 0;
    accessor["count"] = data.count;
    document_.json["bufferViews"].push_back(std::move(view));
    document_.json["accessors"].push_back(std::move(accessor));
    return document_.count("accessors") - 1;
  }

  gltf::Document& document_;
  std::uint64_t unpacked_ = 0;
};

} // namespace

void decodeDraco(gltf::Document& document) {
  // With no accessors there is nothing to decode into, and the lists that grow below are all there.
  if (document.count("accessors") == 0) return;
  DracoDecoder decoder(document);
  for (std::size_t mesh = 0; mesh < document.count("meshes"); ++mesh) {
    const std::vector<Field> primitives = gltf::itemsOf(document.item("meshes", mesh), "primitives");
    for (std::size_t index = 0; index < primitives.size(); ++index)
      if (const std::optional<Field> packing = gltf::extensionOf(primitives[index], dracoExtension))
        document.json["meshes"][mesh]["primitives"][index] = decoder.decode(primitives[index], *packing);
  }
}

} // namespace snapyard
