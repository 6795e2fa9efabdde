#include "tests/unit/navigation/stage.hpp"

#include <algorithm>
#include <map>

// Stacked, thin and fragmented floors, which overflow any table of fixed size.
namespace snapyard::test::stage {
namespace {

using navigation::Agent;

TEST(HardFloors, EveryStoreyOfATowerCounts) {
  const auto towerOf = [](int storeys, double side) {
    Shapes tower;
    for (int storey = 0; storey < storeys; ++storey)
      tower.push_back(block({0, 3 * storey, 0}, {side, 3 * storey + 0.2, side}));
    return Baked(tower);
  };
  const Baked wide = towerOf(70, 4);
  EXPECT_EQ(wide.regions(), 70U);
  EXPECT_NEAR(wide.area(), 70 * 3.25 * 3.25, 0.01);
  EXPECT_EQ(towerOf(200, 1.5).regions(), 200U);
}

TEST(HardFloors, ASpiralStairIsOneRegionAndIsWalkedToItsTop) {
  Map map = mapOf({block({-3, -0.2, -3}, {-1, 0, -1}), block({-3, 0, -1}, {-1, 1, 1}, ShapeType::Ramp)});
  constexpr int flights = 300;
  for (int flight = 1; flight <= flights; ++flight) map.pieces.push_back({0, {{0, flight, 0}, 90.0 * flight}});
  const Baked baked(map, {});
  EXPECT_EQ(baked.regions(), 1U);
  const auto path = baked.paths.findPath(baked.spotAt({-2, 0, -2}), baked.spotAt({-2, flights, -2}));
  // It keeps to the inside, a radius or a little more from a well of 2 m.
  EXPECT_NEAR(navigation::lengthOf(path.value_or(navigation::Path{})) / flights, 2.8, 0.25);
}

TEST(HardFloors, EveryToothOfALongCombIsReached) {
  Shapes comb{block({0, -1, 0}, {300, 0, 1})};
  for (int tooth = 0; tooth < 200; ++tooth) comb.push_back(block({1.5 * tooth, -1, -2}, {1.5 * tooth + 1, 0, 3}));
  for (const Pose& pose : poses(3)) EXPECT_EQ(Baked(comb, {}, pose).regions(), 1U);
}

/// Platforms on a lattice, on several storeys, with planks between some of them.
struct Scaffold {
  static constexpr int side = 4;
  static constexpr double pitch = 3;

  explicit Scaffold(Random& random) {
    const int storeys = 1 + static_cast<int>(random.below(4));
    for (int index = 0; index < storeys * side * side; ++index) {
      const int storey = index / (side * side);
      const int row = index / side % side;
      const int column = index % side;
      const Vec3 middle(column * pitch, 4 * storey + 0.3 * static_cast<double>(random.below(4)), row * pitch);
      middles.push_back(middle);
      groups.push_back(index);
      shapes.push_back(block(middle - Vec3(0.9, between(random, 0.001, 0.5), 0.9), middle + Vec3(0.9, 0, 0.9)));
      if (column > 0) addPlank(random, index - 1, index);
      if (row > 0) addPlank(random, index - side, index);
    }
  }

  /// Level with its first platform. Some are too narrow, and some end too far above or below the second.
  void addPlank(Random& random, int first, int second) {
    if (random.below(4) == 0) return;
    const bool wide = random.below(4) > 0;
    const double width = wide ? between(random, 0.8, 1.2) : between(random, 0.01, 0.3);
    const Vec3 along = glm::normalize((middles[second] - middles[first]) * Vec3(1, 0, 1));
    const Vec3 across = Vec3(along.z, 0, along.x) * (width / 2);
    shapes.push_back(block(middles[first] + along * 0.9 - across - Vec3(0, 0.01, 0),
                           middles[first] + along * (pitch - 0.9) + across));
    if (wide && std::abs(middles[first].y - middles[second].y) < 0.5)
      std::replace(groups.begin(), groups.end(), int{groups[second]}, int{groups[first]});
  }

