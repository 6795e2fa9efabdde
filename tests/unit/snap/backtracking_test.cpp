#include "core/recipe/generators.hpp"
#include "core/recipe/presets.hpp"
#include "tests/unit/support/snap_support.hpp"

#include <algorithm>

namespace snapyard::test {
namespace {

/// The brute-force check of overlaps is far slower than a run, so it may have fewer seeds.
void expectPresetsWhole(int seeds, int checkedSeeds) {
  int papers = 0;
  for (const Preset& each : presets()) {
    if (!each.name.starts_with("paper-") && !each.name.starts_with("artistic-")) continue;
    ++papers;
    Recipe recipe = backtracking(each.recipe);
    for (recipe.input.seed = 1; recipe.input.seed <= seeds; ++recipe.input.seed) {
      const Map map = generate(recipe);
      ASSERT_EQ(faultOfShape(recipe.input.settings, map), "") << each.name << ", seed " << recipe.input.seed;
      if (recipe.input.seed > checkedSeeds) continue;
      ASSERT_EQ(firstFault(recipe, map), "") << each.name << ", seed " << recipe.input.seed;
    }
  }
  EXPECT_EQ(papers, 12);
}

TEST(Backtracking, ReachesEveryPresetsShape) { expectPresetsWhole(100, 3); }
TEST(BacktrackingLong, ReachesEveryPresetsShapeOnAThousandSeeds) { expectPresetsWhole(1000, 1000); }

TEST(Backtracking, RandomKitsGiveValidMapsWholeOrPartial) {
  Random random(77);
  int complete = 0;
  for (int trial = 0; trial < 40; ++trial) {
    const Recipe recipe = backtracking(randomRecipe(random));
    const Map map = generate(recipe);
    ASSERT_EQ(firstFault(recipe, map), "") << "trial " << trial;
    if (map.end.unsatisfied) continue;
    ++complete;
    ASSERT_EQ(faultOfShape(recipe.input.settings, map), "") << "trial " << trial;
  }
  EXPECT_GT(complete, 20);
}

TEST(Backtracking, HonoursCountsForEveryKindOfPiece) {
  for (const char* name : {"paper-a", "paper-b", "paper-c", "paper-d"}) {
    // Ramp is the starter of the first and third, and Bunny of the others.
    Recipe recipe = withPiece(backtracking(preset(name)), 3, [](Piece& ramp) { ramp.maxCount = 1; });
    recipe = withPiece(recipe, 4, [](Piece& bunny) { bunny.minCount = bunny.maxCount = 3; });
    recipe = withPiece(recipe, 2, [](Piece& clover) {
      clover.connectors.resize(1);
      clover.weight = 0;
      clover.minCount = 1;
    });
    for (recipe.input.seed = 1; recipe.input.seed <= 30; ++recipe.input.seed) {
      const Map map = generate(recipe);
      ASSERT_EQ(faultOfShape(recipe.input.settings, map), "") << name << recipe.input.seed;
      EXPECT_TRUE(countOf(map, 3) <= 1 && countOf(map, 4) == 3 && countOf(map, 2) == 1) << name << recipe.input.seed;
    }
  }
}

TEST(Backtracking, DrawsByWeight) {
  const Map map = generate(backtracking(
      withPieces(R"({"name": "A", "weight": 3, )" + tile + R"(, {"name": "B", )" + tile), {"maxPieces=2000"}));
  EXPECT_NEAR(countOf(map, 0), 1500, 70);
}

TEST(Backtracking, PiecesMayTouchAndConnectorsThatMeetCloseLoops) {
  const Recipe recipe = tiles({"maxPieces=13"});
  EXPECT_EQ(generate(recipe).joins.size(), 12U);
  const Map map = generate(edited(recipe, {"closeLoops=true"}));
  // A diamond of thirteen tiles has sixteen shared sides.
  ASSERT_EQ(map.joins.size(), 16U);
  for (const Join& join : map.joins)
    EXPECT_LT(glm::distance(map.poseOf(join.a).position, map.poseOf(join.b).position), 0.001);
}

TEST(Backtracking, AnImpossibleRequestKeepsTheBestMapAndSaysWhatBlockedIt) {
  const Map few = generate(withPiece(tiles(), 0, [](Piece& piece) { piece.maxCount = 5; }));
  EXPECT_TRUE(few.end.unsatisfied && few.end.reason == EndReason::Impossible &&
              mentions(few.end.message, {"allow 5 pieces"}));
  EXPECT_EQ(few.pieces.size(), 5U);
  EXPECT_TRUE(mentions(generate(withPiece(tiles(), 0, [](Piece& piece) { piece.minCount = 21; })).end.message,
                       {"add up to 21"}));
  // Every piece turns the same way, so the fifth would land on the first.
  const Recipe ring =
      withPiece(edited(tiles(), {"method=corridor", "colorMatrix=red:blue,blue:"}), 0, [](Piece& piece) {
        piece.connectors = {{{2, 0, 0}, 90, 1, 1}, {{0, 0, 2}, 0, 1, 3}};
      });
  const Map best = generate(ring);
  EXPECT_EQ(std::pair(best.pieces.size(), best.end.reason), std::pair(std::size_t{4}, EndReason::Budget));
  EXPECT_TRUE(mentions(best.end.message, {"4 of 20", "A #4", "overlap"}));
  EXPECT_EQ(firstFault(ring, best), "");
}

TEST(Backtracking, TheTraceShowsPiecesThatAreTakenBack) {
  const Recipe recipe = backtracking(preset("artistic-star"), {"armLength=8"});
  Trace trace;
  const Map map = generate(recipe, &trace);
  ASSERT_EQ(hashOf(map), hashOf(generate(recipe)));
  const auto narrator = makeNarrator(recipe, map, trace);
  EXPECT_TRUE(mentions(logText(*narrator, trace), {"The plan has", "taken back"}));
  std::uint32_t settled = UINT32_MAX;
  for (std::size_t step = trace.events().size(); step-- > 0;) {
    const std::uint32_t standing = trace.events()[step].pieceCount;
    const Moment moment = narrator->moment(step);
    settled = std::min(settled, standing);
    ASSERT_TRUE(mentions(narrator->sentence(step), {"taken back"}) || settled + moment.passing.size() == standing)
        << step;
    ASSERT_LE(moment.line, static_cast<int>(narrator->listing().size()));
  }
}

} // namespace
} // namespace snapyard::test
