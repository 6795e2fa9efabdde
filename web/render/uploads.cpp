#include "web/render/uploads.hpp"

#include "core/base/error.hpp"
#include "web/view/mesh_vertices.hpp"
#include "web/view/stand_ins.hpp"

#include <algorithm>
#include <cstddef>

namespace snapyard::web {
namespace {

template <typename Item> void fill(const gl::Buffer& buffer, const std::vector<Item>& items) {
  glBindBuffer(GL_ARRAY_BUFFER, buffer.name());
  glBufferData(GL_ARRAY_BUFFER, static_cast<GLsizeiptr>(items.size() * sizeof(Item)), items.data(), GL_STATIC_DRAW);
}

} // namespace

GLuint Uploads::textureFor(const std::shared_ptr<const Texture>& texture) {
  constexpr std::uint32_t white = 0xffffffff;
  if (!white_) gl::fillTexture(white_.emplace(), {1, 1}, &white);
  if (!texture) return white_->name();
  const auto [entry, isNew] = textures_.try_emplace(texture);
  if (!isNew) return entry->second.name();
  try {
    const Image image = decodeImage(*texture);
    gl::fillTexture(entry->second, {image.width, image.height}, image.pixels.data());
    glGenerateMipmap(GL_TEXTURE_2D);
    // Kits keep many colours in one picture, and the smallest levels would blend them.
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MAX_LEVEL, 4);
  } catch (const InputError&) {
    gl::fillTexture(entry->second, {1, 1}, &white);
  }
  return entry->second.name();
}

const Uploads::Vertices& Uploads::verticesFor(const std::shared_ptr<const Mesh>& mesh) {
  const auto [entry, isNew] = meshes_.try_emplace(mesh);
  if (!isNew) return entry->second;
  Mesh sorted = *mesh;
  if (!mesh->materials.empty() || !mesh->textures.empty())
    std::stable_sort(sorted.triangles.begin(), sorted.triangles.end(), [](const auto& a, const auto& b) {
      return std::pair(a.material, a.texture) < std::pair(b.material, b.texture);
    });
  fill(entry->second.buffer, verticesOf(sorted));
  std::vector<Run>& runs = entry->second.runs;
  const auto numbered = [&](std::uint32_t texture) {
    return textureFor(texture != 0 ? mesh->textures[texture - 1] : nullptr);
  };
  for (std::size_t index = 0; index < sorted.triangles.size(); ++index) {
    const Mesh::Triangle& triangle = sorted.triangles[index];
    const Material& material = mesh->materialOf(triangle);
    const Mesh::Triangle* before = index > 0 ? &sorted.triangles[index - 1] : nullptr;
    if (before == nullptr || triangle.texture != before->texture ||
        (triangle.material != before->material && material != runs.back().material))
      runs.push_back({material,
                      {numbered(triangle.texture), numbered(material.emissionMap.texture),
                       numbered(material.metalRoughMap.texture), numbered(material.normalMap.texture)},
                      static_cast<GLint>(3 * index),
                      0});
    runs.back().count += 3;
  }
  return entry->second;
}

const std::list<Uploads::Draw>& Uploads::drawsOf(const std::shared_ptr<const Chunk>& chunk) {
  const auto [entry, isNew] = chunks_.try_emplace(chunk);
  if (!isNew) return entry->second;
  const std::vector<std::shared_ptr<const Mesh>> meshes = meshesToDraw(*chunk);
  for (std::size_t index = 0; index < meshes.size(); ++index) {
    const Batch& batch = chunk->batches[index];
    if (batch.instances.empty() || batch.mesh->triangles.empty()) continue;
    if (pool_.empty()) pool_.emplace_back();
    entry->second.splice(entry->second.end(), pool_, pool_.begin());
    Draw& draw = entry->second.back();
    draw.batch = &batch;
    draw.mesh = meshes[index];
    const Vertices& vertices = verticesFor(draw.mesh);
    draw.runs = vertices.runs;
    glBindVertexArray(draw.layout.name());
    glBindBuffer(GL_ARRAY_BUFFER, vertices.buffer.name());
    // The locations are those of instance.vert.
    gl::attribute<Vertex>(8, 2, GL_FLOAT, offsetof(Vertex, uv));
    gl::attribute<Vertex>(0, 3, GL_FLOAT, offsetof(Vertex, position));
    gl::attribute<Vertex>(1, 4, GL_BYTE, offsetof(Vertex, normal));
    gl::attribute<Vertex>(2, 4, GL_UNSIGNED_BYTE, offsetof(Vertex, color));
    gl::attribute<Vertex>(3, 4, GL_UNSIGNED_BYTE, offsetof(Vertex, edges));
    fill(draw.instances, batch.instances);
    gl::attribute<Instance>(4, 4, GL_FLOAT, offsetof(Instance, position), true);
    gl::attribute<Instance>(5, 3, GL_FLOAT, offsetof(Instance, scale), true);
    gl::attribute<Instance>(6, 4, GL_UNSIGNED_BYTE, offsetof(Instance, tint), true);
    gl::attribute<Instance>(7, 2, GL_FLOAT, offsetof(Instance, from), true);
  }
  return entry->second;
}

void Uploads::dropUnowned() {
  const auto unowned = [](const auto& entry) { return entry.first.expired(); };
  // Only what the last picture let go is kept, so the pool never holds a large map's buffers for long.
  pool_.clear();
  for (auto& [chunk, draws] : chunks_)
    if (chunk.expired()) pool_.splice(pool_.end(), draws);
  for (Draw& draw : pool_) draw.mesh.reset();
  std::erase_if(chunks_, unowned);
  std::erase_if(meshes_, unowned);
  std::erase_if(textures_, unowned);
}

} // namespace snapyard::web
