#pragma once

#include "core/base/field.hpp"
#include "core/kit/kit_size.hpp"

#include <map>

namespace snapyard {

/// Meshes and textures by the hash of their content. With a store at each end, a kit can travel without them.
class AssetStore {
public:
  AssetStore() = default;
  /// A few stored bytes can stand for many triangles. No `read` derives more than these.
  explicit AssetStore(std::uint64_t mostTriangles) : mostTriangles_(mostTriangles) {}

  /// Adds what the kit uses, and gives the hashes of all of it, textures first.
  Names add(const Kit& kit);
  /// Adds the `textures` and `meshes` fields of an object, where it has them. Throws InputError.
  void read(const Field& object);
  /// Writes those fields, with the entries that are named.
  void write(const Names& hashes, Json& object) const;

  /// Roughly, in bytes.
  std::size_t sizeOf(const std::string& hash) const;
  /// Null if there is none of that name.
  std::shared_ptr<const MeshAsset> findMesh(const std::string& hash) const;

private:
  std::uint64_t mostTriangles_ = mostKitTriangles;
  std::map<std::string, std::shared_ptr<const Texture>> textures_;
  std::map<std::string, std::shared_ptr<const MeshAsset>> meshes_;
};

} // namespace snapyard
