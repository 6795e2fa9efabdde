#include "web/render/gl_objects.hpp"

#include "web/base/web_assets.hpp"

#include <algorithm>
#include <array>
#include <stdexcept>

namespace snapyard::web::gl {
namespace {

void attachShader(GLuint program, GLenum type, const std::vector<std::string>& files) {
  std::string source = "#version 300 es\nprecision highp float;\n";
  for (const std::string& file : files) source += findAsset(shaderAssets(), file);
  const char* text = source.c_str();
  const GLuint shader = glCreateShader(type);
  glShaderSource(shader, 1, &text, nullptr);
  glCompileShader(shader);
  GLint compiled = GL_TRUE;
  glGetShaderiv(shader, GL_COMPILE_STATUS, &compiled);
  std::array<char, 1024> log{};
  if (compiled == GL_FALSE) glGetShaderInfoLog(shader, log.size(), nullptr, log.data());
  glAttachShader(program, shader);
  glDeleteShader(shader);
  if (compiled == GL_FALSE) throw std::runtime_error("The graphics driver refused " + files.back() + ": " + log.data());
}

void allocateTexture(const Texture& texture, GLenum format, const glm::ivec2& size) {
  glBindTexture(GL_TEXTURE_2D, texture.name());
  glTexStorage2D(GL_TEXTURE_2D, 1, format, size.x, size.y);
  glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_LINEAR);
  glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_WRAP_S, GL_CLAMP_TO_EDGE);
  glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_WRAP_T, GL_CLAMP_TO_EDGE);
}

} // namespace

void fillTexture(const Texture& texture, const glm::ivec2& size, const void* pixels) {
  glBindTexture(GL_TEXTURE_2D, texture.name());
  glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA8, size.x, size.y, 0, GL_RGBA, GL_UNSIGNED_BYTE, pixels);
  glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_LINEAR);
}

Program::Program(const std::string& vertexFile, const std::vector<std::string>& fragmentFiles)
    : name_(glCreateProgram()) {
  attachShader(name_, GL_VERTEX_SHADER, {vertexFile});
  attachShader(name_, GL_FRAGMENT_SHADER, fragmentFiles);
  glLinkProgram(name_);
}

void Program::set(const char* uniform, const glm::dvec3& value) {
  const glm::vec3 single(value);
  glUniform3fv(location(uniform), 1, &single.x);
}

GLint Program::location(const char* uniform) {
  const auto known = locations_.find(uniform);
  return known != locations_.end() ? known->second : locations_[uniform] = glGetUniformLocation(name_, uniform);
}

DepthMap::DepthMap(int size) : size_(size) {
  allocateTexture(texture_, GL_DEPTH_COMPONENT24, {size, size});
  glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_COMPARE_MODE, GL_COMPARE_REF_TO_TEXTURE);
  glBindFramebuffer(GL_FRAMEBUFFER, framebuffer_.name());
  glFramebufferTexture2D(GL_FRAMEBUFFER, GL_DEPTH_ATTACHMENT, GL_TEXTURE_2D, texture_.name(), 0);
}

void DepthMap::beginDrawing() const {
  glBindFramebuffer(GL_FRAMEBUFFER, framebuffer_.name());
  glViewport(0, 0, size_, size_);
  glClear(GL_DEPTH_BUFFER_BIT);
}

void DepthMap::bindTo(int unit) const {
  glActiveTexture(GL_TEXTURE0 + static_cast<GLenum>(unit));
  glBindTexture(GL_TEXTURE_2D, texture_.name());
  glActiveTexture(GL_TEXTURE0);
}

Canvas::Canvas(const glm::ivec2& size) : size_(size) {
  // Every OpenGL ES 3 device has this many.
  constexpr GLsizei samples = 4;
  glBindFramebuffer(GL_FRAMEBUFFER, sampled_.name());
  const auto attach = [&](const Renderbuffer& buffer, GLenum format, GLenum attachment) {
    glBindRenderbuffer(GL_RENDERBUFFER, buffer.name());
    glRenderbufferStorageMultisample(GL_RENDERBUFFER, samples, format, size.x, size.y);
    glFramebufferRenderbuffer(GL_FRAMEBUFFER, attachment, GL_RENDERBUFFER, buffer.name());
  };
  attach(color_, GL_RGBA8, GL_COLOR_ATTACHMENT0);
  attach(depth_, GL_DEPTH_COMPONENT24, GL_DEPTH_ATTACHMENT);
  allocateTexture(texture_, GL_RGBA8, size);
  glBindFramebuffer(GL_FRAMEBUFFER, resolved_.name());
  glFramebufferTexture2D(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_TEXTURE_2D, texture_.name(), 0);
}

void Canvas::beginDrawing() const {
  glBindFramebuffer(GL_FRAMEBUFFER, sampled_.name());
  glViewport(0, 0, size_.x, size_.y);
  glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
}

void Canvas::readInto(std::uint8_t* pixels) const {
  glBindFramebuffer(GL_FRAMEBUFFER, resolved_.name());
  glReadPixels(0, 0, size_.x, size_.y, GL_RGBA, GL_UNSIGNED_BYTE, pixels);
  glBindFramebuffer(GL_FRAMEBUFFER, 0);
}

void Canvas::finishDrawing() const {
  glBindFramebuffer(GL_DRAW_FRAMEBUFFER, resolved_.name());
  glBlitFramebuffer(0, 0, size_.x, size_.y, 0, 0, size_.x, size_.y, GL_COLOR_BUFFER_BIT, GL_NEAREST);
  glBindFramebuffer(GL_FRAMEBUFFER, 0);
}

} // namespace snapyard::web::gl
