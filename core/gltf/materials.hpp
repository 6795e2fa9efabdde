#pragma once

#include "core/gltf/document.hpp"

#include <glm/mat3x3.hpp>

namespace snapyard::gltf {

/// How a picture is laid on a mesh.
struct UvMapping {
  std::size_t set = 0;
  glm::dmat3 matrix{1};

  bool operator==(const UvMapping&) const = default;
};

/// What Snapyard draws of a glTF material.
struct Look {
  Material material;
  Rgb color = 0xffffff;
  std::uint32_t texture = 0;
  /// That of the first picture. A picture that is laid on in another way is exported but not drawn.
  std::optional<UvMapping> mapping;
};

/// `numberFor` gives the number in a mesh of one of the document's images, or 0 if that cannot be drawn.
Look readLook(const Document& document, const Field& material,
              const std::function<std::uint32_t(std::size_t image)>& numberFor);

} // namespace snapyard::gltf
