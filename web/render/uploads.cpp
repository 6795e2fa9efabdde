#include "web/render/uploads.hpp"

#include "web/view/mesh_vertices.hpp"

#include <cstddef>

namespace snapyard::web {
namespace {

template <typename Item> void fill(const gl::Buffer& buffer, const std::vector<Item>& items) {
  glBindBuffer(GL_ARRAY_BUFFER, buffer.name());
  glBufferData(GL_ARRAY_BUFFER, static_cast<GLsizeiptr>(items.size() * sizeof(Item)), items.data(), GL_STATIC_DRAW);
}

/// The locations are those of instance.vert.
template <typename Item> void attribute(GLuint location, GLint count, GLenum type, std::size_t offset) {
  glEnableVertexAttribArray(location);
  // NOLINTNEXTLINE(performance-no-int-to-ptr): OpenGL takes the offset as a pointer
  glVertexAttribPointer(location, count, type, type != GL_FLOAT, sizeof(Item), reinterpret_cast<void*>(offset));
  glVertexAttribDivisor(location, std::is_same_v<Item, Instance> ? 1 : 0);
}

} // namespace

const gl::Buffer& Uploads::verticesFor(const std::shared_ptr<const Mesh>& mesh) {
  const auto [entry, isNew] = meshes_.try_emplace(mesh);
  if (isNew) fill(entry->second, verticesOf(*mesh));
  return entry->second;
}

const std::list<Uploads::Draw>& Uploads::drawsOf(const std::shared_ptr<const Chunk>& chunk) {
  const auto [entry, isNew] = chunks_.try_emplace(chunk);
  if (!isNew) return entry->second;
  for (const Batch& batch : chunk->batches) {
    if (batch.instances.empty() || batch.mesh->triangles.empty()) continue;
    Draw& draw = entry->second.emplace_back();
    draw.batch = &batch;
    draw.vertexCount = static_cast<GLsizei>(3 * batch.mesh->triangles.size());
    glBindVertexArray(draw.layout.name());
    glBindBuffer(GL_ARRAY_BUFFER, verticesFor(batch.mesh).name());
    attribute<Vertex>(0, 3, GL_FLOAT, offsetof(Vertex, position));
    attribute<Vertex>(1, 4, GL_BYTE, offsetof(Vertex, normal));
    attribute<Vertex>(2, 4, GL_UNSIGNED_BYTE, offsetof(Vertex, color));
    attribute<Vertex>(3, 4, GL_UNSIGNED_BYTE, offsetof(Vertex, edges));
    fill(draw.instances, batch.instances);
    attribute<Instance>(4, 4, GL_FLOAT, offsetof(Instance, position));
    attribute<Instance>(5, 3, GL_FLOAT, offsetof(Instance, scale));
    attribute<Instance>(6, 4, GL_UNSIGNED_BYTE, offsetof(Instance, tint));
    attribute<Instance>(7, 2, GL_FLOAT, offsetof(Instance, from));
  }
  return entry->second;
}

void Uploads::dropUnowned() {
  const auto unowned = [](const auto& entry) { return entry.first.expired(); };
  std::erase_if(chunks_, unowned);
  std::erase_if(meshes_, unowned);
}

} // namespace snapyard::web
