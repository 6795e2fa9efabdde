#pragma once

#include "core/import/reading.hpp"

#include <map>

namespace snapyard {

struct ObjMaterial {
  Vec3 color{1};
  /// All but its pictures.
  Material material;
  /// The pictures' names, and the MTL file that they are relative to.
  std::string texture;
  std::string emissionTexture;
  std::string normalTexture;
  std::string alphaTexture;
  std::string library;
  glm::vec2 uvScale{1};
  glm::vec2 uvOffset{0};
  /// Other pictures, for which glTF has no place.
  Names unusedTextures;
};

using ObjMaterials = std::map<std::string, ObjMaterial>;

/// Adds the materials of an `mtllib` line. A file that cannot be read gives a warning.
void readMaterials(Reading& reading, const std::string& names, ObjMaterials& materials);

} // namespace snapyard
