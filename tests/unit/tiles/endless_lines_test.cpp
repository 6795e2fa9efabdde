// Sets whose tiles stand only in lines with no end, which the background must bring.
#include "core/generators/tiles/constrained_world.hpp"
#include "tests/support/tile_samples.hpp"
#include "tests/unit/support/tiles_support.hpp"

namespace snapyard::test {
namespace {

using namespace tiles;

constexpr const char* straightRiver = R"(["water", "grass", "water", "grass"])";

std::string grassAnd(const std::string& tiles, const std::string& grid = "square") {
  return R"({"grid": ")" + grid + R"(", "tiles": [{"name": "grass", "borders": "grass", "weight": 100},
    {"name": "tree", "borders": "grass", "weight": 20}, )" +
         tiles + "]}";
}

std::string river(double weight, const std::string& borders = straightRiver) {
  return R"({"name": "river", "borders": )" + borders + R"(, "weight": )" + std::to_string(weight) + "}";
}

std::string seedEdit(int seed) { return "seed=" + std::to_string(seed); }

/// The share of the background that these tiles cover, along a slope that meets lines of every course evenly.
double shareOfBackground(const std::string& set, int seed, const Names& tiles, int cells) {
  ConstrainedWorld constrained(tileRecipe(set, {seedEdit(seed)}).input);
  const World& world = constrained.world();
  int count = 0;
  for (const Rect& rect : {Rect{-cells / 2, 0, cells, 1}, Rect{0, -cells / 2, 1, cells}})
    for (const Variant variant : world.background().over(rect).values)
      count += contains(tiles, world.rules().catalogue->tileOf(variant).name) ? 1 : 0;
  // The row or the column runs along the lines of one course, and almost surely on none of them.
  return 1.0 * count / cells;
}

TEST(EndlessLines, ARareRiverIsAsRareAsItsWeight) {
  for (const int seed : {1, 2})
    EXPECT_NEAR(shareOfBackground(grassAnd(river(0.01)), seed, {"river"}, 1'000'000), 0.01 / 120.01, 0.00003);
  EXPECT_LT(TileMap(tileRecipe(grassAnd(river(0.01)), {"region=0,0,128,128"})).shareOf("river"), 0.01);
  EXPECT_EQ(TileMap(tileRecipe(grassAnd(river(0.01)), {"region=0,0,64,64", "revision=1"})).shareOf("river"), 1.0 / 16);
}

TEST(EndlessLines, CommonOnesFollowTheirWeightsTooInBothCourses) {
  for (const double weight : {6.0, 40.0, 1000.0}) {
    double share = 0;
    std::set<int> turns;
    for (int seed = 0; seed < 8; ++seed) {
      const TileMap world(tileRecipe(grassAnd(river(weight)), {seedEdit(seed), "region=0,0,80,80"}));
      EXPECT_EQ(world.badCells().size(), 0U);
      share += world.shareOf("river") / 8;
      for (const Variant variant : world.details.cells.values)
        if (world.details.catalogue->tileOf(variant).name == "river")
          turns.insert(world.details.catalogue->variants[variant].turn);
    }
    const double wanted = weight / (120 + weight);
    EXPECT_NEAR(share, wanted, 3 * std::sqrt(wanted * (1 - wanted) / 640)) << weight;
    EXPECT_EQ(turns.size(), 2U);
  }
}

TEST(EndlessLines, RoadsThatCanCrossRunBothWaysInOneWorld) {
  const TileMap world(
      tileRecipe(grassAnd(river(20) + R"(, {"name": "cross", "borders": "water"})"), {"region=0,0,128,128"}));
  EXPECT_EQ(world.badCells().size(), 0U);
  EXPECT_GT(world.shareOf("cross"), 0);
  EXPECT_NEAR(world.shareOf("river"), 20.0 / 141, 0.06);
}

TEST(EndlessLines, RunAlongDiagonalsAndEachAxisOfHexes) {
  const std::string stairs =
      R"({"name": "a", "borders": ["water", "water", "grass", "grass"], "rotations": false, "weight": 6},
    {"name": "b", "borders": ["grass", "grass", "water", "water"], "rotations": false, "weight": 6})";
  const TileMap diagonal(tileRecipe(grassAnd(stairs), {"region=0,0,128,128"}));
  EXPECT_EQ(diagonal.badCells().size(), 0U);
  EXPECT_NEAR(diagonal.shareOf("a") + diagonal.shareOf("b"), 12.0 / 132, 0.06);
  std::set<int> turns;
  for (int seed = 0; seed < 10; ++seed) {
    const TileMap world(tileRecipe(
        grassAnd(river(30, R"(["water", "grass", "grass", "water", "grass", "grass"])"), "hex"), {seedEdit(seed)}));
    EXPECT_EQ(world.badCells().size(), 0U);
    for (const Variant variant : world.details.cells.values)
      if (variant >= 2) turns.insert(world.details.catalogue->variants[variant].turn);
  }
  EXPECT_EQ(turns.size(), 3U);
}

