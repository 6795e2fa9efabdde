#include "web/render/material_binder.hpp"

namespace snapyard::web {

void MaterialBinder::begin(gl::Program& program) {
  program_ = &program;
  bound_ = nullptr;
  int unit = 0;
  for (const char* name : {"colorMap", "emissionMap", "metalRoughMap", "normalMap"}) program.set(name, unit++);
}

void MaterialBinder::bind(const Uploads::Run& run) {
  if (bound_ != nullptr && bound_->textures == run.textures && bound_->material == run.material) return;
  bound_ = &run;
  const Material& material = run.material;
  const std::array samplers{material.sampler, material.emissionMap.sampler, material.metalRoughMap.sampler,
                            material.normalMap.sampler};
  // Downwards, so that the first unit stays the active one.
  for (GLuint unit = unitCount; unit-- > 0;) {
    glActiveTexture(GL_TEXTURE0 + unit);
    glBindTexture(GL_TEXTURE_2D, run.textures[unit]);
    glBindSampler(unit, samplerFor(samplers[unit]));
  }
  program_->set("alphaMode", static_cast<int>(material.alpha));
  program_->set("opacityAndCutoff", glm::vec2(material.opacity, material.cutoff));
  program_->set("metalnessAndRoughness", glm::vec2(material.metalness, material.roughness));
  program_->set("emission", Vec3(material.emission));
  program_->set("normalScale", material.normalMap.texture != 0 ? static_cast<double>(material.normalScale) : 0.0);
  program_->set("unlit", material.unlit ? 1 : 0);
}

void MaterialBinder::end() {
  for (GLuint unit = 0; unit < unitCount; ++unit) glBindSampler(unit, 0);
}

GLuint MaterialBinder::samplerFor(const Sampler& sampler) {
  const auto [entry, isNew] = samplers_.try_emplace(sampler);
  const GLuint name = entry->second.name();
  if (!isNew) return name;
  constexpr std::array wraps{GL_REPEAT, GL_CLAMP_TO_EDGE, GL_MIRRORED_REPEAT};
  glSamplerParameteri(name, GL_TEXTURE_WRAP_S, wraps.at(static_cast<std::size_t>(sampler.wrapU)));
  glSamplerParameteri(name, GL_TEXTURE_WRAP_T, wraps.at(static_cast<std::size_t>(sampler.wrapV)));
  glSamplerParameteri(name, GL_TEXTURE_MAG_FILTER, sampler.nearest ? GL_NEAREST : GL_LINEAR);
  glSamplerParameteri(name, GL_TEXTURE_MIN_FILTER, GL_LINEAR_MIPMAP_LINEAR);
  return name;
}

} // namespace snapyard::web
