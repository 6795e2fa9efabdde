#include "web/render/gl_renderer.hpp"

#include "web/render/material_binder.hpp"

#include <algorithm>
#include <glm/ext/matrix_clip_space.hpp>
#include <glm/ext/matrix_transform.hpp>

namespace snapyard::web {
namespace {

constexpr Vec3 sunDirection{-0.42, 0.76, 0.496};
constexpr int largestPicture = 4096;
constexpr int sunUnit = MaterialBinder::unitCount;
constexpr int skyUnit = sunUnit + 1;

/// All that a picture depends on.
struct Shot {
  Scene scene;
  Camera camera;
  Lens lens;
  double pixelRatio = 0;

  bool operator==(const Shot& other) const {
    return scene.chunks == other.scene.chunks && scene.time == other.scene.time && scene.ground == other.scene.ground &&
           scene.hazeRadius == other.scene.hazeRadius && scene.hazeCenter == other.scene.hazeCenter &&
           scene.cutAway == other.scene.cutAway && camera == other.camera && lens == other.lens &&
           pixelRatio == other.pixelRatio;
  }
};

/// Where the two depth maps look: at the whole scene, or at the part of it near the camera's target.
struct Lighting {
  glm::mat4 sun;
  glm::mat4 sky;
  double width;
};

Lighting lightingFor(const Camera& camera, const Bounds& bounds) {
  const double sceneRadius = glm::length(bounds.size()) / 2 + 1;
  // In steps, so that shadows do not swim while zooming.
  const double nearRadius = std::exp2(std::ceil(std::log2(std::max(camera.distance * 0.7, 40.0)) * 2) / 2);
  const double radius = std::min(sceneRadius, nearRadius);
  const Vec3 center = radius < sceneRadius ? glm::round(camera.target / (radius / 8)) * (radius / 8) : bounds.center();
  const double depth = radius + 2 * bounds.size().y + 100;
  const auto from = [&](const Vec3& direction) {
    const Vec3 middle = center - camera.target;
    return glm::mat4(glm::ortho(-radius, radius, -radius, radius, -depth, depth) *
                     glm::lookAt(middle, middle - direction, Vec3(0, 0, 1)));
  };
  return {from(sunDirection), from({0, 1, 0}), 2 * radius};
}

class GlRenderer final : public Renderer {
public:
  Picture draw(int slot, const Scene& scene, const Camera& camera, const Lens& lens, double pixelRatio) override {
    Slot& kept = slots_[slot];
    Shot shot{scene, camera, lens, pixelRatio};
    if (kept.canvas && kept.shot == shot) return kept.canvas->texture();
    const glm::ivec2 size = glm::clamp(glm::ivec2(glm::round(lens.size * pixelRatio)), 1, largestPicture);
    if (!kept.canvas || kept.canvas->size() != size) kept.canvas = std::make_unique<gl::Canvas>(size);
    kept.shot = std::move(shot);
    uploads_.dropUnowned();
    render(kept.shot, *kept.canvas);
    return kept.canvas->texture();
  }

  Image read(int slot) override {
    const gl::Canvas& canvas = *slots_.at(slot).canvas;
    Image image{canvas.size().x, canvas.size().y};
    const std::ptrdiff_t row = 4 * image.width;
    image.pixels.resize(static_cast<std::size_t>(row * image.height));
    canvas.readInto(image.pixels.data());
    for (std::ptrdiff_t y = 0; y < image.height / 2; ++y)
      std::swap_ranges(image.pixels.begin() + y * row, image.pixels.begin() + (y + 1) * row,
                       image.pixels.end() - (y + 1) * row);
    return image;
  }

  int drawCalls() const override { return drawCalls_; }

private:
  struct Slot {
    Shot shot;
    std::unique_ptr<gl::Canvas> canvas;
  };

  void render(const Shot& shot, const gl::Canvas& canvas) {
    drawCalls_ = 0;
    const Bounds bounds = shot.scene.bounds.empty() ? Bounds{Vec3(-20, 0, -20), Vec3(20, 0, 20)} : shot.scene.bounds;
    const Lighting lighting = lightingFor(shot.camera, bounds);
    glDisable(GL_SCISSOR_TEST);
    glDisable(GL_BLEND);
    glDisable(GL_CULL_FACE);
    glEnable(GL_DEPTH_TEST);
    glDepthFunc(GL_LEQUAL);
    drawDepth(shot, sunDepth_, lighting.sun);
    drawDepth(shot, skyDepth_, lighting.sky);

    canvas.beginDrawing();
    sunDepth_.bindTo(sunUnit);
    skyDepth_.bindTo(skyUnit);
    useInstanceProgram(shot, bounds, lighting);
    drawBatches(shot, instances_, Finish::Solid);
    drawBatches(shot, instances_, Finish::Marker);
    drawBackdrop(shot, bounds, lighting);

    instances_.use();
    glEnable(GL_BLEND);
    glBlendFuncSeparate(GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA, GL_ZERO, GL_ONE);
    glDepthMask(GL_FALSE);
    drawBatches(shot, instances_, Finish::Solid, true);
    glEnable(GL_CULL_FACE);
    drawBatches(shot, instances_, Finish::Glass);
    glDepthMask(GL_TRUE);
    glBindVertexArray(0);
    MaterialBinder::end();
    canvas.finishDrawing();
  }

  void drawDepth(const Shot& shot, const gl::DepthMap& map, const glm::mat4& viewProjection) {
    map.beginDrawing();
    depth_.use();
    depth_.set("viewProjection", viewProjection);
    drawBatches(shot, depth_, Finish::Solid);
  }

