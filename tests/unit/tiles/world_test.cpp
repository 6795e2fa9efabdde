// The endless world, and each complaint that users have of other tile generators.
#include "core/base/random.hpp"
#include "core/generators/tiles/constrained_world.hpp"
#include "tests/support/tile_samples.hpp"
#include "tests/unit/support/tiles_support.hpp"

#include <thread>

namespace snapyard::test {
namespace {

using namespace tiles;

constexpr const char* shores =
    R"({"borders": ["land", "water", {"name": "in", "fits": ["out"]}, {"name": "out", "fits": []}],
  "groups": [{"name": "sea", "size": 14}, {"name": "isle", "size": 14}],
  "tiles": [{"name": "land", "borders": "land", "groups": ["isle"]}, {"name": "water", "borders": "water", "groups": ["sea"]},
    {"name": "shore", "borders": ["water", "in", "land", "out"]}, {"name": "cape", "borders": ["water", "in", "out", "water"]},
    {"name": "bay", "borders": ["in", "land", "land", "out"]}]})";

TEST(TileWorld, EveryBuiltInSetIsFreeOfConflictsAndUsesAllItsTiles) {
  ASSERT_GE(builtInSetNames().size(), 7U);
  for (const std::string& name : builtInSetNames()) {
    SCOPED_TRACE(name);
    const TileMap world(tileRecipe(name, {"region=-15,-15,94,94"}));
    EXPECT_EQ(world.map.end.reason, EndReason::Complete);
    EXPECT_EQ(world.badCells().size(), 0U);
    EXPECT_EQ(world.details.statistics.fallbacks, 0);
    for (const Tile& tile : world.details.catalogue->set.tiles) EXPECT_GT(world.shareOf(tile.name), 0) << tile.name;
  }
}

TEST(TileWorld, WindowsInAnyOrderAndOfAnySizeAgreeCellForCell) {
  Random random(5);
  for (const auto& [set, pins] :
       {std::pair{"towns", R"([{"at": [31, 31], "tile": "church"}])"}, {"maze", "[]"}, {"hex-towns", "[]"}}) {
    const Recipe recipe = tileRecipe(set, {"region=-10,-10,80,80", std::string("pins=") + pins});
    const TileMap whole(recipe);
    for (int visit = 0; visit < 2; ++visit) {
      ConstrainedWorld fresh(recipe.input);
      while (fresh.advance()) {
      }
      for (int window = 0; window < 25; ++window) {
        const Rect rect =
            Rect{random.between(-10, 60), random.between(-10, 60), random.between(1, 50), random.between(1, 50)}.within(
                whole.details.cells.rect);
        Patch expected(rect, whole.details.cells.layers);
        expected.copyFrom(whole.details.cells);
        ASSERT_EQ(fresh.world().read(rect).values, expected.values) << set;
      }
    }
  }
}

TEST(TileWorld, ThreadsThatEachTakeAPartMakeTheSameWorld) {
  const TileMap whole(tileRecipe("contours", {"region=0,0,80,40"}));
  std::array<Patch, 4> parts;
  std::vector<std::jthread> threads;
  threads.reserve(parts.size());
  for (int part = 0; part < 4; ++part) {
    threads.emplace_back([&parts, part] {
      parts[part] = TileMap(tileRecipe("contours", {"region=" + std::to_string(20 * part) + ",0,20,40"})).details.cells;
    });
  }
  threads.clear();
  Patch joined(whole.details.cells.rect, 1);
  for (const Patch& part : parts) joined.copyFrom(part);
  EXPECT_EQ(joined.values, whole.details.cells.values);
}

TEST(TileWorld, ItsMemoryIsBoundedAndWhatWasForgottenComesBackTheSame) {
  ConstrainedWorld constrained(tileRecipe("contours").input);
  World& world = constrained.world();
  const Patch first = world.read({0, 0, 8, 8});
  for (int square = 1; square < 70; ++square) world.read({square * World::period, 0, 8, 8});
  const std::int64_t solved = world.statistics().blocks;
  ASSERT_GT(solved, World::mostBlocksKept);
  EXPECT_EQ(world.blocksKept(), World::mostBlocksKept);
  EXPECT_EQ(world.read(first.rect).values, first.values);
  EXPECT_GT(world.statistics().blocks, solved);
}

