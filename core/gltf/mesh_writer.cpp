#include "core/gltf/mesh_writer.hpp"

#include "core/geometry/image.hpp"

#include <algorithm>

namespace snapyard::gltf {
namespace {

using Triangles = std::span<const Mesh::Triangle>;

auto lookOf(const Mesh::Triangle& triangle) { return std::tuple(triangle.material, triangle.texture, triangle.color); }

Json textureInfo(Builder& builder, const Mesh& mesh, const TextureMap& map) {
  const std::shared_ptr<const Texture>& picture = mesh.textures[map.texture - 1];
  Json texture;
  texture["source"] = builder.addImage(picture);
  if (map.sampler != Sampler()) {
    constexpr std::array wraps{10497, 33071, 33648};
    Json sampler;
    sampler["wrapS"] = wraps[static_cast<std::size_t>(map.sampler.wrapU)];
    sampler["wrapT"] = wraps[static_cast<std::size_t>(map.sampler.wrapV)];
    if (map.sampler.nearest) sampler["magFilter"] = 9728;
    texture["sampler"] = builder.addOnce("samplers", std::move(sampler));
  }
  Json info;
  info["index"] = builder.addOnce("textures", std::move(texture));
  return info;
}

std::size_t addMaterial(Builder& builder, const Mesh& mesh, const Mesh::Triangle& triangle) {
  const Material& own = mesh.materialOf(triangle);
  const auto rounded = [](double value) { return jsonNumber(std::round(value * 1e6) / 1e6); };
  const auto listOf = [&](const Vec3& color) {
    return Json::array({rounded(color.r), rounded(color.g), rounded(color.b)});
  };
  const std::string picture = triangle.texture != 0 ? "-" + mesh.textures[triangle.texture - 1]->hash : "";
  Json surface;
  (surface["baseColorFactor"] = listOf(toLinear(triangle.color))).push_back(rounded(own.opacity));
  surface["metallicFactor"] = rounded(own.metalness);
  if (own.roughness != 1) surface["roughnessFactor"] = rounded(own.roughness);
  if (triangle.texture != 0) surface["baseColorTexture"] = textureInfo(builder, mesh, {triangle.texture, own.sampler});
  Json material;
  material["name"] = own.name.empty() ? rgbText(triangle.color).substr(1) + picture : own.name;
  material["pbrMetallicRoughness"] = std::move(surface);
  if (own.alpha != Material::Alpha::Opaque)
    material["alphaMode"] = own.alpha == Material::Alpha::Mask ? "MASK" : "BLEND";
  if (own.emission != glm::vec3(0)) material["emissiveFactor"] = listOf(glm::min(own.emission, 1.0F));
  if (own.emissionMap.texture != 0) material["emissiveTexture"] = textureInfo(builder, mesh, own.emissionMap);
  if (own.normalMap.texture != 0) material["normalTexture"] = textureInfo(builder, mesh, own.normalMap);
  return builder.addOnce("materials", std::move(material));
}

std::size_t addIndexes(Builder& builder, const std::vector<std::uint32_t>& indexes, std::size_t vertices) {
  if (vertices >= UINT16_MAX)
    return builder.addAccessor(Accessor::of(indexes, Component::Uint32, 1), Builder::Use::Indices);
  const std::vector<std::uint16_t> narrow(indexes.begin(), indexes.end());
  return builder.addAccessor(Accessor::of(narrow, Component::Uint16, 1), Builder::Use::Indices);
}

/// The triangles all have one look. A vertex is written once for each normal that it has.
Json primitiveOf(Builder& builder, const Mesh& mesh, Triangles triangles, bool withNormals) {
  const Material& material = mesh.materialOf(triangles.front());
  const bool isMapped = triangles.front().texture + material.emissionMap.texture + material.normalMap.texture != 0;
  Mesh part;
  std::vector<std::uint32_t> indexes;
  std::map<std::tuple<std::uint32_t, float, float, float>, std::uint32_t> vertices;
  for (const Mesh::Triangle& triangle : triangles) {
    for (std::size_t corner = 0; corner < 3; ++corner) {
      const std::uint32_t source = triangle.corners[corner];
      const glm::vec3 normal = withNormals ? mesh.normalAt(triangle, corner) : Vec3(0);
      const auto [entry, isNew] = vertices.try_emplace({source, normal.x, normal.y, normal.z}, vertices.size());
      indexes.push_back(entry->second);
      if (!isNew) continue;
      part.positions.push_back(mesh.positions[source]);
      if (withNormals) part.normals.push_back(normal);
      if (isMapped) part.uvs.push_back(mesh.uvs[source]);
      if (!mesh.colors.empty()) part.colors.push_back(mesh.colors[source]);
    }
  }
  Json primitive;
  const auto addAttribute = [&](const char* name, const auto& items, std::size_t width, Builder::Use use) {
    if (!items.empty())
      primitive["attributes"][name] = builder.addAccessor(Accessor::of(items, Component::Float, width), use);
  };
  addAttribute("POSITION", part.positions, 3, Builder::Use::Positions);
  addAttribute("NORMAL", part.normals, 3, Builder::Use::Attribute);
  addAttribute("TEXCOORD_0", part.uvs, 2, Builder::Use::Attribute);
  addAttribute("COLOR_0", part.colors, 4, Builder::Use::Attribute);
  primitive["indices"] = addIndexes(builder, indexes, vertices.size());
  primitive["material"] = addMaterial(builder, mesh, triangles.front());
  return primitive;
}

/// The stretches of triangles that have one look.
std::vector<Triangles> runsOf(Triangles triangles) {
  std::vector<Triangles> runs;
  for (std::size_t first = 0, end = 1; end <= triangles.size(); ++end) {
    if (end < triangles.size() && lookOf(triangles[end]) == lookOf(triangles[first])) continue;
    runs.push_back(triangles.subspan(first, end - first));
    first = end;
  }
  return runs;
}

std::vector<Mesh::Triangle> sortedByLook(Triangles triangles) {
  std::vector<Mesh::Triangle> sorted(triangles.begin(), triangles.end());
  std::stable_sort(sorted.begin(), sorted.end(), [](const auto& a, const auto& b) { return lookOf(a) < lookOf(b); });
  return sorted;
}

std::size_t addRuns(Builder& builder, const std::string& name, const Mesh& mesh, Triangles triangles,
                    bool withNormals) {
  Json entry;
  entry["name"] = name;
  for (const Triangles run : runsOf(triangles))
    entry["primitives"].push_back(primitiveOf(builder, mesh, run, withNormals));
  return builder.addOnce("meshes", std::move(entry));
}

} // namespace

std::size_t addMesh(Builder& builder, const std::string& name, const Mesh& mesh) {
  return addRuns(builder, name, mesh, sortedByLook(mesh.triangles), true);
}

std::size_t addTriangles(Builder& builder, const std::string& name, const Mesh& mesh, Triangles triangles) {
  /// A mesh in Godot has at most this many surfaces.
  constexpr std::size_t mostRuns = 256;
  if (runsOf(triangles).size() <= mostRuns) return addRuns(builder, name, mesh, triangles, !mesh.normals.empty());
  return addRuns(builder, name, mesh, sortedByLook(triangles), !mesh.normals.empty());
}

std::size_t addSurface(Builder& builder, const std::string& name, const Mesh& mesh) {
  std::vector<glm::vec3> positions;
  std::vector<std::uint32_t> indexes;
  std::map<std::array<float, 3>, std::uint32_t> vertices;
  for (const Mesh::Triangle& triangle : mesh.triangles) {
    for (const std::uint32_t corner : triangle.corners) {
      const glm::vec3& position = mesh.positions[corner];
      const auto [entry, isNew] = vertices.try_emplace({position.x, position.y, position.z}, positions.size());
      if (isNew) positions.push_back(position);
      indexes.push_back(entry->second);
    }
  }
  Json entry;
  entry["name"] = name;
  Json& primitive = entry["primitives"][0];
  primitive["attributes"]["POSITION"] =
      builder.addAccessor(Accessor::of(positions, Component::Float, 3), Builder::Use::Positions);
  primitive["indices"] = addIndexes(builder, indexes, positions.size());
  return builder.addOnce("meshes", std::move(entry));
}

} // namespace snapyard::gltf
