#pragma once

#include "web/render/uploads.hpp"

namespace snapyard::web {

/// Gives a program the textures and the uniforms of material.glsl.
class MaterialBinder {
public:
  /// The depth maps take the units after these.
  static constexpr int unitCount = 4;

  /// Call whenever another program is used.
  void begin(gl::Program& program);
  void bind(const Uploads::Run& run);
  /// Leaves the units to code that sets no samplers.
  static void end();

private:
  GLuint samplerFor(const Sampler& sampler);

  gl::Program* program_ = nullptr;
  const Uploads::Run* bound_ = nullptr;
  std::map<Sampler, gl::Sampler> samplers_;
};

} // namespace snapyard::web
