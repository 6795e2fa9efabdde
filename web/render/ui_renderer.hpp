#pragma once

#include "web/render/gl_objects.hpp"

#include <imgui.h>

namespace snapyard::web {

/// Draws ImGui's output. ImGui's own OpenGL backend reads the GL state back in every frame, and in a browser
/// each read makes the page wait until the graphics card has caught up.
class UiRenderer {
public:
  UiRenderer();
  UiRenderer(const UiRenderer&) = delete;
  UiRenderer& operator=(const UiRenderer&) = delete;

  void draw(const ImDrawData& data);

private:
  void upload(ImTextureData& texture);

  gl::Program program_{"ui.vert", {"ui.frag"}};
  gl::VertexArray layout_;
  gl::Buffer vertices_;
  gl::Buffer indexes_;
  /// By ImGui's number for them.
  std::map<int, gl::Texture> textures_;
};

} // namespace snapyard::web
