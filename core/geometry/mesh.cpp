#include "core/geometry/mesh.hpp"

#include "core/geometry/image.hpp"

#include <algorithm>

namespace snapyard {

const Material& Mesh::materialOf(const Triangle& triangle) const {
  static const Material plain;
  return triangle.material == 0 ? plain : materials[triangle.material - 1];
}

Rgb Mesh::colorAt(const Triangle& triangle, std::size_t corner) const {
  const Vec3 own = colors.empty() ? Vec3(1) : Vec3(colors[triangle.corners[corner]]);
  return own == Vec3(1) ? triangle.color : fromLinear(toLinear(triangle.color) * own);
}

Rgb Mesh::colorOf(const Triangle& triangle) const {
  if (colors.empty()) return triangle.color;
  const auto [a, b, c] = triangle.corners;
  return fromLinear(toLinear(triangle.color) * Vec3(colors[a] + colors[b] + colors[c]) / 3.0);
}

Bounds Mesh::bounds() const {
  Bounds all;
  for (const Triangle& triangle : triangles)
    for (const Vec3& corner : cornersOf(triangle)) all.include(corner);
  return all;
}

Vec3 Mesh::normalOf(const Triangle& triangle) const {
  const auto [a, b, c] = cornersOf(triangle);
  const Vec3 across = glm::cross(b - a, c - a);
  return glm::dot(across, across) > 0 ? glm::normalize(across) : Vec3(0, 1, 0);
}

Vec3 Mesh::normalAt(const Triangle& triangle, std::size_t corner) const {
  const Vec3 own = normals.empty() ? Vec3(0) : Vec3(normals[triangle.corners[corner]]);
  const double length = glm::length(own);
  return length > 0 && std::isfinite(length) ? own / length : normalOf(triangle);
}

std::uint32_t Mesh::numberFor(const std::shared_ptr<const Texture>& texture) {
  if (!texture) return 0;
  auto found =
      std::find_if(textures.begin(), textures.end(), [&](const auto& own) { return own->hash == texture->hash; });
  if (found == textures.end()) found = textures.insert(found, texture);
  return static_cast<std::uint32_t>(found - textures.begin()) + 1;
}

void Mesh::addFace(const std::vector<Vec3>& corners, Rgb color) {
  const auto first = static_cast<std::uint32_t>(positions.size());
  positions.insert(positions.end(), corners.begin(), corners.end());
  for (std::uint32_t i = 1; i + 1 < corners.size(); ++i) {
    const Vec3 normal = glm::cross(corners[i] - corners[0], corners[i + 1] - corners[0]);
    if (glm::dot(normal, normal) > 1e-20) triangles.push_back({{first, first + i, first + i + 1}, color});
  }
}

void Mesh::append(const Mesh& other, const Transform& transform) {
  const auto first = static_cast<std::uint32_t>(positions.size());
  for (const glm::vec3& position : other.positions) positions.emplace_back(transform(position));
  if (!other.normals.empty()) normals.resize(first);
  for (const glm::vec3& normal : other.normals) normals.emplace_back(transform.turn(normal));
  if (!normals.empty()) normals.resize(positions.size());
  if (!other.uvs.empty()) uvs.resize(first);
  uvs.insert(uvs.end(), other.uvs.begin(), other.uvs.end());
  if (!uvs.empty()) uvs.resize(positions.size());
  std::vector<std::uint32_t> numbers{0};
  for (const auto& texture : other.textures) numbers.push_back(numberFor(texture));
  if (!other.colors.empty()) colors.resize(first, glm::vec4(1));
  colors.insert(colors.end(), other.colors.begin(), other.colors.end());
  if (!colors.empty()) colors.resize(positions.size(), glm::vec4(1));
  // Copies of one mesh follow each other, so only the last few materials are worth searching.
  const auto searched = static_cast<std::ptrdiff_t>(std::min<std::size_t>(materials.size(), 64));
  const auto earlier = static_cast<std::ptrdiff_t>(materials.size());
  std::vector<std::uint32_t> materialNumbers{0};
  for (Material material : other.materials) {
    for (TextureMap* map : {&material.metalRoughMap, &material.emissionMap, &material.normalMap})
      map->texture = numbers[map->texture];
    auto found = std::find(materials.begin() + earlier - searched, materials.begin() + earlier, material);
    if (found == materials.begin() + earlier) found = materials.insert(materials.end(), std::move(material));
    materialNumbers.push_back(static_cast<std::uint32_t>(found - materials.begin()) + 1);
  }
  for (Triangle triangle : other.triangles) {
    triangle.material = materialNumbers[triangle.material];
    triangle.texture = numbers[triangle.texture];
    for (std::uint32_t& corner : triangle.corners) corner += first;
    triangles.push_back(triangle);
  }
}

Mesh drawnPartOf(Mesh mesh) {
  std::erase_if(mesh.triangles, [&](const Mesh::Triangle& triangle) {
    return mesh.materialOf(triangle).collision == Material::Collision::Proxy;
  });
  return mesh;
}

// Möller and Trumbore, 1997.
std::optional<double> intersect(const Ray& ray, const std::array<Vec3, 3>& triangle) {
  const Vec3 first = triangle[1] - triangle[0];
  const Vec3 second = triangle[2] - triangle[0];
  const Vec3 across = glm::cross(ray.direction, second);
  const double determinant = glm::dot(first, across);
  if (std::abs(determinant) < 1e-14) return std::nullopt;
  const Vec3 offset = ray.origin - triangle[0];
  const Vec3 along = glm::cross(offset, first);
  const double u = glm::dot(offset, across) / determinant;
  const double v = glm::dot(ray.direction, along) / determinant;
  const double distance = glm::dot(second, along) / determinant;
  if (u < 0 || v < 0 || u + v > 1 || distance < 0) return std::nullopt;
  return distance;
}

std::optional<MeshHit> intersect(const Ray& ray, const Mesh& mesh) {
  std::optional<MeshHit> nearest;
  for (const Mesh::Triangle& triangle : mesh.triangles) {
    const auto distance = intersect(ray, mesh.cornersOf(triangle));
    if (distance && (!nearest || *distance < nearest->distance)) nearest = {*distance, mesh.normalOf(triangle)};
  }
  return nearest;
}

bool meets(const Ray& ray, const Bounds& bounds) {
  if (bounds.empty()) return false;
  const Vec3 toLow = (bounds.low - ray.origin) / ray.direction;
  const Vec3 toHigh = (bounds.high - ray.origin) / ray.direction;
  const Vec3 enter = glm::min(toLow, toHigh);
  const Vec3 leave = glm::max(toLow, toHigh);
  return !(std::max({enter.x, enter.y, enter.z, 0.0}) > std::min({leave.x, leave.y, leave.z}));
}

} // namespace snapyard
