// Required paths and closed borders, judged by the navmesh.
#include "core/base/json.hpp"
#include "core/base/random.hpp"
#include "core/job/job.hpp"
#include "core/navigation/survey.hpp"
#include "tests/unit/support/tiles_support.hpp"

namespace snapyard::test {
namespace {

using namespace tiles;

/// The navmesh's regions that reach the cell, near its own level.
std::set<std::uint32_t> regionsIn(const Outcome& outcome, Cell cell) {
  const Details& details = Details::of(outcome.map);
  const navigation::Surface& surface = outcome.navigation->surface;
  constexpr int samples = 24;
  std::set<std::uint32_t> regions;
  for (const auto& [corners, region] : surface.triangles) {
    for (int first = 0; first <= samples; ++first) {
      for (int second = 0; first + second <= samples; ++second) {
        const Vec3 place = Vec3(corners[0]) + (Vec3(corners[1] - corners[0]) * (1.0 * first) +
                                               Vec3(corners[2] - corners[0]) * (1.0 * second)) /
                                                  (1.0 * samples);
        if (details.catalogue->set.grid.cellAt(surface.origin + place) == cell) regions.insert(region);
      }
    }
  }
  return regions;
}

/// Bakes the path's own cells alone, so that no way round counts.
bool canBeWalked(const Recipe& recipe) {
  Outcome outcome{.map = generate(recipe)};
  const Details& details = Details::of(outcome.map);
  const std::vector<Cell>& cells = details.path.cells;
  if (cells.empty()) return false;
  std::erase_if(outcome.map.pieces, [&](const Placement& placement) {
    return std::find(cells.begin(), cells.end(), details.catalogue->set.grid.cellAt(placement.pose.position)) ==
           cells.end();
  });
  navigation::Survey survey(outcome.map, navigation::Agent::of(recipe.navigation), false, nullptr);
  while (survey.advance()) {
  }
  outcome.navigation = std::make_shared<const navigation::Report>(survey.takeReport());
  const std::set<std::uint32_t> atEnd = regionsIn(outcome, cells.back());
  const std::set<std::uint32_t> atStart = regionsIn(outcome, cells.front());
  return std::any_of(atStart.begin(), atStart.end(), [&](std::uint32_t region) { return atEnd.contains(region); });
}

Recipe withRequiredPath(const std::string& set, int seed, const std::string& ends = "2,2,14,12") {
  return tileRecipe(set, {"seed=" + std::to_string(seed), "region=0,0,26,26", "path=" + ends, "requirePath=true"});
}

/// Slabs with random walls, posts and terraces, under borders that forbid nothing.
std::string randomObstacles(int seed) {
  Random random(seed * 104'729 + 3);
  const auto between = [&](double least, double most) { return least + (most - least) * random.fraction(); };
  const bool hex = random.below(2) == 0;
  const double size = between(2.5, 6);
  Json set{{"grid", hex ? "hex" : "square"}, {"size", size}, {"levelHeight", between(0.2, 1.2)}};
  set["borders"] = parseJson(R"([{"name": "ground", "slack": 1}])");
  for (int index = 0; index < 5; ++index) {
    const std::string name = "t" + std::to_string(index);
    set["tiles"].push_back({{"name", name},
                            {"borders", "ground"},
                            {"rotations", 3},
                            {"elevation", std::vector{0, 2}},
                            {"weight", index == 0 ? 0.2 : 1}});
    Json shapes = Json::array({{{"type", hex ? "cylinder" : "box"},
                                {"center", std::vector{0.0, -1.5, 0.0}},
                                {"size", std::vector{hex ? size * 1.1548 : size, 3.0, hex ? size * 1.1548 : size}}}});
    if (hex) shapes[0]["sides"] = 6;
    for (int count = 0; count < index; ++count) {
      const double height = between(0.2, 3);
      shapes.push_back({{"type", "box"},
                        {"center", std::vector{between(-0.15, 0.15) * size, height / 2, between(-0.15, 0.15) * size}},
                        {"size", std::vector{between(0.1, 0.65) * size, height, between(0.02, 0.2) * size}},
                        {"yaw", between(0, 180)}});
    }
    set["pieces"].push_back({{"name", name}, {"shapes", shapes}});
  }
  return compactJson(set);
}

TEST(RequiredTilePath, GoesRoundACragThatItsBordersLetItCross) {
  const Recipe recipe = withRequiredPath("lakes", 16, "2,2,22,22");
  EXPECT_TRUE(canBeWalked(recipe));
  EXPECT_FALSE(canBeWalked(edited(recipe, {"revision=1"})));
}

void expectWalkedOn(const std::string& set, int seed) {
  const Recipe recipe = withRequiredPath(set, seed);
  const TileMap world(recipe);
  EXPECT_FALSE(mentions(world.map.end.message, {"borders alone"})) << set << " " << seed;
  EXPECT_EQ(world.badCells().size(), 0U);
  EXPECT_TRUE(canBeWalked(recipe)) << set << " " << seed;
}

const Names walkableSets{"towns", "hex-towns", "lakes", "terraces", "maze", "contours"};

TEST(RequiredTilePath, CanBeWalkedInEachBuiltInSet) {
  for (const std::string& set : walkableSets) expectWalkedOn(set, 1);
}

TEST(RequiredTilePath, CanBeWalkedAmongRandomObstacles) {
  for (int seed = 0; seed < 4; ++seed) expectWalkedOn(randomObstacles(seed), seed);
}

TEST(RequiredTilePathLong, CanBeWalked) {
  for (int seed = 4; seed < 24; ++seed) {
    for (const std::string& set : walkableSets) expectWalkedOn(set, seed);
    expectWalkedOn(randomObstacles(seed), seed);
    expectWalkedOn(randomObstacles(100 + seed), seed);
  }
}

TEST(RequiredTilePath, StaysBetweenItsEndsUnlessAPinIsInItsWay) {
  const Recipe recipe = withRequiredPath("maze", 3, "0,0,12,0");
  EXPECT_EQ(TileMap(recipe).details.path.cells.size(), 13U);
  const Recipe pinned = edited(recipe, {R"(pins=[{"at": [6, 0], "tile": "dead end"}])", "region=-4,-4,20,10"});
  EXPECT_EQ(TileMap(pinned).tileAt({6, 0}).name, "dead end");
  EXPECT_TRUE(canBeWalked(pinned));
}

TEST(RequiredTilePath, SaysSoWhenOnlyTheBordersAllowIt) {
  const Map map = generate(withRequiredPath(R"({"tiles": [{"name": "stone", "borders": "a"}],
    "pieces": [{"name": "stone", "shapes": [{"type": "box", "size": [2, 1, 2]}]}]})",
                                            1));
  EXPECT_TRUE(mentions(map.end.message, {"borders alone"}));
  ASSERT_EQ(map.requiredPaths.size(), 1U);
  EXPECT_EQ(map.requiredPaths[0].points.size(), 23U);
}

TEST(TilePathLength, IsAbsentWithoutAPath) {
  const auto lengthOf = [](const Names& edits) {
    return metrics().back().ofMap(generate(tileRecipe("contours", edits)));
  };
  EXPECT_EQ(lengthOf({"path=0,0,5,0"}), 6);
  EXPECT_EQ(lengthOf({"path=0,0,5,0", "pathSteps=2"}), std::nullopt);
  EXPECT_EQ(lengthOf({}), std::nullopt);
}

TEST(ClosedTileBorders, KeepTheNavmeshOffASeaInEveryRevision) {
  for (const char* grid : {"square", "hex"}) {
    const std::string set =
        R"({"grid": ")" + std::string(grid) + R"(", "groups": [{"name": "sea", "size": 6}, {"name": "land", "size": 6}],
      "borders": [{"name": "land", "fits": ["land", "water"]}, {"name": "water", "enter": false}],
      "tiles": [{"name": "land", "borders": "land", "groups": ["land"]}, {"name": "water", "borders": "water", "groups": ["sea"]}]})";
    for (const char* revision : {"revision=1", "revision=2"}) {
      const Recipe recipe = tileRecipe(set, {revision, "region=0,0,12,12"});
      const Outcome outcome = Job(recipe, {}).finish();
      const TileMap world(recipe);
      const Grid& cells = world.details.catalogue->set.grid;
      const double land = world.shareOf("land") * 144 * cells.sides() * cells.sideLength() * cells.size / 4;
      ASSERT_GT(world.shareOf("water"), 0.2);
      EXPECT_NEAR(navigation::walkableArea(outcome.navigation->surface), 0.9 * land, 0.1 * land);
      for (const navigation::Point& point : outcome.navigation->points)
        ASSERT_EQ(world.tileAt(cells.cellAt(point.position)).name, "land");
    }
  }
}

TEST(ClosedTileBorders, SplitAFlatFloorWhereNoPathMayCross) {
  const Outcome outcome = Job(tileRecipe(R"({"borders": ["way", {"name": "fence", "enter": false}],
    "tiles": [{"name": "lane", "borders": ["way", "fence", "way", "fence"], "rotations": false}]})",
                                         {"region=0,0,5,3"}),
                              {})
                              .finish();
  EXPECT_EQ(outcome.navigation->surface.regionAreas.size(), 3U);
}

} // namespace
} // namespace snapyard::test