TEST(EndlessLines, BendsAloneGiveWorldsThatDifferBySeedAndNeverRepeat) {
  std::set<std::vector<Variant>> windows;
  for (int seed = 0; seed < 6; ++seed) {
    for (const int x : {0, 48, 128, 48'000'000}) {
      const TileMap world(tileRecipe(bendsOnly, {seedEdit(seed), "region=" + std::to_string(x) + ",0,24,24"}));
      EXPECT_EQ(world.badCells().size(), 0U);
      windows.insert(world.details.cells.values);
    }
  }
  EXPECT_EQ(windows.size(), 24U);
  const auto old = [](int seed) { return hashOf(generate(tileRecipe(bendsOnly, {seedEdit(seed), "revision=1"}))); };
  EXPECT_EQ(old(1), old(2));
}

TEST(EndlessLines, TheSeedChoosesBetweenTheOnlyTwoWorldsOfStripesOrOfACheckerboard) {
  for (const char* set : {R"({"tiles": [{"name": "pipe", "borders": ["p", "n", "p", "n"]}]})",
                          R"({"borders": [{"name": "b", "fits": ["w"]}, {"name": "w", "fits": []}],
    "tiles": [{"name": "black", "borders": "b"}, {"name": "white", "borders": "w"}]})"}) {
    std::set<std::string> hashes;
    for (int seed = 0; seed < 8; ++seed) hashes.insert(hashOf(generate(tileRecipe(set, {seedEdit(seed)}))));
    EXPECT_EQ(hashes.size(), 2U) << set;
  }
}

TEST(EndlessLines, APinLaysALineOrClearsOne) {
  const std::string pins = R"(pins=[{"at": [3, 4], "tile": "river", "variant": 1}, {"at": [9, 9], "tile": "tree"}])";
  for (int seed = 0; seed < 4; ++seed) {
    for (const double weight : {0.01, 100.0}) {
      const TileMap world(tileRecipe(grassAnd(river(weight)), {seedEdit(seed), pins}));
      EXPECT_EQ(world.map.end.reason, EndReason::Complete) << world.map.end.message;
      EXPECT_EQ(world.badCells().size(), 0U);
      EXPECT_EQ(world.tileAt({3, 19}).name, "river");
      EXPECT_EQ(world.tileAt({9, 9}).name, "tree");
    }
  }
  const TileMap crossed(tileRecipe(grassAnd(river(0.01) + R"(, {"name": "cross", "borders": "water"})"),
                                   {R"(pins=[{"at": [3, 4], "tile": "cross"}])"}));
  EXPECT_EQ(crossed.tileAt({3, 4}).name, "cross");
  EXPECT_EQ(crossed.badCells().size(), 0U);
}

TEST(EndlessLines, SetsThatNeedNoneKeepTheirWorldsOfRevision1) {
  for (const std::string& name : builtInSetNames())
    EXPECT_EQ(hashOf(generate(tileRecipe(name))), hashOf(generate(tileRecipe(name, {"revision=1"})))) << name;
}

/// Gives how many of the sets had a world.
int expectSoundWorlds(int firstSet, int sets) {
  int worlds = 0;
  for (int number = firstSet; number < firstSet + sets; ++number) {
    SCOPED_TRACE(randomTileSet(number));
    // Across the start of a run of lanes.
    const Recipe recipe = tileRecipe(randomTileSet(number), {seedEdit(number), "region=-14,-14,40,40"});
    const TileMap world(recipe);
    if (!world.details.endless) continue;
    ++worlds;
    EXPECT_EQ(world.badCells().size(), 0U);
    const TileMap part(edited(recipe, {"region=3,-5,7,9"}));
    Patch expected = part.details.cells;
    expected.copyFrom(world.details.cells);
    EXPECT_EQ(part.details.cells.values, expected.values);
  }
  return worlds;
}

TEST(EndlessLines, RandomSetsGiveWorldsWithoutConflictsWhoseWindowsAgree) { EXPECT_GT(expectSoundWorlds(0, 12), 6); }

TEST(TileRepairs, LeaveNoConflictAndThoseOfRevision1AreFlaws) {
  const Recipe recipe = tileRecipe(randomTileSet(11), {"seed=11", "region=20,14,5,5"});
  EXPECT_EQ(TileMap(recipe).badCells().size(), 0U);
  const TileMap old(edited(recipe, {"revision=1"}));
  EXPECT_EQ(old.badCells(), (std::set<Cell>{{22, 16}, {22, 17}}));
  EXPECT_EQ(old.details.conflicts, (std::vector<Cell>{{22, 16}, {22, 17}}));
  EXPECT_EQ(old.map.knownFlaws.size(), 2U);
}

TEST(EndlessLinesLong, RandomSetsGiveWorldsWithoutConflictsWhoseWindowsAgree) {
  EXPECT_GT(expectSoundWorlds(12, 300), 150);
}

} // namespace
} // namespace snapyard::test
