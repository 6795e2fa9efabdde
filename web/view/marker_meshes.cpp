#include "web/view/marker_meshes.hpp"

#include "core/geometry/solids.hpp"
#include "web/view/scene_colors.hpp"

namespace snapyard::web::markers {
namespace {

constexpr Rgb white = 0xffffff;
constexpr Rgb ink = 0x2a3040;

struct Part {
  Mesh mesh;
  Vec3 position{0};
  double yaw = 0;
};

Shared assemble(const std::vector<Part>& parts) {
  Mesh whole;
  for (const Part& part : parts) whole.append(part.mesh, Transform({part.position, part.yaw}));
  return std::make_shared<const Mesh>(std::move(whole));
}

} // namespace

const Shared& dot() {
  static const Shared mesh = assemble({{cylinderMesh({1, 0.4, 1}, 8, white, 0.45), {0, 0.2, 0}}});
  return mesh;
}

const Shared& cross() {
  static const Shared mesh = assemble(
      {{boxMesh({1.9, 0.4, 0.45}, white), {0, 0.2, 0}, 0}, {boxMesh({1.9, 0.4, 0.45}, white), {0, 0.2, 0}, 90}});
  return mesh;
}

const Shared& cube() {
  static const Shared mesh = assemble({{boxMesh(Vec3(1), white)}});
  return mesh;
}

const Shared& connectorPlate() {
  static const Shared mesh = assemble({{boxMesh({0.96, 0.7, 0.34}, white), {0, 0, -0.18}}});
  return mesh;
}

const Shared& connectorArrow() {
  static const Shared mesh = assemble(
      {{prismMesh({{-0.13, 0}, {-0.13, 0.5}, {-0.4, 0.5}, {0, 1.1}, {0.4, 0.5}, {0.13, 0.5}, {0.13, 0}}, 0.2, white),
        {0, 0.2, 0}}});
  return mesh;
}

const Shared& connectorPin() {
  static const Shared mesh = assemble({{cylinderMesh({0.16, 0.22, 0.16}, 6, white), {0, 0.46, -0.18}}});
  return mesh;
}

const Shared& figure() {
  constexpr Rgb skin = 0xf0c9a4;
  static const Shared mesh = assemble({{cylinderMesh({0.27, 0.42, 0.19}, 10, colors::walker, 0.12), {0, 0.59, 0}},
                                       {cylinderMesh({0.16, 0.15, 0.16}, 10, skin), {0, 0.885, 0}},
                                       {cylinderMesh({0.18, 0.06, 0.18}, 10, colors::stray, 0.3), {0, 0.97, 0}},
                                       {boxMesh({0.13, 0.015, 0.1}, colors::stray), {0, 0.948, 0.11}},
                                       {boxMesh({0.17, 0.24, 0.09}, 0xe9a15c), {0, 0.63, -0.12}},
                                       {boxMesh({0.055, 0.32, 0.07}, colors::walker), {0.16, 0.61, 0}},
                                       {boxMesh({0.055, 0.32, 0.07}, colors::walker), {-0.16, 0.61, 0}}});
  return mesh;
}

const Shared& figureLeg() {
  static const Shared mesh = assemble({{boxMesh({0.085, 0.4, 0.1}, ink), {0, 0.2, 0}}});
  return mesh;
}

} // namespace snapyard::web::markers
