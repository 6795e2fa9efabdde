#include "core/geometry/broad_phase.hpp"
#include "core/geometry/solids.hpp"
#include "tests/unit/support/map_checker.hpp"

#include <gtest/gtest.h>
#include <numbers>
#include <set>

namespace snapyard::test {
namespace {

Box randomBox(Random& random, double spread) {
  const Vec3 center{random.fraction(), random.fraction() / 4, random.fraction()};
  const Vec3 size{random.fraction(), random.fraction(), random.fraction()};
  return {(center - 0.5) * spread, size * 6.0, random.fraction() * 720 - 360};
}

/// Right only for a closed mesh whose faces all point outwards; the offset exposes any hole.
double volumeOf(const Mesh& mesh) {
  double volume = 0;
  for (const Mesh::Triangle& triangle : mesh.triangles) {
    auto corners = mesh.cornersOf(triangle);
    for (Vec3& corner : corners) corner += Vec3(7, 11, 13);
    volume += glm::dot(corners[0], glm::cross(corners[1], corners[2])) / 6;
  }
  return volume;
}

TEST(Turn, AgreesWithLibmAndIsExactAtQuarters) {
  for (int tenth = -7200; tenth <= 7200; tenth += 7) {
    const Turn turn = Turn::ofDegrees(tenth / 10.0);
    EXPECT_NEAR(turn.sin, std::sin(tenth * std::numbers::pi / 1800), 1e-14);
    EXPECT_NEAR(turn.cos, std::cos(tenth * std::numbers::pi / 1800), 1e-14);
  }
  EXPECT_EQ(Turn::ofDegrees(90)({1, 2, 3}), Vec3(3, 2, -1));
  EXPECT_EQ(Turn::ofDegrees(-180).forward(), Vec3(0, 0, -1));
  EXPECT_EQ(wrapDegrees(-1e-20), 0);
}

TEST(Overlap, AgreesWithProjectedCornersAtAnyYaw) {
  Random random(1);
  int overlapping = 0;
  for (int trial = 0; trial < 3000; ++trial) {
    const Box a = randomBox(random, 10);
    const Box b = randomBox(random, 10);
    const bool expected = separation(a, b) < 0.001;
    ASSERT_EQ(overlap(OrientedBox::of(a), OrientedBox::of(b), 0.001), expected);
    overlapping += expected ? 1 : 0;
  }
  EXPECT_TRUE(overlapping > 300 && overlapping < 2700) << overlapping;
}

TEST(BroadPhase, FindsExactlyTheItemsThatTouch) {
  Random random(2);
  BroadPhase space(Vec3(3));
  std::vector<Bounds> items;
  for (int count = 0; count < 800; ++count) {
    const Bounds bounds = OrientedBox::of(randomBox(random, 80)).bounds();
    std::set<std::uint32_t> expected;
    for (std::uint32_t item = 0; item < items.size(); ++item)
      if (items[item].touches(bounds)) expected.insert(item);
    std::set<std::uint32_t> found;
    space.any(bounds, [&](std::uint32_t item) { return found.insert(item), false; });
    ASSERT_EQ(found, expected);
    space.add(items.emplace_back(bounds));
  }
}

TEST(Solids, AreClosedAndHaveTheirVolume) {
  const Polygon ell{{0, 0}, {4, 0}, {4, 1}, {1, 1}, {1, 3}, {0, 3}};
  EXPECT_NEAR(volumeOf(boxMesh({2, 3, 4}, 0)), 24, 1e-4);
  EXPECT_NEAR(volumeOf(boxMesh({2, 3, 4}, 0, 1)), 8, 1e-4);
  EXPECT_NEAR(volumeOf(rampMesh({2, 3, 4}, 0)), 12, 1e-4);
  EXPECT_NEAR(volumeOf(stairsMesh({2, 3, 4}, 4, 0)), 15, 1e-4);
  EXPECT_NEAR(volumeOf(cylinderMesh({2, 3, 2}, 12, 0)), 9, 1e-4);
  EXPECT_NEAR(volumeOf(prismMesh(ell, 2, 0)), 12, 1e-4);
  EXPECT_NEAR(volumeOf(prismMesh({ell.rbegin(), ell.rend()}, 2, 0)), 12, 1e-4);
}

TEST(Solids, RampsAndStairsRiseTowardsPlusZ) {
  for (const Mesh& mesh : {rampMesh({2, 4, 4}, 0), stairsMesh({2, 4, 4}, 16, 0)}) {
    EXPECT_NEAR(intersect({{0.1, 10, 1.1}, {0, -1, 0}}, mesh).value_or(MeshHit{}).distance, 8.9, 0.25);
    EXPECT_NEAR(intersect({{0.1, 10, -1.1}, {0, -1, 0}}, mesh).value_or(MeshHit{}).distance, 11.1, 0.25);
  }
}

TEST(Polygon, SimpleMeansNoCrossingOrTouching) {
  EXPECT_TRUE(isSimple({{0, 0}, {1, 0}, {2, 0}, {3, 0}, {3, 1}}));
  EXPECT_FALSE(isSimple({{0, 0}, {3, 2}, {2, 0}, {0, 2}}));
  EXPECT_FALSE(isSimple({{0, 0}, {4, 0}, {4, 2}, {2, 0}, {0, 2}}));
  EXPECT_FALSE(isSimple({{0, 0}, {1, 1}, {2, 2}}));
}

} // namespace
} // namespace snapyard::test
