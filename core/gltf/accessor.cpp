#include "core/gltf/accessor.hpp"

#include <algorithm>
#include <cstring>

namespace snapyard::gltf {
namespace {

template <typename Stored> double componentAt(const char* bytes, std::size_t part, bool normalized) {
  Stored value{};
  std::memcpy(&value, bytes + part * sizeof value, sizeof value);
  return normalized && std::is_integral_v<Stored>
             ? std::max(value / static_cast<double>(std::numeric_limits<Stored>::max()), -1.0)
             : value;
}

std::size_t numberOfType(Component component) {
  return static_cast<std::size_t>(component) - static_cast<std::size_t>(Component::Int8);
}

Component componentOf(const Field& object) {
  return static_cast<Component>(object.require("componentType").integer(5120, 5126));
}

/// Points it at the `bufferView` and `byteOffset` of `place`.
void locate(Accessor& accessor, const Document& document, const Field& place) {
  const Field view = place.require("bufferView");
  const std::string_view bytes = document.bytesOfView(view);
  const std::size_t offset = sizeOf(place, "byteOffset");
  accessor.stride = std::max(sizeOf(document.item("bufferViews", view), "byteStride"), accessor.elementSize());
  const std::uint64_t length =
      accessor.count == 0 ? 0 : std::uint64_t{accessor.count - 1} * accessor.stride + accessor.elementSize();
  if (offset + length > bytes.size()) place.fail("it reaches past its buffer view");
  accessor.bytes = bytes.substr(offset);
}

void applySparse(const Document& document, const Field& sparse, const Accessor& whole, std::string& elements) {
  const std::size_t changed = sizeOf(sparse, "count");
  if (changed > whole.count) sparse.fail("it has too many elements");
  Accessor places{componentOf(sparse.require("indices")), 1, changed};
  locate(places, document, sparse.require("indices"));
  Accessor values{whole.component, whole.width, changed};
  locate(values, document, sparse.require("values"));
  const std::size_t size = whole.elementSize();
  for (std::size_t change = 0; change < changed; ++change) {
    const double place = places.at(change);
    if (!(place >= 0 && place < static_cast<double>(whole.count))) sparse.fail("an index is out of range");
    elements.replace(static_cast<std::size_t>(place) * size, size, values.bytes.substr(change * values.stride, size));
  }
}

} // namespace

std::size_t Accessor::elementSize() const {
  return std::min<std::size_t>(1U << numberOfType(component) / 2, 4) * width;
}

double Accessor::at(std::size_t element, std::size_t part) const {
  static constexpr std::array readers{componentAt<std::int8_t>,   componentAt<std::uint8_t>, componentAt<std::int16_t>,
                                      componentAt<std::uint16_t>, componentAt<std::int32_t>, componentAt<std::uint32_t>,
                                      componentAt<float>};
  return readers[numberOfType(component)](bytes.data() + element * stride, part, normalized);
}

glm::dvec4 Accessor::vectorAt(std::size_t element) const {
  glm::dvec4 vector(0, 0, 0, 1);
  for (std::size_t part = 0; part < std::min<std::size_t>(width, 4); ++part)
    vector[static_cast<int>(part)] = at(element, part);
  return vector;
}

std::string Accessor::packed(std::size_t newStride) const {
  std::string elements(count * newStride, '\0');
  const std::size_t size = elementSize();
  for (std::size_t element = 0; element < count; ++element)
    std::memcpy(&elements[element * newStride], bytes.data() + element * stride, size);
  return elements;
}

void Accessor::hold(std::string elements) {
  storage = std::make_shared<const std::string>(std::move(elements));
  bytes = *storage;
  stride = elementSize();
}

Accessor describeAccessor(const Field& accessor) {
  constexpr std::array<std::size_t, 7> widths{1, 2, 3, 4, 4, 9, 16};
  const std::size_t type = accessor.require("type").choice({"SCALAR", "VEC2", "VEC3", "VEC4", "MAT2", "MAT3", "MAT4"});
  const std::optional<Field> normalized = accessor.find("normalized");
  Accessor described{componentOf(accessor), widths[type], sizeOf(accessor, "count"), normalized && normalized->flag()};
  if (described.count > Accessor::mostElements || described.count * described.elementSize() > mostBytes)
    accessor.fail("it has too many elements");
  return described;
}

Accessor readAccessor(const Document& document, const Field& reference, std::size_t leastWidth) {
  const Field field = document.item("accessors", reference);
  Accessor accessor = describeAccessor(field);
  if (accessor.width < leastWidth) field.fail("it has too few components");
  const bool isStored = field.find("bufferView").has_value();
  if (isStored) locate(accessor, document, field);
  const std::optional<Field> sparse = field.find("sparse");
  if (isStored && !sparse) return accessor;
  std::string elements =
      isStored ? accessor.packed(accessor.elementSize()) : std::string(accessor.count * accessor.elementSize(), '\0');
  if (sparse) applySparse(document, *sparse, accessor, elements);
  accessor.hold(std::move(elements));
  return accessor;
}

} // namespace snapyard::gltf