TEST(TileWorld, FarCellsCostTheSameBlocksAsNearOnes) {
  const TileMap near(tileRecipe("lakes", {"region=0,0,24,24"}));
  const TileMap far(tileRecipe("lakes", {"region=-48000000,96000000,24,24"}));
  EXPECT_EQ(far.details.statistics.blocks, near.details.statistics.blocks);
  EXPECT_EQ(far.badCells().size(), 0U);
  EXPECT_NE(far.details.cells.values, near.details.cells.values);
}

TEST(TileWorld, WhatWorksAt64WorksAt256) {
  const TileMap world(tileRecipe("contours", {"region=0,0,256,256"}));
  EXPECT_EQ(world.badCells().size(), 0U);
  EXPECT_EQ(world.details.statistics.fallbacks, 0);
}

TEST(TileWorld, EachOfTheThreeHexAxesIsChecked) {
  // Tiles that never turn, and agree only along one axis: it must come out in stripes along that axis alone.
  const std::array<Cell, 3> axes{{{1, 0}, {1, -1}, {0, -1}}};
  for (int axis = 0; axis < 3; ++axis) {
    Json set = parseJson(
        R"({"grid": "hex", "tiles": [{"name": "a", "rotations": false}, {"name": "b", "rotations": false}]})");
    for (Json& tile : set["tiles"])
      for (int side = 0; side < 6; ++side) tile["borders"].push_back(side % 3 == axis ? tile["name"] : Json("any"));
    const TileMap world(tileRecipe(compactJson(set), {"region=0,0,12,12"}));
    std::array<int, 3> changes{};
    for (int index = 0; index < 100; ++index)
      for (int along = 0; along < 3; ++along)
        if (const Cell cell = Rect{1, 1, 10, 10}.cellAt(index);
            &world.tileAt(cell) != &world.tileAt(cell + axes[along]))
          ++changes[along];
    for (int along = 0; along < 3; ++along) EXPECT_EQ(changes[along] == 0, along == axis);
  }
}

TEST(TileWorld, ALopsidedEdgeNeverMatchesItself) {
  const Rules rules(Catalogue::of(tileRecipe(shores).input));
  const Variant shore = 2;
  ASSERT_EQ(rules.catalogue->nameOf(shore), "shore 0");
  EXPECT_TRUE(rules.beside(shore, 1).has(shore));
  EXPECT_FALSE(rules.beside(shore, 1).has(shore + 2)) << "land would meet water";
  EXPECT_EQ(TileMap(tileRecipe(shores)).badCells().size(), 0U);
}

TEST(TileWorld, TilesTurnAsFarAsTheirBordersDifferUnlessToldNotTo) {
  const TileMap world(
      tileRecipe(R"({"tiles": [{"name": "x", "borders": "a"}, {"name": "i", "borders": ["b", "a", "b", "a"]},
    {"name": "l", "borders": ["b", "b", "a", "a"]}, {"name": "sign", "borders": ["b", "a", "a", "a"], "rotations": false}]})"));
  EXPECT_EQ(world.details.catalogue->count(), 1 + 2 + 4 + 1);
  EXPECT_GT(world.shareOf("sign"), 0);
  for (const Placement& placement : world.map.pieces)
    EXPECT_TRUE(world.map.kit->pieces[placement.kind].name != "sign" || placement.pose.yaw == 0);
}

TEST(TileWorld, AYawCarriesEachBorderToTheSideThatItIsMatchedOn) {
  for (const Grid grid : {Grid{false, 3}, Grid{true, 3}}) {
    for (int side = 0; side < grid.sides(); ++side) {
      const Vec3 turned = Turn::ofDegrees(360.0 * side / grid.sides())(grid.centerOf(grid.step(0)));
      EXPECT_LT(glm::distance(turned, grid.centerOf(grid.step(side))), 1e-9);
      EXPECT_EQ(grid.cellAt(turned * 0.55), grid.step(side));
      EXPECT_EQ(grid.cellAt(turned * 0.45), Cell());
    }
  }
}

