#include "web/render/ui_renderer.hpp"

#include <cmath>
#include <cstddef>

namespace snapyard::web {
namespace {

GLsizei pixels(float length) { return static_cast<GLsizei>(std::lround(length)); }

} // namespace

UiRenderer::UiRenderer() {
  glBindVertexArray(layout_.name());
  glBindBuffer(GL_ARRAY_BUFFER, vertices_.name());
  glBindBuffer(GL_ELEMENT_ARRAY_BUFFER, indexes_.name());
  gl::attribute<ImDrawVert>(0, 2, GL_FLOAT, offsetof(ImDrawVert, pos));
  gl::attribute<ImDrawVert>(1, 2, GL_FLOAT, offsetof(ImDrawVert, uv));
  gl::attribute<ImDrawVert>(2, 4, GL_UNSIGNED_BYTE, offsetof(ImDrawVert, col));
}

void UiRenderer::upload(ImTextureData& texture) {
  if (texture.WantDestroyNextFrame && texture.Status != ImTextureStatus_WantCreate) {
    if (texture.Status != ImTextureStatus_WantDestroy) return;
    textures_.erase(texture.UniqueID);
    texture.SetTexID(ImTextureID_Invalid);
    return texture.SetStatus(ImTextureStatus_Destroyed);
  }
  const auto [entry, isNew] = textures_.try_emplace(texture.UniqueID);
  if (!isNew && texture.Status == ImTextureStatus_OK) return;
  gl::fillTexture(entry->second, {texture.Width, texture.Height}, texture.GetPixels());
  texture.SetTexID(entry->second.name());
  texture.SetStatus(ImTextureStatus_OK);
}

void UiRenderer::draw(const ImDrawData& data) {
  for (ImTextureData* texture : *data.Textures) upload(*texture);
  const ImVec2 size = data.DisplaySize * data.FramebufferScale;
  glViewport(0, 0, pixels(size.x), pixels(size.y));
  glDisable(GL_DEPTH_TEST);
  glDisable(GL_CULL_FACE);
  glEnable(GL_SCISSOR_TEST);
  glEnable(GL_BLEND);
  glBlendFuncSeparate(GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA, GL_ONE, GL_ONE_MINUS_SRC_ALPHA);
  program_.use();
  program_.set("size", glm::vec2(data.DisplaySize.x, data.DisplaySize.y));
  glBindVertexArray(layout_.name());
  glBindBuffer(GL_ARRAY_BUFFER, vertices_.name());
  for (const ImDrawList* list : data.CmdLists) {
    glBufferData(GL_ARRAY_BUFFER, list->VtxBuffer.size_in_bytes(), list->VtxBuffer.Data, GL_STREAM_DRAW);
    glBufferData(GL_ELEMENT_ARRAY_BUFFER, list->IdxBuffer.size_in_bytes(), list->IdxBuffer.Data, GL_STREAM_DRAW);
    for (const ImDrawCmd& command : list->CmdBuffer) {
      const ImVec2 low = ImVec2(command.ClipRect.x, command.ClipRect.y) * data.FramebufferScale;
      const ImVec2 high = ImVec2(command.ClipRect.z, command.ClipRect.w) * data.FramebufferScale;
      if (high.x <= low.x || high.y <= low.y) continue;
      glScissor(static_cast<GLint>(low.x), static_cast<GLint>(size.y - high.y), pixels(high.x - low.x),
                pixels(high.y - low.y));
      glBindTexture(GL_TEXTURE_2D, static_cast<GLuint>(command.GetTexID()));
      glDrawElements(GL_TRIANGLES, static_cast<GLsizei>(command.ElemCount), GL_UNSIGNED_INT,
                     gl::asPointer(command.IdxOffset * sizeof(ImDrawIdx)));
    }
  }
  glBindVertexArray(0);
}

} // namespace snapyard::web
