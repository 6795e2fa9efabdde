#pragma once

#include "web/render/gl_objects.hpp"
#include "web/view/scene.hpp"

#include <list>
#include <span>

namespace snapyard::web {

/// The meshes and chunks that are on the graphics card. Each stays until the last owner of its source lets go.
class Uploads {
public:
  /// The vertices that share a material and a texture.
  struct Run {
    Material material;
    /// For the base colour, emission, metalness and roughness, and normals. A missing one is a white pixel.
    std::array<GLuint, 4> textures;
    GLint first;
    GLsizei count;
  };

  /// A batch, ready to draw.
  struct Draw {
    const Batch* batch = nullptr;
    /// The batch's, or its stand-in.
    std::shared_ptr<const Mesh> mesh;
    std::span<const Run> runs;
    gl::Buffer instances;
    gl::VertexArray layout;
  };

  const std::list<Draw>& drawsOf(const std::shared_ptr<const Chunk>& chunk);
  void dropUnowned();

private:
  template <typename Source, typename Upload>
  using Table = std::map<std::weak_ptr<const Source>, Upload, std::owner_less<>>;

  struct Vertices {
    gl::Buffer buffer;
    std::vector<Run> runs;
  };

  const Vertices& verticesFor(const std::shared_ptr<const Mesh>& mesh);
  GLuint textureFor(const std::shared_ptr<const Texture>& texture);

  /// The buffers of chunks that are gone, for new ones to take.
  std::list<Draw> pool_;
  std::optional<gl::Texture> white_;
  Table<Texture, gl::Texture> textures_;
  Table<Mesh, Vertices> meshes_;
  Table<Chunk, std::list<Draw>> chunks_;
};

} // namespace snapyard::web