  static void useLit(gl::Program& program, const Shot& shot, const Lighting& lighting) {
    const glm::mat4 toTexture = glm::scale(glm::translate(glm::mat4(1), glm::vec3(0.5F)), glm::vec3(0.5F));
    program.use();
    program.set("sunDepth", sunUnit);
    program.set("skyDepth", skyUnit);
    program.set("toSun", toTexture * lighting.sun);
    program.set("toSky", toTexture * lighting.sky);
    program.set("sunDirection", sunDirection);
    program.set("litWidth", lighting.width);
    program.set("hazeRadius", shot.scene.hazeRadius);
    program.set("hazeCenter", shot.scene.hazeCenter - shot.camera.target);
    program.set("horizon", (unpackColor(shot.scene.ground) + unpackColor(shot.scene.sky)) * 0.5);
    program.set("eye", shot.camera.eye() - shot.camera.target);
  }

  void useInstanceProgram(const Shot& shot, const Bounds& bounds, const Lighting& lighting) {
    const Camera& camera = shot.camera;
    const double far = glm::distance(camera.eye(), bounds.center()) + glm::length(bounds.size()) + 200;
    useLit(instances_, shot, lighting);
    instances_.set("viewProjection", camera.viewProjection(shot.lens, std::max(0.08, camera.distance * 0.03), far));
    instances_.set("pixelRatio", shot.pixelRatio);
  }

  /// Of solid batches, it draws either the materials that blend or the others.
  void drawBatches(const Shot& shot, gl::Program& program, Finish finish, bool blended = false) {
    materials_.begin(program);
    const CutAway& cut = shot.scene.cutAway;
    program.set("cutHeight", cut.height - shot.camera.target.y);
    program.set("time", static_cast<double>(shot.scene.time));
    program.set("finish", static_cast<int>(finish));
    program.set("pull", finish == Finish::Solid ? 0.0 : 0.0006);
    program.set("roofHeight", static_cast<double>(CutAway::never));
    program.set("growth", 0.0);
    program.set("mostGrowth", 1.0);
    for (const auto& chunk : shot.scene.chunks) {
      program.set("origin", chunk->origin - shot.camera.target);
      for (const Uploads::Draw& draw : uploads_.drawsOf(chunk)) {
        if (draw.batch->finish != finish) continue;
        if (cut.headroom < CutAway::never) program.set("roofHeight", draw.batch->topFloor + cut.headroom);
        if (finish != Finish::Solid) {
          program.set("growth", draw.batch->leastPixelsPerMetre / shot.camera.focalLength(shot.lens));
          program.set("mostGrowth", static_cast<double>(draw.batch->mostGrowth));
          program.set("opacity", static_cast<double>(draw.batch->opacity));
        }
        glBindVertexArray(draw.layout.name());
        for (const Uploads::Run& run : draw.runs) {
          if (finish == Finish::Solid && (run.material.alpha == Material::Alpha::Blend) != blended) continue;
          materials_.bind(run);
          glDrawArraysInstanced(GL_TRIANGLES, run.first, run.count, static_cast<GLsizei>(draw.batch->instances.size()));
          ++drawCalls_;
        }
      }
    }
  }

  void drawBackdrop(const Shot& shot, const Bounds& bounds, const Lighting& lighting) {
    const Camera& camera = shot.camera;
    const Vec2 size = shot.lens.size / camera.focalLength(shot.lens);
    const Vec2 center = shot.lens.focusCenter / camera.focalLength(shot.lens);
    const double radius = glm::length(bounds.size()) / 2 + 10;
    const double spacing =
        4 * std::pow(5, std::max(0.0, std::ceil(std::log(camera.distance / 500 + 1e-9) / std::log(5))));
    useLit(backdrop_, shot, lighting);
    backdrop_.set("cornerRay", camera.forward() - camera.right() * center.x - camera.up() * (size.y - center.y));
    backdrop_.set("rayAcross", camera.right() * size.x);
    backdrop_.set("rayUpwards", camera.up() * size.y);
    backdrop_.set("foot", Vec3(bounds.center().x, bounds.low.y, bounds.center().z) - camera.target);
    backdrop_.set("sceneRadius", radius);
    backdrop_.set("gridSpacing", spacing);
    backdrop_.set("gridOffset", glm::vec2(glm::mod(Vec2(camera.target.x, camera.target.z), spacing)));
    backdrop_.set("groundColor", unpackColor(shot.scene.ground));
    backdrop_.set("skyColor", unpackColor(shot.scene.sky));
    glBindVertexArray(noVertices_.name());
    glDrawArrays(GL_TRIANGLES, 0, 3);
    ++drawCalls_;
  }

  gl::Program instances_{"instance.vert", {"light.glsl", "material.glsl", "instance.frag"}};
  gl::Program depth_{"instance.vert", {"material.glsl", "depth.frag"}};
  gl::Program backdrop_{"backdrop.vert", {"light.glsl", "backdrop.frag"}};
  gl::DepthMap sunDepth_{2048};
  gl::DepthMap skyDepth_{1024};
  gl::VertexArray noVertices_;
  Uploads uploads_;
  MaterialBinder materials_;
  std::map<int, Slot> slots_;
  int drawCalls_ = 0;
};

} // namespace

std::unique_ptr<Renderer> makeGlRenderer() { return std::make_unique<GlRenderer>(); }

} // namespace snapyard::web
