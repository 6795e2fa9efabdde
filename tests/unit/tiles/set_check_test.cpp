// The check of a tile set, against what runs and pins really do.
#include "core/check/kit_check.hpp"
#include "core/generators/tiles/edits.hpp"
#include "tests/unit/support/tiles_support.hpp"

namespace snapyard::test {
namespace {

using namespace tiles;

std::set<std::string> reportedAsNeverPlaced(const Recipe& recipe) {
  std::set<std::string> names;
  for (const Finding& finding : checkKit(recipe))
    if (finding.kind == Finding::Kind::NeverPlaced) names.insert(finding.subject);
  return names;
}

/// By whole runs alone: the tiles that none of them places, with or without a pin.
std::set<std::string> neverPlacedByRuns(const Recipe& recipe, int seeds, int pinSeeds) {
  const Names all = namesOf(Options::of(recipe.input.settings).set->content.tiles);
  std::set<std::string> missing(all.begin(), all.end());
  const auto run = [&](int seed, const Names& edits) {
    const TileMap world(edited(edited(recipe, {"seed=" + std::to_string(seed)}), edits));
    for (const Variant variant : world.details.cells.values)
      missing.erase(world.details.catalogue->tileOf(variant).name);
  };
  for (int seed = 0; seed < seeds && !missing.empty(); ++seed) run(10 + seed, {"region=0,0,30,30"});
  for (const std::string& name : all)
    for (int seed = 0; seed < pinSeeds && missing.contains(name); ++seed)
      run(20 + seed, {"region=0,0,12,12",
                      R"(pins=[{"at": [5, )" + std::to_string(5 + seed % 6) + R"(], "tile": ")" + name + "\"}]"});
  return missing;
}

/// Gives how many tiles were reported.
std::size_t expectAgreement(int firstSet, int sets, int seeds) {
  std::size_t reported = 0;
  for (int number = firstSet; number < firstSet + sets; ++number) {
    const Recipe recipe = tileRecipe(randomTileSet(number));
    if (!TileMap(edited(recipe, {"region=0,0,1,1"})).details.endless) continue;
    const std::set<std::string> names = reportedAsNeverPlaced(recipe);
    std::set<std::string> missing = neverPlacedByRuns(recipe, seeds, seeds);
    // Some pins hold on few seeds, so a disagreement is settled by many more.
    if (missing != names) missing = neverPlacedByRuns(recipe, seeds, 24);
    EXPECT_EQ(names, missing) << number << ": " << randomTileSet(number);
    reported += names.size();
  }
  return reported;
}

TEST(TileCheck, ReportsATileExactlyWhenNoRunAndNoPinPlacesIt) { EXPECT_GT(expectAgreement(0, 6, 2), 0U); }

TEST(TileCheckLong, ReportsATileExactlyWhenNoRunAndNoPinPlacesIt) { EXPECT_GT(expectAgreement(6, 100, 3), 50U); }

Recipe townsWith(const Names& eastBorders) {
  Recipe recipe = tileRecipe("towns");
  TileSet set = Options::of(recipe.input.settings).set->content;
  for (const std::string& border : eastBorders) set.addTile(border).borders[0] = border;
  replaceSet(recipe.input, set);
  return recipe;
}

TEST(TileCheck, NamesAWallThatNothingEndsThoughEachOfItsSidesFits) {
  const Recipe recipe = townsWith({"wall in"});
  const std::vector<Finding> findings = checkKit(recipe);
  ASSERT_EQ(findings.size(), 1U);
  EXPECT_TRUE(mentions(findings[0].subject + findings[0].problem, {"wall in", "never be placed"}));
  EXPECT_TRUE(generate(edited(recipe, {R"(pins=[{"at": [5, 5], "tile": "wall in"}])"})).end.unsatisfied);
}

TEST(TileCheck, PassesThatWallOnceAnotherTileEndsIt) {
  EXPECT_EQ(checkKit(townsWith({"wall in", "wall out"})).size(), 0U);
}

TEST(TileCheck, PassesTilesThatOnlyAPinIsLikelyToPlace) {
  EXPECT_EQ(reportedAsNeverPlaced(tileRecipe(R"({"tiles": [{"name": "grass", "borders": "g", "weight": 1000000},
    {"name": "relic", "borders": "g", "weight": 0}, {"name": "road", "borders": ["r", "g", "r", "g"]},
    {"name": "cross", "borders": "r"}]})")),
            std::set<std::string>());
}

TEST(TileCheck, AndTheRunSayWhenMostBlocksFallBack) {
  // Each spring starts a stream that nothing ends, which shows only when the stream meets the block's rim.
  const Recipe recipe = tileRecipe(R"({"borders": ["g", {"name": "in", "fits": ["out"]}, {"name": "out", "fits": []}],
    "tiles": [{"name": "grass", "borders": "g"}, {"name": "spring", "borders": ["out", "g", "g", "g"], "weight": 20},
      {"name": "stream", "borders": ["out", "g", "in", "g"]}, {"name": "left", "borders": ["g", "out", "in", "g"]},
      {"name": "right", "borders": ["g", "g", "in", "out"]}]})",
                                   {"region=0,0,4,4"});
  for (const char* revision : {"revision=1", "revision=2"}) {
    const End end = generate(edited(recipe, {revision})).end;
    EXPECT_EQ(end.reason, EndReason::Stalled);
    EXPECT_TRUE(mentions(end.message, {"Most blocks", "fell back"}));
  }
  const std::vector<Finding> findings = checkKit(recipe);
  EXPECT_TRUE(std::any_of(findings.begin(), findings.end(), [](const Finding& finding) {
    return !finding.isNote() && mentions(finding.problem, {"Most blocks", "fell back"});
  }));
}

TEST(TileCheck, NamesAnEmptyGroupAndATileThatTheOnlyGroupShutsOut) {
  const std::string list =
      R"(], "tiles": [{"name": "grass", "borders": "g"}, {"name": "tree", "borders": "g", "groups": ["forest"]}]})";
  const std::vector<Finding> shut = checkKit(tileRecipe(R"({"groups": [{"name": "forest"})" + list));
  ASSERT_EQ(shut.size(), 1U);
  EXPECT_TRUE(mentions(shut[0].subject + shut[0].problem, {"grass", "only group"}));
  const Recipe two = tileRecipe(R"({"groups": [{"name": "forest"}, {"name": "moor"})" + list);
  const std::vector<Finding> empty = checkKit(two);
  ASSERT_EQ(empty.size(), 1U);
  EXPECT_TRUE(mentions(empty[0].subject + empty[0].problem, {"moor", "no tiles"}));
  EXPECT_TRUE(
      mentions(errorOf([&] { check(edited(two, {R"(pins=[{"at": [0, 0], "group": "moor"}])"})); }), {"no tiles"}));
}

TEST(TileCheck, NamesTilesThatCanNeverBePlaced) {
  const std::vector<Finding> findings =
      checkKit(tileRecipe(R"({"borders": ["x", "ice", {"name": "plug", "fits": []}], "tiles": [
    {"name": "a", "borders": "x"}, {"name": "b", "borders": "x"}, {"name": "stub", "borders": ["plug", "x", "x", "x"]}, {"name": "floe", "borders": "ice"}]})"));
  ASSERT_EQ(findings.size(), 2U);
  EXPECT_TRUE(mentions(findings[0].subject + findings[0].problem, {"stub", "never be placed", "\"plug\" border"}));
  EXPECT_TRUE(mentions(findings[1].subject + findings[1].problem, {"floe", "background"}));
}

} // namespace
} // namespace snapyard::test
