#pragma once

#include "core/base/random.hpp"
#include "core/kit/mesh_asset.hpp"
#include "core/kit/piece_geometry.hpp"
#include "core/navigation/bake.hpp"
#include "core/navigation/metrics.hpp"
#include "core/navigation/pathfinder.hpp"

#include <gtest/gtest.h>

// Scenes of one piece, built in code and placed anywhere.
namespace snapyard::test::stage {

using Shapes = std::vector<Shape>;

inline Shape block(const Vec3& low, const Vec3& high, ShapeType type = ShapeType::Box) {
  return {.type = type, .frame = {(low + high) / 2.0, high - low}};
}

inline Shape imported(const Mesh& mesh) { return {.type = ShapeType::Mesh, .asset = makeMeshAsset(mesh)}; }
inline Shapes asOneMesh(const Shapes& shapes) { return {imported(meshOf(Piece{.shapes = shapes}))}; }

inline Map mapOf(const Shapes& shapes, const Pose& pose = {}) {
  return {std::make_shared<const Kit>(Kit{"stage", {{.name = "Scene", .shapes = shapes}}}), {{0, pose}}};
}

inline double between(Random& random, double least, double most) { return least + (most - least) * random.fraction(); }

/// The first are in line with the grid and at 45° to it, and the others anywhere.
inline std::vector<Pose> poses(int count, std::int32_t seed = 1) {
  std::vector<Pose> all{{}, {{0, 0, 0}, 45}};
  Random random(seed);
  while (static_cast<int>(all.size()) < count)
    all.push_back(
        {{between(random, -40, 40), between(random, -40, 40), between(random, -40, 40)}, between(random, 0, 360)});
  return all;
}

/// Asked about in the scene's own coordinates.
class Baked {
public:
  Baked(const Map& map, const navigation::Agent& agent)
      : paths(navigation::bake(map, agent)), surface(navigation::surfaceOf(paths.graph().mesh())),
        transform_(map.pieces[0].pose) {}
  explicit Baked(const Shapes& shapes, const navigation::Agent& agent = {}, const Pose& pose = {})
      : Baked(mapOf(shapes, pose), agent) {}

  std::size_t regions() const { return surface.regionAreas.size(); }
  double area() const { return navigation::walkableArea(surface); }
  bool hasFloorAt(const Vec3& place) const { return paths.locate(transform_(place), 0.2).has_value(); }
  navigation::Spot spotAt(const Vec3& place) const {
    EXPECT_TRUE(hasFloorAt(place)) << place.x << ", " << place.y << ", " << place.z;
    return paths.locate(transform_(place), 0.2).value_or(navigation::Spot{});
  }
  bool joins(const Vec3& from, const Vec3& to) const { return paths.findPath(spotAt(from), spotAt(to)).has_value(); }

  navigation::Pathfinder paths;
  navigation::Surface surface;

private:
  Transform transform_;
};

} // namespace snapyard::test::stage
