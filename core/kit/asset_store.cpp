#include "core/kit/asset_store.hpp"

#include "core/base/encoding.hpp"
#include "core/base/error.hpp"
#include "core/base/json.hpp"
#include "core/gltf/source.hpp"
#include "core/kit/mesh_asset.hpp"

#include <set>

namespace snapyard {
namespace {

template <typename Table, typename Make> void readTable(const std::optional<Field>& field, Table& table, Make make) {
  for (const std::string& hash : field ? field->fieldNames() : Names()) {
    const Field entry = field->require(hash);
    const auto bytes = fromBase64(entry.text(std::string::npos));
    if (!bytes) entry.fail("this is not URL-safe base64");
    const auto asset = within(entry.path(), [&] { return make(*bytes); });
    if (asset->hash != hash) entry.fail("this is damaged: its content does not match its name");
    table.emplace(hash, asset);
  }
}

} // namespace

Names AssetStore::add(const Kit& kit) {
  std::set<std::string> textures;
  std::set<std::string> meshes;
  for (const Piece& piece : kit.pieces) {
    for (const Shape& shape : piece.shapes) {
      if (!shape.asset) continue;
      meshes.insert(meshes_.emplace(shape.asset->hash, shape.asset).first->first);
      for (const auto& texture : picturesOf(*shape.asset))
        textures.insert(textures_.emplace(texture->hash, texture).first->first);
    }
  }
  Names hashes(textures.begin(), textures.end());
  hashes.insert(hashes.end(), meshes.begin(), meshes.end());
  return hashes;
}

void AssetStore::read(const Field& object) {
  readTable(object.find("textures"), textures_, makeTexture);
  const FindTexture findTexture = [&](const std::string& hash) {
    const auto found = textures_.find(hash);
    return found != textures_.end() ? found->second : throw InputError("its texture " + inQuotes(hash) + " is missing");
  };
  const auto mostInOne = static_cast<std::size_t>(std::min<std::uint64_t>(mostTriangles_, MeshAsset::mostTriangles));
  std::uint64_t derived = 0;
  readTable(object.find("meshes"), meshes_, [&](const std::string& bytes) {
    auto asset = unpackMesh(bytes, findTexture, mostInOne);
    if (asset->source && (derived += trianglesOf(Shape{.type = ShapeType::Mesh, .asset = asset})) > mostTriangles_)
      throw InputError("the meshes come to over " + std::to_string(mostTriangles_) + " triangles");
    return asset;
  });
}

void AssetStore::write(const Names& hashes, Json& object) const {
  for (const std::string& hash : hashes) {
    if (const auto mesh = findMesh(hash)) {
      object["meshes"][hash] = toBase64(packMesh(*mesh));
    } else {
      object["textures"][hash] = toBase64(textures_.at(hash)->bytes);
    }
  }
}

std::size_t AssetStore::sizeOf(const std::string& hash) const {
  const auto asset = findMesh(hash);
  if (!asset) return textures_.at(hash)->bytes.size();
  if (asset->source) return asset->source->json.size() + asset->source->binary.size();
  return asset->mesh.positions.size() * sizeof(glm::vec3) + asset->mesh.triangles.size() * sizeof(Mesh::Triangle);
}

std::shared_ptr<const MeshAsset> AssetStore::findMesh(const std::string& hash) const {
  const auto found = meshes_.find(hash);
  return found != meshes_.end() ? found->second : nullptr;
}

} // namespace snapyard
