#pragma once

#include "web/render/gl_objects.hpp"
#include "web/view/scene.hpp"

#include <list>

namespace snapyard::web {

/// The meshes and chunks that are on the graphics card. Each stays until the last owner of its source lets go.
class Uploads {
public:
  /// A batch, ready to draw.
  struct Draw {
    const Batch* batch = nullptr;
    GLsizei vertexCount = 0;
    gl::Buffer instances;
    gl::VertexArray layout;
  };

  const std::list<Draw>& drawsOf(const std::shared_ptr<const Chunk>& chunk);
  void dropUnowned();

private:
  template <typename Source, typename Upload>
  using Table = std::map<std::weak_ptr<const Source>, Upload, std::owner_less<>>;

  const gl::Buffer& verticesFor(const std::shared_ptr<const Mesh>& mesh);

  Table<Mesh, gl::Buffer> meshes_;
  Table<Chunk, std::list<Draw>> chunks_;
};

} // namespace snapyard::web
