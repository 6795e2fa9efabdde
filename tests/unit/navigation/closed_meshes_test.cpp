#include "tests/unit/navigation/stage.hpp"

#include <algorithm>

namespace snapyard::test::stage {
namespace {

const Shape yard = block({-4, -0.3, -4}, {4, 0, 4});

Mesh houseMesh(double half = 2, double bottom = 0, double top = 5) {
  return meshOf(block({-half, bottom, -half}, {half, top, half}));
}

Mesh turnedInwards(Mesh mesh) {
  for (Mesh::Triangle& triangle : mesh.triangles) std::swap(triangle.corners[0], triangle.corners[1]);
  return mesh;
}

Mesh without(Mesh mesh, const Vec3& facing) {
  std::erase_if(mesh.triangles,
                [&](const Mesh::Triangle& face) { return glm::dot(mesh.normalOf(face), facing) > 0.9; });
  return mesh;
}

Shape merged(const std::vector<Mesh>& parts) {
  Mesh whole;
  for (const Mesh& part : parts) whole.append(part);
  return imported(whole);
}

void expectFloorInside(bool expected, const Shapes& shapes, const Vec3& place = {0, 0, 0}) {
  for (const Pose& pose : poses(4)) EXPECT_EQ(Baked(shapes, {}, pose).hasFloorAt(place), expected) << pose.yaw;
}

TEST(ClosedMeshes, WalkLikeTheShapesThatTheyWereMadeFrom) {
  const Shapes plaza{yard, block({-2, 0, -2}, {2, 5, 2})};
  for (const Pose& pose : poses(6)) {
    const Baked mesh(asOneMesh(plaza), {}, pose);
    EXPECT_EQ(mesh.regions(), 2U);
    EXPECT_NEAR(mesh.area(), Baked(plaza, {}, pose).area(), 0.5);
  }
}

TEST(ClosedMeshes, HaveNoFloorInsideWhoseverFloorItIs) {
  expectFloorInside(false, {yard, imported(houseMesh())});
  expectFloorInside(false, {yard, imported(houseMesh(2, -3))});
  expectFloorInside(false, {merged({meshOf(yard), houseMesh(), houseMesh(1.5, -1, 3)})});
  expectFloorInside(false, {merged({houseMesh(), houseMesh(1.5, 1, 2)})}, {0, 2, 0});
}

TEST(ClosedMeshes, NeedNoBottomAndMayHaveTJunctions) {
  expectFloorInside(false, {yard, imported(without(houseMesh(), {0, -1, 0}))});
  Mesh split = without(houseMesh(), {0, 1, 0});
  split.addFace({{-2, 5, -2}, {-2, 5, 2}, {0.3, 5, 2}, {0.3, 5, -2}}, 0);
  split.addFace({{0.3, 5, -2}, {0.3, 5, 2}, {2, 5, 2}, {2, 5, -2}}, 0);
  expectFloorInside(false, {yard, imported(split)});
}

TEST(ClosedMeshes, AHollowRoomKeepsItsFloor) {
  const Mesh room = turnedInwards(houseMesh());
  expectFloorInside(true, {imported(room)});
  expectFloorInside(true, {merged({room, houseMesh(2.3, -0.3, 5.3)})});
  expectFloorInside(true, {yard, imported(without(houseMesh(), {1, 0, 0}))});
  expectFloorInside(true, asOneMesh({yard, block({-2, 3, -2}, {2, 6, 2})}));
}

TEST(ClosedMeshes, APillarInAHollowRoomIsSolid) {
  const Shapes hall{merged({turnedInwards(houseMesh(4)), houseMesh(1, -0.1, 4)})};
  expectFloorInside(false, hall);
  expectFloorInside(true, hall, {3, 0, 0});
}

} // namespace
} // namespace snapyard::test::stage
