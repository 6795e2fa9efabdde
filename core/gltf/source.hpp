#pragma once

#include "core/geometry/mesh.hpp"

namespace snapyard::gltf {

/// An imported file as it is kept: glTF 2.0 with one scene and one buffer, neither compressed nor sparse.
struct Source {
  std::string json;
  std::string binary;
  /// One for each of the JSON's images. They are held apart, so that meshes share them.
  std::vector<std::shared_ptr<const Texture>> images;
  /// Metres for each unit, and whether Z is up.
  double scale = 1;
  bool zUp = false;

  /// A point or a direction in our axes.
  Vec3 upright(const Vec3& vector) const { return zUp ? Vec3(vector.x, vector.z, -vector.y) : vector; }
};

} // namespace snapyard::gltf
