#include "core/search/row_text.hpp"
#include "tests/unit/search/scenes.hpp"

namespace snapyard::test {
namespace {

using search::Depth;

std::optional<navigation::Surface> estimateOf(const Recipe& recipe) {
  return search::Screening(recipe.input.kit, navigation::Agent::of(recipe.navigation)).estimate(generate(recipe));
}

std::vector<search::Row> rowsOf(const Recipe& recipe, const Names& requirements, search::Query query, int seeds) {
  for (const std::string& text : requirements)
    query.requirements.push_back(search::parseRequirement(search::metricsOf(*recipe.generator), text));
  search::Searcher searcher(recipe, query);
  std::vector<search::Row> rows;
  for (int seed = 1; seed <= seeds; ++seed) rows.push_back(searcher.trySeed(seed));
  return rows;
}

TEST(Screening, ComesNearTheFullBakeWhereJoinsHoldAndWhereTheyDoNot) {
  for (const Recipe& recipe : {preset("paper-b"), edited(preset("paper-b"), {"agentHeight=2.2"}),
                               edited(preset("paper-a"), {"agentRadius=0.6"}),
                               edited(preset("paper-b"), {"agentHeight=2.2", "maxPieces=6", "seed=99"}),
                               preset("paper-e"), preset("artistic-arena")}) {
    const navigation::Report baked = navigate(recipe);
    const navigation::Surface estimate = estimateOf(recipe).value_or(navigation::Surface{});
    EXPECT_NEAR(navigation::measureByArea(estimate).largestRegion, baked.byArea.largestRegion, 0.01);
    EXPECT_NEAR(navigation::walkableArea(estimate) / navigation::walkableArea(baked.surface), 1, 0.03);
  }
}

TEST(Screening, LosesNoSeedWhereFloorsMeetOutsideTheJoinsOfAGrid) {
  const std::string slab =
      R"({"name": "Slab", "shapes": [{"type": "box", "center": [0, -0.25, 0], "size": [2, 0.5, 2]}],
    "connectors": [{"position": [1, 0, 0], "heading": 90}, {"position": [-1, 0, 0], "heading": 270},
                   {"position": [0, 0, 1], "heading": 0}, {"position": [0, 0, -1], "heading": 180}]})";
  for (const auto& row :
       rowsOf(withPieces(slab, {"rules=backtracking", "maxPieces=100"}), {"walkableArea>=360"}, {}, 3))
    EXPECT_TRUE(row.qualifies) << row.seed;

  // Walls cut the tree of joins into slight parts, which the floors between the joins connect.
  const std::string hall =
      R"({"name": "Hall", "shapes": [{"type": "box", "center": [0, -0.25, 0], "size": [16, 0.5, 16]},
    {"type": "box", "center": [0, 1, 7.9], "size": [16, 2, 0.2]}],
    "connectors": [{"position": [8, 0, 0], "heading": 90}, {"position": [-8, 0, 0], "heading": 270},
                   {"position": [0, 0, 8], "heading": 0}, {"position": [0, 0, -8], "heading": 180}]})";
  const Recipe halls = withPieces(hall, {"rules=backtracking", "maxPieces=70"});
  EXPECT_NEAR(navigation::measureByArea(estimateOf(halls).value_or(navigation::Surface{})).largestRegion,
              navigate(halls).byArea.largestRegion, 0.04);
}

TEST(Screening, DeclinesWhatItCannotSee) {
  EXPECT_FALSE(estimateOf(preset("paper-g")));
  EXPECT_FALSE(estimateOf(edited(preset("paper-e"), {"jumpDistance=6"})));
  const Recipe recipe = edited(preset("paper-a"), {"maxPieces=2"});
  search::Screening screening(recipe.input.kit, navigation::Agent::of(recipe.navigation));
  const Map map = generate(recipe);
  EXPECT_TRUE(screening.estimate(map));
  EXPECT_FALSE(screening.estimate({map.kit, map.pieces}));
  EXPECT_FALSE(screening.estimate({std::make_shared<const Kit>(*map.kit), map.pieces, map.joins}));
}

TEST(Search, ScreeningSparesBakesAndLosesNoSeed) {
  const Recipe recipe = edited(preset("paper-b"), {"maxPieces=5", "agentHeight=2.2"});
  for (const char* requirement : {"largestRegion>=0.9", "connectivity<=0.7", "walkableArea>=300"}) {
    SCOPED_TRACE(requirement);
    const auto screened = rowsOf(recipe, {requirement}, {}, 12);
    const auto baked = rowsOf(recipe, {requirement}, {.screening = false}, 12);
    int found = 0;
    int spared = 0;
    for (std::size_t index = 0; index < baked.size(); ++index) {
      EXPECT_EQ(baked[index].depth, Depth::Baked);
      EXPECT_TRUE(baked[index].qualifies ? screened[index] == baked[index] : !screened[index].qualifies);
      found += baked[index].qualifies ? 1 : 0;
      spared += screened[index].depth == Depth::Screened ? 1 : 0;
    }
    EXPECT_GT(found, 0);
    EXPECT_GT(spared, 0);
  }
}

TEST(Search, ARowDoesNotDependOnTheSeedsBeforeIt) {
  const Recipe recipe = edited(preset("paper-a"), {"maxPieces=6"});
  const search::Query query{.ofQualified = Depth::Layout, .ofAll = Depth::Screened};
  const search::Row last = rowsOf(recipe, {}, query, 8).back();
  EXPECT_EQ(last.depth, Depth::Screened);
  EXPECT_EQ(last, search::Searcher(recipe, query).trySeed(8));
}

TEST(Search, AMapWithNoNavmeshOrThatBreaksItsPromiseDoesNotQualify) {
  EXPECT_FALSE(
      rowsOf(scene(R"({"type": "box", "size": [10000, 1, 10000]})"), {"largestRegion>=0"}, {}, 1)[0].qualifies);
  const search::Row row = rowsOf(withPieces(R"({"name": "Alone"})", {"rules=backtracking"}), {}, {}, 1)[0];
  EXPECT_NE(row.end, EndReason::Complete);
  EXPECT_FALSE(row.qualifies);
}

TEST(Search, NamesStayTextInATable) {
  const auto lineOf = [](const std::string& hash, const std::string& name) {
    return search::csvLine({.seed = -3, .hash = hash, .firstPiece = name, .values = {0.5, std::nullopt}});
  };
  EXPECT_EQ(lineOf("1f", "Hall, \"great\"\nwest"), "-3,\"1f\",complete,\"Hall, \"\"great\"\"\nwest\",0,,0.5,\r\n");
  EXPECT_TRUE(mentions(lineOf("12e4", "Église"), {"\"'12e4\"", "\"Église\""}));
  for (const char* name : {"=1+1", "+1", "-2", "@SUM(A1)", "\t=1", " =1", "007", "1-2", "TRUE", "MARCH1", "＝1"})
    EXPECT_TRUE(mentions(lineOf("1f", name), {std::string("\"'") + name + '"'}));
}

} // namespace
} // namespace snapyard::test
