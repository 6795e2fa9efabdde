#include "core/geometry/solids.hpp"

#include <algorithm>

namespace snapyard {
namespace {

/// Sweeps a side view, whose corners are (z, y), across `width`. It is a prism laid on its side.
Mesh sweptProfile(const Polygon& profile, double width, Rgb color) {
  Mesh mesh = prismMesh(profile, width, color);
  for (glm::vec3& position : mesh.positions) position = {position.y, position.z, position.x};
  return mesh;
}

} // namespace

Mesh prismMesh(Polygon outline, double height, Rgb color, double taper) {
  if (signedArea(outline) < 0) std::reverse(outline.begin(), outline.end());
  const auto low = [&](std::size_t i) { return Vec3(outline[i].x, -height / 2, outline[i].y); };
  const auto high = [&](std::size_t i) { return low(i) * Vec3(1 - taper, -1, 1 - taper); };
  Mesh mesh;
  for (std::size_t i = 0; i < outline.size(); ++i) {
    const std::size_t next = (i + 1) % outline.size();
    mesh.addFace({low(i), low(next), high(next), high(i)}, color);
  }
  const std::vector<std::uint32_t> cap = triangulate(outline);
  for (std::size_t i = 0; i < cap.size(); i += 3) {
    mesh.addFace({high(cap[i]), high(cap[i + 1]), high(cap[i + 2])}, color);
    mesh.addFace({low(cap[i]), low(cap[i + 2]), low(cap[i + 1])}, color);
  }
  return mesh;
}

Mesh boxMesh(const Vec3& size, Rgb color, double taper) {
  const Vec3 half = size * 0.5;
  return prismMesh({{-half.x, -half.z}, {-half.x, half.z}, {half.x, half.z}, {half.x, -half.z}}, size.y, color, taper);
}

Mesh cylinderMesh(const Vec3& size, int sides, Rgb color, double taper) {
  Polygon outline;
  for (int side = 0; side < sides; ++side) {
    const Turn turn = Turn::ofDegrees(360.0 * side / sides);
    outline.emplace_back(turn.sin * size.x / 2, turn.cos * size.z / 2);
  }
  return prismMesh(outline, size.y, color, taper);
}

Mesh rampMesh(const Vec3& size, Rgb color) {
  const Vec3 half = size * 0.5;
  return sweptProfile({{-half.z, -half.y}, {half.z, half.y}, {half.z, -half.y}}, size.x, color);
}

Mesh stairsMesh(const Vec3& size, int steps, Rgb color) {
  const auto at = [&](int tread, int riser) {
    return Vec2(size.z * (static_cast<double>(tread) / steps - 0.5),
                size.y * (static_cast<double>(riser) / steps - 0.5));
  };
  Polygon profile;
  for (int step = 0; step < steps; ++step) {
    profile.push_back(at(step, step));
    profile.push_back(at(step, step + 1));
  }
  profile.push_back(at(steps, steps));
  profile.push_back(at(steps, 0));
  return sweptProfile(profile, size.x, color);
}

} // namespace snapyard