TEST(TileWorld, ABackgroundMayBeAPatternAndMustLeaveTheSetOpen) {
  const TileMap stripes(tileRecipe(R"({"tiles": [{"name": "a", "borders": ["ab", "ca", "ca", "ab"], "rotations": 1},
    {"name": "b", "borders": ["bc", "ab", "ab", "bc"], "rotations": 1}, {"name": "c", "borders": ["ca", "bc", "bc", "ca"], "rotations": 1}]})"));
  EXPECT_EQ(stripes.map.end.reason, EndReason::Complete);
  EXPECT_EQ(stripes.badCells().size(), 0U);
  const TileMap open(tileRecipe(
      R"({"tiles": [{"name": "frozen", "borders": "ice"}, {"name": "a", "borders": "free"}, {"name": "b", "borders": "free"}]})"));
  EXPECT_EQ(open.shareOf("frozen"), 0);
  EXPECT_NEAR(open.shareOf("a"), 0.5, 0.1);
}

TEST(TileWorld, AContradictionComesWithItsCauseAndAPartialMap) {
  const TileMap world(
      tileRecipe(R"({"tiles": [{"name": "ramp", "borders": ["up", "side", "down", "side"], "rotations": false}]})"));
  EXPECT_EQ(world.map.end.reason, EndReason::Impossible);
  EXPECT_TRUE(world.map.end.unsatisfied);
  EXPECT_TRUE(mentions(world.map.end.message, {"no background", "\"ramp\"", "\"up\" border"}));
  EXPECT_EQ(world.map.pieces.size(), 400U);
  EXPECT_FALSE(world.details.conflicts.empty());
}

TEST(TileWorld, ASearchThatCannotSucceedEnds) {
  // It repeats only after 17 cells, which is past the search for a background.
  Json set;
  for (int index = 0; index < 17; ++index)
    set["tiles"].push_back({{"name", std::to_string(index)},
                            {"rotations", 1},
                            {"borders", Names{std::to_string((index + 1) % 17), "s", std::to_string(index), "s"}}});
  const TileMap world(tileRecipe(compactJson(set)));
  EXPECT_EQ(world.map.end.reason, EndReason::Budget);
  EXPECT_TRUE(mentions(world.map.end.message, {"No background was found", "16 by 16"}));

  // One line that ends in a block can never be closed, but arc consistency cannot see it.
  ConstrainedWorld constrained(tileRecipe("contours").input);
  Patch block = constrained.world().background().over({0, 0, 12, 12});
  std::fill(block.values.begin(), block.values.end(), 0);
  *block.at({0, 5}) = 1;
  const std::vector<Variant> before = block.values;
  ASSERT_FALSE(constrained.world().solver().candidates(block, {}).empty());
  EXPECT_FALSE(constrained.world().solver().solve(block, {}));
  EXPECT_EQ(block.values, before);
}

TEST(TileWorld, BiomesAreReachedThroughTheirTransitions) {
  const Recipe recipe = tileRecipe(shores, {"region=-15,-15,94,94"});
  const TileMap world(recipe);
  const Rect& region = world.details.cells.rect;
  const std::vector<TerrainTarget> targets = Terrain(*world.details.catalogue, recipe.input.seed, 2).targetsFor(region);
  int deep = 0;
  int reached = 0;
  for (int index = 0; index < region.grown(-2).area(); ++index) {
    const Cell cell = region.grown(-2).cellAt(index);
    const int group = targets[region.indexOf(cell)].group;
    bool inside = true;
    for (int near = 0; near < 25; ++near)
      inside = inside && targets[region.indexOf(Rect::around(cell, 2).cellAt(near))].group == group;
    deep += inside ? 1 : 0;
    reached += inside && world.tileAt(cell).name == (group == 0 ? "water" : "land") ? 1 : 0;
  }
  EXPECT_GT(deep, 2000);
  EXPECT_GT(reached, 0.99 * deep);
  EXPECT_GT(std::min({world.shareOf("water"), world.shareOf("land"), world.shareOf("shore")}), 0.03);
}

