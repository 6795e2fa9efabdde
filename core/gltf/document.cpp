#include "core/gltf/document.hpp"

#include "core/base/error.hpp"

namespace snapyard::gltf {
namespace {

constexpr double largestNumber = 1e30;

std::optional<Field> listIn(const Field& root, const std::string& list) {
  const std::string extension = extensionHolding(list);
  const std::optional<Field> holder = extension.empty() ? root : extensionOf(root, extension);
  std::optional<Field> found = holder ? holder->find(list) : std::nullopt;
  if (found && (!found->isList() || found->json().size() > mostItems))
    found->failExpecting("a list of at most " + counted(mostItems, "item"));
  return found;
}

} // namespace

Document::Document(const Source& source) : json(parseJson(source.json)), buffers{source.binary}, images(source.images) {
  if (images.size() != count("images")) throw InputError("the mesh is damaged");
}

std::size_t Document::count(const std::string& list) const {
  const std::optional<Field> found = listIn(root(), list);
  return found ? found->json().size() : 0;
}

Field Document::item(const std::string& list, std::size_t index) const {
  return {listIn(root(), list).value().json().at(index), list + "[" + std::to_string(index) + "]"};
}

std::size_t Document::indexIn(const std::string& list, const Field& reference) const {
  const auto index = static_cast<std::size_t>(reference.integer(0, INT32_MAX));
  if (index >= count(list)) reference.fail(list + "[" + std::to_string(index) + "] is named but does not exist");
  return index;
}

std::string_view Document::bytesOfView(const Field& reference) const {
  return bytesOfRange(item("bufferViews", reference));
}

std::string_view Document::bytesOfRange(const Field& range) const {
  const auto buffer = static_cast<std::size_t>(range.require("buffer").integer(0, INT32_MAX));
  if (buffer >= buffers.size()) range.fail("its buffer does not exist");
  const std::size_t offset = sizeOf(range, "byteOffset");
  const std::size_t length = sizeOf(range, "byteLength");
  if (offset > buffers[buffer].size() || length > buffers[buffer].size() - offset)
    range.fail("it reaches past its buffer");
  return buffers[buffer].substr(offset, length);
}

std::string extensionHolding(const std::string& list) {
  if (list == "lights") return "KHR_lights_punctual";
  return list == "variants" ? "KHR_materials_variants" : "";
}

std::vector<Field> itemsOf(const Field& object, const std::string& list) {
  const std::optional<Field> found = object.find(list);
  return found ? found->items(mostItems) : std::vector<Field>();
}

std::optional<Field> extensionOf(const Field& object, const std::string& name) {
  const std::optional<Field> extensions = object.find("extensions");
  return extensions && extensions->isObject() ? extensions->find(name) : std::nullopt;
}

double numberOf(const Field& object, const std::string& name, double otherwise) {
  const std::optional<Field> found = object.find(name);
  return found ? found->number(-largestNumber, largestNumber) : otherwise;
}

std::size_t sizeOf(const Field& object, const std::string& name) {
  const std::optional<Field> found = object.find(name);
  return found ? static_cast<std::size_t>(found->integer(0, INT32_MAX)) : 0;
}

std::vector<double> numbersOf(const Field& object, const std::string& name, std::vector<double> otherwise) {
  const std::optional<Field> found = object.find(name);
  return found ? found->numbers(otherwise.size(), -largestNumber, largestNumber) : std::move(otherwise);
}

std::string nameOf(const Field& object) {
  const std::optional<Field> name = object.find("name");
  return name && name->isText() ? name->json().get<std::string>() : "";
}

} // namespace snapyard::gltf
