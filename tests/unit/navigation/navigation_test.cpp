#include "core/kit/mesh_asset.hpp"
#include "core/kit/piece_geometry.hpp"
#include "core/navigation/agent.hpp"
#include "core/navigation/bake.hpp"
#include "core/navigation/pathfinder.hpp"
#include "core/navigation/survey.hpp"
#include "core/navigation/wavefront.hpp"
#include "tests/unit/search/scenes.hpp"

#include <algorithm>

namespace snapyard::test {
namespace {

using navigation::Report;

void expectSameAsAllPairs(const Recipe& recipe) {
  const Report report = navigate(recipe);
  const navigation::Pathfinder paths(report.baked);
  std::vector<navigation::Spot> spots;
  for (const navigation::Point& point : report.points)
    spots.push_back(paths.locate(point.position, 0.3).value_or(navigation::Spot{}));
  navigation::Wavefront search(paths.graph());
  double joined = 0;
  double largest = 0;
  int regions = 0;
  for (std::size_t from = 0; from < spots.size(); ++from) {
    double reached = 0;
    bool isFirstOfItsRegion = true;
    search.spread(spots[from].polygon, spots[from].position);
    for (std::size_t to = 0; to < spots.size(); ++to) {
      if (std::isinf(search.distanceTo(spots[to].polygon, spots[to].position))) continue;
      ++reached;
      isFirstOfItsRegion = isFirstOfItsRegion && to >= from;
    }
    joined += reached - 1;
    largest = std::max(largest, reached);
    regions += isFirstOfItsRegion ? 1 : 0;
  }
  const auto count = static_cast<double>(spots.size());
  EXPECT_DOUBLE_EQ(report.byPoints.connectivity, joined / (count * (count - 1)));
  EXPECT_DOUBLE_EQ(report.byPoints.largestRegion, largest / count);
  EXPECT_EQ(report.byPoints.regions, regions);
  EXPECT_GT(regions, 1);
}

TEST(Navigation, RegionsGiveWhatASearchFromEveryPointGives) {
  for (const char* name : {"paper-b", "paper-e", "paper-g"}) {
    SCOPED_TRACE(name);
    expectSameAsAllPairs(edited(preset(name), {"points=120"}));
  }
}

TEST(Navigation, PointsAreUniformByArea) {
  const Report report =
      navigate(scene(floor20 + R"(, {"type": "box", "center": [30, 0, 0], "size": [10, 1, 10]})", {"points=100000"}));
  ASSERT_EQ(report.points.size(), 100'000U);
  EXPECT_NEAR(report.byArea.largestRegion, 0.81, 0.01);
  EXPECT_NEAR(report.byPoints.largestRegion, report.byArea.largestRegion, 0.005);
  EXPECT_NEAR(report.byPoints.connectivity, report.byArea.connectivity, 0.005);
  const auto inCorner = std::count_if(report.points.begin(), report.points.end(),
                                      [](const auto& point) { return point.position.x < 0 && point.position.z < 0; });
  EXPECT_NEAR(static_cast<double>(inCorner) / 100'000, report.byArea.largestRegion / 4, 0.01);
}

TEST(Navigation, EachMeasureOfTheAgentCounts) {
  const auto regions = [](const std::string& shapes, const char* edit) {
    return navigate(scene(floor20 + "," + shapes, {edit})).byArea.regions;
  };
  const std::string ledge = R"({"type": "box", "center": [0, 0.4, 0], "size": [6, 0.8, 6]})";
  EXPECT_EQ(regions(ledge, "agentStep=0.5"), 2);
  EXPECT_EQ(regions(ledge, "agentStep=0.9"), 1);
  const std::string door =
      R"({"type": "box", "center": [5.35, 2, 0], "size": [9.3, 4, 0.3]}, {"type": "box", "center": [-5.35, 2, 0], "size": [9.3, 4, 0.3]},
                              {"type": "box", "center": [0, 3, 0], "size": [2, 2, 0.3]})";
  EXPECT_EQ(regions(door, "agentRadius=0.25"), 1);
  EXPECT_EQ(regions(door, "agentRadius=0.8"), 2);
  EXPECT_EQ(regions(door, "agentHeight=2.2"), 2);
  const std::string ramp =
      R"({"type": "ramp", "center": [0, 1.5, -2], "size": [4, 3, 4]}, {"type": "box", "center": [0, 1.5, 2], "size": [4, 3, 4]})";
  EXPECT_EQ(regions(ramp, "agentSlope=40"), 1);
  EXPECT_EQ(regions(ramp, "agentSlope=30"), 2);
}

TEST(Navigation, NothingWalksInsideASolidBlock) {
  const Report report =
      navigate(scene(floor20 + R"(, {"type": "box", "center": [0, 3, 0], "size": [8, 6, 8], "yaw": 30})"));
  EXPECT_EQ(report.byArea.regions, 2);
  for (const navigation::Point& point : report.points)
    EXPECT_TRUE(std::hypot(point.position.x, point.position.z) > 4 || point.position.y > 5.9);
}

TEST(Navigation, AMeshWalksLikeTheShapesThatItWasMadeFrom) {
  Recipe recipe = scene(
      R"({"type": "box", "center": [0, -0.5, 0], "size": [20, 1, 20]}, {"type": "stairs", "center": [0, 0.75, 0], "size": [4, 1.5, 4], "yaw": 17})");
  const double asShapes = navigation::walkableArea(navigate(recipe).surface);
  const Shape asMesh{.type = ShapeType::Mesh, .asset = makeMeshAsset(meshOf(recipe.input.kit->pieces[0]))};
  recipe.input.kit = std::make_shared<const Kit>(Kit{"mesh", {{.name = "Mesh", .shapes = {asMesh}}}});
  EXPECT_NEAR(navigation::walkableArea(navigate(recipe).surface), asShapes, 0.2);
}

TEST(Navigation, OnlyTilesWithGeometryAreBaked) {
  const Recipe recipe = withPieces(R"({"name": "Isle", "colliders": [{"size": [4, 1, 4]}],
      "connectors": [{"position": [2, 0, 2], "heading": 45}, {"position": [-2, 0, -2], "heading": 225}]})",
                                   {"method=corridor", "pieceDistance=1000"});
  navigation::Bake bake(generate(recipe), {});
  int slices = 0;
  while (bake.advance()) ++slices;
  EXPECT_LE(slices, 82);
  EXPECT_EQ(navigation::surfaceOf(bake.takeMesh()).regionAreas.size(), 20U);
}

TEST(Navigation, WhatCannotBeBakedIsSaidAndTheMapIsKept) {
  const Outcome vast = Job(scene(R"({"type": "box", "size": [10000, 1, 10000]})"), {}).finish();
  EXPECT_TRUE(mentions(vast.navigation->skipped, {"too large"}));
  EXPECT_EQ(vast.map.pieces.size(), 1U);
  EXPECT_TRUE(mentions(navigate(scene(R"({"type": "box", "size": [3000, 1, 3000]})")).skipped, {"500 million voxels"}));
  const Report sliver = navigate(scene(R"({"type": "box", "size": [0.2, 1, 9]})"));
  EXPECT_TRUE(sliver.skipped.empty() && sliver.points.empty());
  EXPECT_EQ(sliver.byPoints.regions, 0);
}

Report zoned(const std::string& shapes, const std::string& zones) {
  return navigate(
      withPieces(R"({"name": "Scene", "shapes": [)" + shapes + R"(], "zones": [)" + zones + "]}", {"maxPieces=1"}));
}

TEST(Zones, AnExcludedRoofDoesNotCountButStillBlocks) {
  const std::string house = floor20 + R"(, {"type": "box", "center": [0, 1.5, 0], "size": [8, 3, 8], "yaw": 30})";
  const Report plain = zoned(house, "");
  const Report report = zoned(house, R"({"type": "excluded", "center": [0, 3.5, 0], "size": [8, 1, 8], "yaw": 30})");
  ASSERT_EQ(plain.byArea.regions, 2);
  ASSERT_EQ(report.byArea.regions, 1);
  EXPECT_NEAR(report.surface.regionAreas[0], plain.surface.regionAreas[0], 0.01);
}

TEST(Zones, ALowDaisIsExcludedThoughItCouldBeSteppedOn) {
  const Report report = zoned(floor20 + R"(, {"type": "box", "center": [0, 0.15, 0], "size": [4, 0.3, 20]})",
                              R"({"type": "excluded", "center": [0, 0.3, 0], "size": [4, 0.1, 20]})");
  EXPECT_EQ(report.byArea.regions, 2);
  for (const navigation::Point& point : report.points) EXPECT_GT(std::abs(point.position.x), 2);
}

TEST(Zones, OnlyFloorInsideWalkableZonesCountsAndExcludedOnesWin) {
  const Report report = zoned(floor20, R"({"type": "walkable", "center": [5, 1, 0], "size": [6, 2, 10]},
                                          {"type": "excluded", "center": [5, 0, 0], "size": [20, 1, 2]})");
  EXPECT_EQ(report.byArea.regions, 2);
  EXPECT_NEAR(navigation::walkableArea(report.surface), 2 * 5.75 * 3.6, 3);
}

TEST(Zones, SpeakOnlyOfTheirOwnPiece) {
  const auto kit = withPieces(R"({"name": "Floor", "shapes": [)" + floor20 + R"(]},
      {"name": "Pit", "colliders": [{"center": [0, -0.5, 0], "size": [4, 1, 30]}], "zones": [{"type": "excluded", "size": [40, 9, 40]}]},
      {"name": "Wall", "role": "cap", "colliders": [{"size": [0.3, 6, 30]}]})")
                       .input.kit;
  const auto areas = [&](std::vector<Placement> pieces) {
    return navigation::surfaceOf(navigation::bake({kit, std::move(pieces)}, {})).regionAreas;
  };
  const std::vector<double> alone = areas({{0}});
  for (const Placement& other : {Placement{1}, Placement{1, {{0, -0.2, 0}}}}) {
    ASSERT_EQ(areas({{0}, other}).size(), 1U);
    EXPECT_NEAR(areas({{0}, other})[0], alone[0], 2);
  }
  EXPECT_EQ(areas({{0}, {1, {{0, 0.2, 0}}}}).size(), 2U);
  EXPECT_EQ(areas({{0}, {2}}).size(), 2U);
}

TEST(Navigation, TooManyTrianglesAreRefusedBeforeAnyTileIsBaked) {
  const Recipe recipe = scene(R"({"type": "cylinder", "size": [1, 1, 1], "sides": 64})");
  Kit kit = *recipe.input.kit;
  kit.pieces[0].shapes.resize(200, Shape(kit.pieces[0].shapes[0]));
  const Map map{std::make_shared<const Kit>(kit), std::vector<Placement>(20'000)};
  navigation::Survey survey(map, navigation::Agent::of(recipe.navigation), false, nullptr);
  EXPECT_FALSE(survey.advance());
  EXPECT_TRUE(mentions(survey.takeReport().skipped, {"200 million triangles"}));
}

TEST(Pathfinder, GoesRoundWallsAndSlidesAlongThem) {
  const navigation::Pathfinder paths(
      navigate(scene(floor20 + R"(, {"type": "box", "center": [0, 2, 0], "size": [12, 4, 2]})")).baked);
  const auto spot = [&](const Vec3& near) { return paths.locate(near, 0.5).value_or(navigation::Spot{}); };
  const double length =
      navigation::lengthOf(paths.findPath(spot({0, 0, -5}), spot({0, 0, 5})).value_or(navigation::Path{}));
  EXPECT_NEAR(length, 2 * std::hypot(6.25, 3.75) + 2.5, 0.6);
  EXPECT_FALSE(paths.findPath(spot({0, 0, -5}), spot({0, 4, 0})));
  EXPECT_FALSE(paths.locate({40, 0, 0}, 1));
  const Vec3 stopped = paths.slide(spot({0, 0, -2}), {1, 0, 0}).position;
  EXPECT_NEAR(stopped.z, -1.3, 0.2);
  EXPECT_NEAR(stopped.x, 1, 0.1);
}

} // namespace
} // namespace snapyard::test