TEST(TileWorld, ElevationFollowsTheTerrainAndBlendingSmoothsIt) {
  const TileMap world(tileRecipe("terraces", {"region=-15,-15,47,47"}));
  const Rect& region = world.details.cells.rect;
  const std::vector<TerrainTarget> targets = Terrain(*world.details.catalogue, 1, 2).targetsFor(region);
  int close = 0;
  std::set<int> levels;
  for (int index = 0; index < region.area(); ++index) {
    const int level = world.entryAt(region.cellAt(index)).elevation;
    levels.insert(level);
    close += std::abs(level - targets[index].level) <= 1 ? 1 : 0;
  }
  for (const Placement& placement : world.map.pieces)
    EXPECT_EQ(placement.pose.position.y, world.entryAt(Grid{false, 5}.cellAt(placement.pose.position)).elevation * 1.6);
  EXPECT_GE(levels.size(), 5U);
  EXPECT_GT(close, 0.98 * region.area());
  const auto steepest = [&](int blending) {
    const std::vector<TerrainTarget> row =
        Terrain(*Catalogue::of(tileRecipe("lakes").input), 1, blending).targetsFor({0, 0, 300, 1});
    int most = 0;
    for (std::size_t at = 1; at < row.size(); ++at) most = std::max(most, std::abs(row[at].level - row[at - 1].level));
    return most;
  };
  EXPECT_LT(3 * steepest(6), steepest(0));
}

TEST(TileWeights, ASoftZeroIsUsedOnlyWhenNothingElseFitsAndPairsHaveWeights) {
  const std::string set = R"({"borders": [{"name": "a", "fits": {"a": 1, "b": WEIGHT}}, "b"],
    "tiles": [{"name": "a", "borders": "a"}, {"name": "b", "borders": "b"}, {"name": "never", "borders": "a", "weight": 0}]})";
  const auto mixedPairs = [&](const char* weight, const Names& edits) {
    const TileMap world(tileRecipe(std::string(set).replace(set.find("WEIGHT"), 6, weight), edits));
    EXPECT_EQ(world.shareOf("never"), 0);
    EXPECT_EQ(world.map.end.reason, EndReason::Complete);
    int count = 0;
    for (int index = 0; index < 19 * 20; ++index)
      count += world.tileAt({index % 19, index / 19}).name != world.tileAt({index % 19 + 1, index / 19}).name ? 1 : 0;
    return count;
  };
  EXPECT_NEAR(mixedPairs("1", {}), 190, 40);
  EXPECT_LT(mixedPairs("0.1", {}), 120);
  EXPECT_EQ(mixedPairs("0", {}), 0);
  EXPECT_GT(mixedPairs("0", {R"(pins=[{"at": [5, 5], "tile": "a"}, {"at": [6, 5], "tile": "b"}])"}), 0);
}

TEST(TileWeights, CompensationBringsSharesTowardsTheWeights) {
  const std::string spun =
      R"({"tiles": [{"name": "one", "borders": "a"}, {"name": "four", "borders": "a", "rotations": 4}]})";
  EXPECT_NEAR(TileMap(tileRecipe(spun, {"compensation=none"})).shareOf("four"), 0.8, 0.07);
  EXPECT_NEAR(TileMap(tileRecipe(spun)).shareOf("four"), 0.5, 0.07);
  // As in the thesis's Table 6.1, the tiles between meadow and city crowd out the city.
  const std::string unbalanced = R"({"tiles": [{"name": "meadow", "borders": "m"}, {"name": "city", "borders": "c"},
    {"name": "edge", "borders": ["c", "m", "m", "m"]}, {"name": "corner", "borders": ["c", "c", "m", "m"]}]})";
  const auto error = [&](const char* solver, const char* compensation) {
    const TileMap world(tileRecipe(unbalanced, {solver, compensation, "region=-15,-15,94,94"}));
    double sum = 0;
    for (const char* tile : {"meadow", "city", "edge", "corner"}) sum += std::abs(world.shareOf(tile) - 0.25);
    return sum;
  };
  // No weights balance such a set, so compensation can only come nearer.
  for (const char* solver : {"solver=blocks", "solver=spiral"})
    EXPECT_LT(error(solver, "compensation=frequency"), 0.95 * error(solver, "compensation=rotation")) << solver;
}

TEST(ThesisSolvers, MarkExactlyTheirConflictsAndDependOnTheOrder) {
  const auto conflicts = [](const Names& edits) {
    const TileMap world(tileRecipe("towns", edits));
    const std::set<Cell> bad = world.badCells();
    for (const Cell cell : world.details.conflicts) EXPECT_TRUE(bad.contains(cell));
    EXPECT_LE(bad.size(), 5 * world.details.conflicts.size());
    EXPECT_FALSE(world.map.end.unsatisfied);
    EXPECT_EQ(world.map.end.reason, bad.empty() ? EndReason::Complete : EndReason::Stalled);
    return world.details.conflicts.size();
  };
  const std::size_t worst = conflicts({"solver=neighbors", "order=random", "region=0,0,32,32"});
  EXPECT_GT(worst, 20U);
  EXPECT_LT(conflicts({"solver=spiral", "region=0,0,32,32"}), worst);
  EXPECT_LT(conflicts({"solver=ac3", "order=random", "region=0,0,32,32"}), worst / 2);
}

