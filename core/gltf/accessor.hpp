#pragma once

#include "core/gltf/document.hpp"

#include <glm/vec4.hpp>

namespace snapyard::gltf {

enum class Component : std::uint16_t { Int8 = 5120, Uint8, Int16, Uint16, Int32, Uint32, Float };

/// A list of numbers, vectors or matrices in a buffer.
struct Accessor {
  static constexpr std::size_t mostElements = 6'000'000;

  Component component = Component::Float;
  /// The components of an element: 3 for VEC3, 16 for MAT4.
  std::size_t width = 1;
  std::size_t count = 0;
  bool normalized = false;
  std::string_view bytes;
  std::size_t stride = 0;
  /// What `bytes` looks into, if that is not a document's buffer.
  std::shared_ptr<const std::string> storage;

  /// Copies the items, each of which is `width` components.
  template <typename Item> static Accessor of(const std::vector<Item>& items, Component component, std::size_t width) {
    Accessor accessor{component, width};
    if (width > 0) accessor.count = items.size() * sizeof(Item) / accessor.elementSize();
    accessor.hold({reinterpret_cast<const char*>(items.data()), items.size() * sizeof(Item)});
    return accessor;
  }

  std::size_t elementSize() const;
  double at(std::size_t element, std::size_t part = 0) const;
  /// What it lacks is 0, but the fourth component 1.
  glm::dvec4 vectorAt(std::size_t element) const;
  /// The elements, each at a multiple of `newStride`.
  std::string packed(std::size_t newStride) const;
  /// Takes tightly packed elements.
  void hold(std::string elements);
};

/// Only its type and count.
Accessor describeAccessor(const Field& accessor);
/// With any sparse values applied. It has at least `leastWidth` components.
Accessor readAccessor(const Document& document, const Field& reference, std::size_t leastWidth = 1);

} // namespace snapyard::gltf
