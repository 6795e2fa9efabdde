#pragma once

#include <cstdint>
#include <glm/vec3.hpp>
#include <string>

namespace snapyard {

struct Sampler {
  enum class Wrap : std::uint8_t { Repeat, Clamp, Mirror };

  Wrap wrapU = Wrap::Repeat;
  Wrap wrapV = Wrap::Repeat;
  /// Pixels keep their edges when they are magnified.
  bool nearest = false;

  auto operator<=>(const Sampler&) const = default;
};

/// A picture of a material, read at the mesh's texture coordinates.
struct TextureMap {
  /// Counts from 1 in the mesh's textures; 0 is none.
  std::uint32_t texture = 0;
  Sampler sampler;

  bool operator==(const TextureMap&) const = default;
};

/// glTF's metallic-roughness model, but for the base colour and its texture, which each triangle holds.
struct Material {
  enum class Alpha : std::uint8_t { Opaque, Mask, Blend };
  /// What an engine collides with: these faces, or a proxy that the artist made for them. A proxy is not drawn.
  enum class Collision : std::uint8_t { Faces, ByProxy, Proxy };

  std::string name;
  /// For the base colour's texture.
  Sampler sampler;
  Alpha alpha = Alpha::Opaque;
  /// It multiplies the alpha of the texture and of the vertices. A mask keeps what reaches the cutoff.
  float opacity = 1;
  float cutoff = 0.5F;
  bool doubleSided = false;
  bool unlit = false;
  float metalness = 0;
  float roughness = 1;
  /// Its green multiplies the roughness, and its blue the metalness.
  TextureMap metalRoughMap;
  /// Linear light, which may pass 1. Its map is sRGB.
  glm::vec3 emission{0};
  TextureMap emissionMap;
  /// In tangent space, with green towards the picture's top.
  TextureMap normalMap;
  float normalScale = 1;
  Collision collision = Collision::Faces;

  bool operator==(const Material&) const = default;
};

} // namespace snapyard
