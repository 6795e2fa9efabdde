#pragma once

#include "core/base/field.hpp"
#include "core/base/json.hpp"
#include "core/gltf/source.hpp"

#include <deque>

// glTF is worked on as JSON, so that what Snapyard does not know of passes through unchanged. Nothing in a document
// is trusted: every reader throws InputError, with the path of the field.
namespace snapyard::gltf {

inline constexpr std::size_t mostItems = 1'000'000;
inline constexpr std::size_t mostBytes = 256U << 20U;

struct Document {
  Document() = default;
  /// The source must outlive it.
  explicit Document(const Source& source);
  Document(const Document&) = delete;
  Document& operator=(const Document&) = delete;
  ~Document() = default;

  Json json;
  std::vector<std::string_view> buffers;
  /// Null for one that could not be had.
  std::vector<std::shared_ptr<const Texture>> images;
  /// What `buffers` look into, where nothing else holds it.
  std::deque<std::string> storage;

  Field root() const { return {json, ""}; }
  /// `list` is "nodes", "meshes" and so on, or "lights" or "variants" of their extensions.
  std::size_t count(const std::string& list) const;
  Field item(const std::string& list, std::size_t index) const;
  /// The number that a field holds, which must name an item of the list.
  std::size_t indexIn(const std::string& list, const Field& reference) const;
  Field item(const std::string& list, const Field& reference) const { return item(list, indexIn(list, reference)); }
  std::string_view bytesOfView(const Field& reference) const;
  /// The `byteLength` bytes at the `byteOffset` of an object's `buffer`.
  std::string_view bytesOfRange(const Field& range) const;
};

/// The extension that holds a list, or nothing for a list of glTF's own.
std::string extensionHolding(const std::string& list);

/// None if the object has no such list.
std::vector<Field> itemsOf(const Field& object, const std::string& list);
std::optional<Field> extensionOf(const Field& object, const std::string& name);
double numberOf(const Field& object, const std::string& name, double otherwise);
/// An offset or a count.
std::size_t sizeOf(const Field& object, const std::string& name);
/// As many numbers as `otherwise` has.
std::vector<double> numbersOf(const Field& object, const std::string& name, std::vector<double> otherwise);
std::string nameOf(const Field& object);

} // namespace snapyard::gltf
