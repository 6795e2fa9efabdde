#pragma once

#include <GLES3/gl3.h>
#include <glm/mat4x4.hpp>
#include <map>
#include <string>
#include <vector>

// Owners of OpenGL objects.
namespace snapyard::web::gl {

template <void (*Create)(GLsizei, GLuint*), void (*Destroy)(GLsizei, const GLuint*)> class Object {
public:
  Object() { Create(1, &name_); }
  Object(const Object&) = delete;
  Object& operator=(const Object&) = delete;
  ~Object() { Destroy(1, &name_); }

  GLuint name() const { return name_; }

private:
  GLuint name_ = 0;
};

using Buffer = Object<glGenBuffers, glDeleteBuffers>;
using VertexArray = Object<glGenVertexArrays, glDeleteVertexArrays>;
using Texture = Object<glGenTextures, glDeleteTextures>;
using Sampler = Object<glGenSamplers, glDeleteSamplers>;
using Framebuffer = Object<glGenFramebuffers, glDeleteFramebuffers>;
using Renderbuffer = Object<glGenRenderbuffers, glDeleteRenderbuffers>;

/// OpenGL takes offsets into a buffer as pointers.
inline const void* asPointer(std::size_t offset) {
  return reinterpret_cast<const void*>(offset); // NOLINT(performance-no-int-to-ptr)
}

/// Describes a member of the bound buffer's items. Bytes are read as shares of their range.
template <typename Item>
void attribute(GLuint location, GLint count, GLenum type, std::size_t offset, bool perInstance = false) {
  glEnableVertexAttribArray(location);
  glVertexAttribPointer(location, count, type, type != GL_FLOAT, sizeof(Item), asPointer(offset));
  glVertexAttribDivisor(location, perInstance ? 1 : 0);
}

/// Binds the texture and gives it RGBA pixels.
void fillTexture(const Texture& texture, const glm::ivec2& size, const void* pixels);

/// Files of shaders/, linked. Those of the fragment shader are joined in order.
class Program {
public:
  Program(const std::string& vertexFile, const std::vector<std::string>& fragmentFiles);
  Program(const Program&) = delete;
  Program& operator=(const Program&) = delete;
  ~Program() { glDeleteProgram(name_); }

  void use() const { glUseProgram(name_); }
  void set(const char* uniform, int value) { glUniform1i(location(uniform), value); }
  void set(const char* uniform, double value) { glUniform1f(location(uniform), static_cast<float>(value)); }
  void set(const char* uniform, const glm::vec2& value) { glUniform2fv(location(uniform), 1, &value.x); }
  void set(const char* uniform, const glm::dvec3& value);
  void set(const char* uniform, const glm::mat4& value) {
    glUniformMatrix4fv(location(uniform), 1, GL_FALSE, &value[0].x);
  }

private:
  GLint location(const char* uniform);

  GLuint name_;
  std::map<std::string, GLint, std::less<>> locations_;
};

/// A square depth texture that can be drawn into, and that compares when it is sampled.
class DepthMap {
public:
  explicit DepthMap(int size);
  void beginDrawing() const;
  void bindTo(int unit) const;

private:
  int size_;
  Texture texture_;
  Framebuffer framebuffer_;
};

/// A multisampled picture, and the texture that it is resolved into.
class Canvas {
public:
  explicit Canvas(const glm::ivec2& size);
  const glm::ivec2& size() const { return size_; }
  GLuint texture() const { return texture_.name(); }
  void beginDrawing() const;
  void finishDrawing() const;
  /// RGBA, the bottom row first.
  void readInto(std::uint8_t* pixels) const;

private:
  glm::ivec2 size_;
  Renderbuffer color_;
  Renderbuffer depth_;
  Framebuffer sampled_;
  Texture texture_;
  Framebuffer resolved_;
};

} // namespace snapyard::web::gl
