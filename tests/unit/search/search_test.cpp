#include "core/base/json.hpp"
#include "core/base/random.hpp"
#include "core/export/map_json.hpp"
#include "core/kit/mesh_asset.hpp"
#include "core/kit/piece_geometry.hpp"
#include "core/search/row_text.hpp"
#include "tests/unit/search/scenes.hpp"

namespace snapyard::test {
namespace {

using search::Depth;

std::vector<search::Row> rowsOf(const Recipe& recipe, const Names& requirements, search::Query query, int seeds) {
  for (const std::string& text : requirements)
    query.requirements.push_back(search::parseRequirement(search::metricsOf(*recipe.generator), text));
  search::Searcher searcher(recipe, query);
  std::vector<search::Row> rows;
  for (int seed = 1; seed <= seeds; ++seed) rows.push_back(searcher.trySeed(seed));
  return rows;
}

/// Slabs or L-shaped floors of any size, some with a wall across them, as shapes or as meshes.
Recipe randomKit(int number) {
  Random random(number);
  const auto between = [&](double least, double most) { return least + (most - least) * random.fraction(); };
  Kit kit{"random"};
  for (int index = 0; index < 3; ++index) {
    const double width = between(2, 6);
    const double depth = between(2, 6);
    Piece piece{.name = std::to_string(index), .shapes = {{.frame = {{0, -0.25, 0}, {width, 0.5, depth}}}}};
    piece.connectors = {{{0, 0, depth / 2}, 0}, {{0, 0, -depth / 2}, 180}, {{-width / 2, 0, 0}, 270}};
    if (number % 3 != 0) piece.shapes.push_back({.frame = {{width / 2 + 1, -0.25, depth / 2}, {2, 0.5, 2 * depth}}});
    if (random.below(3) == 0) piece.shapes.push_back({.frame = {{0, 1, 0}, {width, 2, 0.2}}});
    if (random.below(3) == 0) piece.connectors[0] = {{0, 0.7, depth / 2}, 15};
    if (number % 3 == 2) piece.shapes = {{.type = ShapeType::Mesh, .asset = makeMeshAsset(meshOf(piece))}};
    kit.pieces.push_back(std::move(piece));
  }
  Recipe recipe = withPieces(R"({"name": "Placeholder"})", {"maxPieces=4", "points=50", "revision=1"});
  recipe.input.kit = std::make_shared<const Kit>(std::move(kit));
  return edited(recipe, {number % 2 == 0 ? "rules=published" : "rules=backtracking"});
}

/// A requirement at the figure of the first seed, so that seeds fall on it and on both sides of it.
void expectEverySeedFound(const Recipe& recipe, int seeds,
                          const std::vector<std::pair<std::string, std::string>>& tests) {
  std::vector<Json> maps;
  for (int seed = 1; seed <= seeds; ++seed)
    maps.push_back(parseJson(mapToJsonText(Job(edited(recipe, {"seed=" + std::to_string(seed)}), {}).finish())));
  for (const auto& [name, test] : tests) {
    const Json::json_pointer path((name == "flaws" ? "/metrics/" : "/navigation/") + name);
    const double limit = maps.front().at(path);
    const std::string requirement = name + test + numberText(limit);
    const auto screened = rowsOf(recipe, {requirement}, {}, seeds);
    const auto baked = rowsOf(recipe, {requirement}, {.screening = false}, seeds);
    for (std::size_t index = 0; index < maps.size(); ++index) {
      const double figure = maps[index].at(path);
      const bool meets = (test == ">=" || figure <= limit) && (test == "<=" || figure >= limit);
      const bool kept = maps[index]["end"]["reason"] == "complete" || recipe == edited(recipe, {"rules=published"});
      EXPECT_EQ(screened[index].qualifies, meets && kept) << requirement << ", seed " << index + 1;
      EXPECT_EQ(screened[index].qualifies, baked[index].qualifies);
      if (baked[index].qualifies) {
        EXPECT_EQ(screened[index], baked[index]);
      }
    }
  }
}

TEST(Search, FindsJustTheSeedsWhoseOwnMapsQualify) {
  for (int kit = 0; kit < 3; ++kit) {
    SCOPED_TRACE(kit);
    expectEverySeedFound(randomKit(kit), 5, {{"largestRegion", "<="}, {"walkableArea", "<="}, {"flaws", "<="}});
  }
}

TEST(SearchLong, FindsJustTheSeedsWhoseOwnMapsQualify) {
  std::vector<std::pair<std::string, std::string>> tests;
  for (const char* name : {"largestRegion", "connectivity", "walkableArea", "flaws"})
    for (const char* test : {"<=", ">=", "="}) tests.emplace_back(name, test);
  for (int kit = 3; kit < 21; ++kit) {
    SCOPED_TRACE(kit);
    expectEverySeedFound(randomKit(kit), 8, tests);
  }
}

TEST(Search, DoesNotBakeAMapThatHasTooManyFlawsAlready) {
  // The published rules place no caps.
  const Recipe holed = edited(preset("quest"), {"rules=published", "method=arena", "maxPieces=3"});
  EXPECT_EQ(rowsOf(holed, {"flaws=0"}, {}, 1)[0].depth, Depth::Inspected);
  EXPECT_EQ(rowsOf(holed, {"flaws=0"}, {.screening = false}, 1)[0].depth, Depth::Baked);
  EXPECT_TRUE(rowsOf(holed, {"flaws>=1"}, {}, 1)[0].qualifies);
}

TEST(Search, ARequirementOnFlawsTakesTheBakeUnlessToldNotTo) {
  const Recipe islands = edited(preset("paper-e"), {"maxPieces=3"});
  EXPECT_FALSE(rowsOf(islands, {"flaws=0"}, {.ofQualified = Depth::Layout}, 1)[0].qualifies);
  EXPECT_TRUE(rowsOf(islands, {"flaws=0"}, {.ofQualified = Depth::Inspected}, 1)[0].qualifies);
  EXPECT_FALSE(rowsOf(islands, {"flaws=0", "points>=1"}, {.ofQualified = Depth::Inspected}, 1)[0].qualifies);
}

TEST(Search, AMetricThatAMapLacksMeetsNoRequirement) {
  const Recipe pathless = edited(preset("tiles-lakes"), {"region=0,0,4,4"});
  const Recipe floorless = scene(R"({"type": "box", "size": [0.2, 3, 0.2]})");
  for (const char* test : {"<=100", ">=0", "=0"}) {
    EXPECT_FALSE(rowsOf(edited(pathless, {"path=0,0,50,50", "pathSteps=1", "requirePath=false"}),
                        {std::string("pathLength") + test}, {}, 1)[0]
                     .qualifies);
    EXPECT_FALSE(rowsOf(floorless, {std::string("longestPath") + test}, {}, 1)[0].qualifies);
  }
  EXPECT_TRUE(rowsOf(floorless, {"walkableArea=0"}, {}, 1)[0].qualifies);
}

TEST(Search, ARowDoesNotDependOnTheSeedsBeforeIt) {
  const Recipe recipe = randomKit(2);
  EXPECT_EQ(rowsOf(recipe, {}, {}, 4).back(), search::Searcher(recipe, {}).trySeed(4));
}

TEST(Search, StopsAtOnceWhereverItIsInASeed) {
  search::Searcher searcher(preset("paper-d"), {});
  int chances = 0;
  ASSERT_TRUE(searcher.trySeed(1, [&] { return ++chances == 0; }));
  ASSERT_GT(chances, 4);
  for (int last = 1; last <= chances; ++last) {
    int asked = 0;
    EXPECT_FALSE(searcher.trySeed(1, [&] { return ++asked == last; }));
    EXPECT_EQ(asked, last);
  }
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
