#pragma once

#include "core/import/source_scene.hpp"

#include <map>

namespace snapyard {

struct ObjMaterial {
  Vec3 color{1};
  /// The picture's name, and the MTL file that it is relative to.
  std::string texture;
  std::string library;
  glm::vec2 uvScale{1};
  glm::vec2 uvOffset{0};
};

using ObjMaterials = std::map<std::string, ObjMaterial>;

/// Adds the materials of an `mtllib` line in the OBJ file at `origin`. A file that cannot be read gives a warning.
void readMaterials(const std::string& origin, const std::string& names, const ReadFile& readFile,
                   ObjMaterials& materials, Names& warnings);

} // namespace snapyard