  Shapes shapes;
  std::vector<Vec3> middles;
  /// Platforms that can be walked between have the same number.
  std::vector<int> groups;
};

void checkScaffold(std::int32_t seed) {
  SCOPED_TRACE(seed);
  Random random(seed);
  const Scaffold scaffold(random);
  const double area = Baked(scaffold.shapes).area();
  for (const Pose& pose : poses(4, seed)) {
    const Baked baked(seed % 2 == 0 ? scaffold.shapes : asOneMesh(scaffold.shapes), {}, pose);
    ASSERT_NEAR(baked.area() / area, 1, 0.25);
    std::vector<navigation::Spot> spots;
    for (const Vec3& middle : scaffold.middles) spots.push_back(baked.spotAt(middle));
    for (std::size_t a = 0; a < spots.size(); ++a)
      for (std::size_t b = 0; b < a; ++b)
        ASSERT_EQ(baked.paths.reaches(spots[a], spots[b]), scaffold.groups[a] == scaffold.groups[b])
            << a << " and " << b << " at a yaw of " << pose.yaw;
  }
}

Shapes rubble(Random& random) {
  constexpr std::array types{ShapeType::Box, ShapeType::Box, ShapeType::Ramp, ShapeType::Stairs, ShapeType::Cylinder};
  Shapes shapes{block({-6, -1, -6}, {6, 0, 6})};
  const double height = between(random, 0, 12);
  for (int count = 0; count < 50; ++count) {
    Shape shape{.type = types[random.below(types.size())], .segments = 5};
    shape.frame.center = {between(random, -6, 6), between(random, -0.5, height), between(random, -6, 6)};
    shape.frame.size = {between(random, 0.01, 4), between(random, 0.01, 1), between(random, 0.01, 4)};
    shape.frame.yaw = between(random, 0, 360);
    shapes.push_back(shape);
  }
  return shapes;
}

/// The triangles fill the polygons exactly, and join edge to edge across each portal.
void expectWellFormed(const navigation::PolygonGraph& graph) {
  const navigation::NavMesh& mesh = graph.mesh();
  std::map<std::array<float, 6>, std::uint32_t> owners;
  for (std::uint32_t polygon = 0; polygon < graph.size(); ++polygon) {
    const navigation::NavPolygon& outline = mesh.polygons[polygon];
    double area = (outline.northEast.x - outline.northWest.x + outline.southEast.x - outline.southWest.x) *
                  (outline.southWest.z - outline.northWest.z);
    for (const auto& [a, b, c] : graph.trianglesOf(polygon)) {
      const double part = glm::cross(Vec3(b - a), Vec3(c - a)).y;
      ASSERT_GT(part, 0);
      area -= part;
      for (const auto& [from, to] : {std::pair(a, b), std::pair(b, c), std::pair(c, a)})
        owners[{from.x, from.y, from.z, to.x, to.y, to.z}] = polygon;
    }
    ASSERT_NEAR(area, 0, 0.001);
  }
  double unshared = 0;
  for (const navigation::Portal& portal : mesh.portals) unshared += portal.east.x - portal.west.x;
  for (const auto& [edge, polygon] : owners) {
    const auto twin = owners.find({edge[3], edge[4], edge[5], edge[0], edge[1], edge[2]});
    if (twin != owners.end() && twin->second > polygon) unshared -= std::abs(edge[3] - edge[0]);
  }
  EXPECT_NEAR(unshared, 0, 0.001);
}

/// A path exists exactly within an island, stays on the navmesh, and is as long one way as the other.
void expectSoundPaths(const Baked& baked, std::int32_t seed) {
  const auto planLength = [](navigation::Path path) {
    for (Vec3& point : path) point.y = 0;
    return navigation::lengthOf(path);
  };
  const auto points = navigation::scatterPoints(baked.surface, 16, seed);
  for (std::size_t index = 1; index < points.size(); ++index) {
    const auto from = baked.paths.locate(points[index - 1].position, 0.001).value_or(navigation::Spot{});
    const auto to = baked.paths.locate(points[index].position, 0.001).value_or(navigation::Spot{});
    const auto path = baked.paths.findPath(from, to).value_or(navigation::Path{});
    ASSERT_EQ(!path.empty(), points[index - 1].region == points[index].region);
    for (std::size_t at = 1; at < path.size(); ++at) {
      ASSERT_LT(planLength({path[at - 1], path[at]}), 0.501);
      ASSERT_TRUE(baked.paths.locate(path[at], 0.001));
    }
    ASSERT_NEAR(planLength(path), planLength(baked.paths.findPath(to, from).value_or(navigation::Path{})), 0.001);
  }
}

void checkRubble(std::int32_t seed) {
  SCOPED_TRACE(seed);
  Random random(seed);
  const Shapes shapes = seed % 2 == 0 ? rubble(random) : asOneMesh(rubble(random));
  const Agent agent{between(random, 0.09, 0.4), between(random, 0.15, 2), between(random, 0, 1.2),
                    between(random, 10, 85)};
  const Baked baked(shapes, agent, poses(3, seed).back());
  expectWellFormed(baked.paths.graph());
  expectSoundPaths(baked, seed);

  // A speck to the north-west moves the origin, and so every tile line, by whole metres and whole columns.
  const Agent usual{.height = agent.height, .step = agent.step, .slope = agent.slope};
  Shapes shifted = shapes;
  const Vec3 speck(-between(random, 10, 26), 0, -between(random, 10, 26));
  shifted.push_back(block(speck, speck + 0.01));
  const Baked before(shapes, usual);
  const Baked after(shifted, usual);
  ASSERT_EQ(before.paths.graph().size(), after.paths.graph().size());
  ASSERT_EQ(before.paths.graph().mesh().portals.size(), after.paths.graph().mesh().portals.size());
  ASSERT_NEAR(before.area(), after.area(), 0.02 * before.area());
}

TEST(HardFloors, RandomScaffoldsJoinAsTheyWereBuiltHoweverTheyAreMovedAndTurned) {
  for (std::int32_t seed = 1; seed <= 8; ++seed) checkScaffold(seed);
}

TEST(HardFloors, RandomRubbleGivesASoundNavmeshWhereverTileLinesFall) {
  for (std::int32_t seed = 1; seed <= 10; ++seed) checkRubble(seed);
}

TEST(HardFloorsLong, ManyScaffolds) {
  for (std::int32_t seed = 100; seed < 400 && !HasFailure(); ++seed) checkScaffold(seed);
}

TEST(HardFloorsLong, MuchRubble) {
  for (std::int32_t seed = 100; seed < 600 && !HasFailure(); ++seed) checkRubble(seed);
}

TEST(HardFloorsLong, MoreFloorsThanFitInMemoryAreRefusedAloud) {
  Map map = mapOf({block({0, 0, 0}, {15, 0.2, 15})});
  // Each is turned its own way, because like stretches of floor are stored once.
  for (int storey = 1; storey < 4000; ++storey) map.pieces.push_back({0, {{0, 3 * storey, 0}, 0.09 * storey}});
  EXPECT_THROW(navigation::bake(map, {}), navigation::TooLarge);
}

} // namespace
} // namespace snapyard::test::stage