TEST(TileWorld, AThousandVariantsSolve) {
  const TileMap world(tileRecipe(compactJson(thousandTiles())));
  EXPECT_EQ(world.details.catalogue->count(), 1000);
  EXPECT_EQ(world.badCells().size(), 0U);
  EXPECT_EQ(world.details.statistics.fallbacks, 0);
}

TEST(TileWeights, BiomesMeetByTheirTransitionsAndNotByASoftZero) {
  const std::string coast = R"({"groups": [{"name": "sea"}, {"name": "isle"}],
    "borders": [{"name": "land", "fits": {"land": 1, "water": 0}}, "water", {"name": "in", "fits": ["out"]}, {"name": "out", "fits": []}],
    "tiles": [{"name": "land", "borders": "land", "groups": ["isle"]}, {"name": "water", "borders": "water", "groups": ["sea"]})";
  const TileMap shores(tileRecipe(coast + R"(, {"name": "shore", "borders": ["water", "in", "land", "out"]},
    {"name": "cape", "borders": ["water", "in", "out", "water"]}, {"name": "bay", "borders": ["in", "land", "land", "out"]}]})",
                                  {"region=0,0,64,64"}));
  EXPECT_GT(std::min(shores.shareOf("land"), shores.shareOf("water")), 0.2);
  for (int index = 0; index < 63 * 64; ++index) {
    const Cell cell{index % 63, index / 63};
    const std::string pair = shores.tileAt(cell).name + shores.tileAt(cell + Cell{1, 0}).name;
    ASSERT_TRUE(pair != "landwater" && pair != "waterland") << cell.text();
  }
  const TileMap abrupt(tileRecipe(coast + "]}", {"region=0,0,64,64"}));
  EXPECT_GT(std::min(abrupt.shareOf("land"), abrupt.shareOf("water")), 0.2);
}

TEST(TileWeights, HoldForASunkenTileAndRoughlyForTheEndlessLinesOfRevision1) {
  const std::string grass = R"({"tiles": [{"name": "grass", "borders": "g", "weight": 100}, )";
  const TileMap ponds(
      tileRecipe(grass + R"({"name": "pond", "borders": "g", "elevation": -1, "heights": 1}]})", {"region=0,0,64,64"}));
  EXPECT_NEAR(ponds.shareOf("pond"), 0.01, 0.007);
  const TileMap roads(tileRecipe(grass + R"({"name": "road", "borders": ["r", "g", "r", "g"]},
    {"name": "cross", "borders": "r", "weight": 0.1}]})",
                                 {"region=0,0,64,64", "revision=1"}));
  EXPECT_GT(roads.shareOf("grass"), 0.8);
  EXPECT_GT(roads.shareOf("cross"), 0);
}

TEST(TileTerrain, HeightsAreReachedEvenIfOnlyASoftZeroLeadsToThem) {
  const TileMap steps(tileRecipe(
      R"({"borders": [{"name": "g", "fits": {"g": 1, "cliff": 0}, "slack": 1}, {"name": "cliff", "slack": 1}],
    "tiles": [{"name": "low", "borders": "g", "elevation": [0, 1]}, {"name": "high", "borders": "cliff", "elevation": 2}]})",
      {"region=0,0,128,128"}));
  EXPECT_GT(steps.shareOf("high"), 0.02);
  EXPECT_GT(steps.shareOf("low"), 0.02);
}

TEST(TileTerrain, APlateauAtTheTopOfTheSetHasNoTrenches) {
  const TileMap plateau(tileRecipe(R"({"borders": [{"name": "g", "slack": 1}], "groups": [{"name": "a", "middle": 40}],
    "tiles": [{"name": "g", "borders": "g", "elevation": [0, 40], "groups": ["a"]}]})",
                                   {"region=0,0,64,1"}));
  for (int x = 0; x < 64; ++x) EXPECT_EQ(plateau.entryAt({x, 0}).elevation, 40) << x;
}

} // namespace
} // namespace snapyard::test
