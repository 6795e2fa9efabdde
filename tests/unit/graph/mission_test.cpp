#include "core/generators/graph/level.hpp"
#include "core/import/recipe_files.hpp"
#include "tests/unit/graph/samples.hpp"
#include "tests/unit/support/support.hpp"

namespace snapyard::test {
namespace {

/// Rooms s, a, b and g, of which s is the start and g the goal.
Map missionMap(const std::string& edges, const std::string& keysInA = "[]", const std::string& more = "") {
  return generate(recipeOf(R"({"generator": "graph", "graph": {)" + more +
                           R"("nodes": [{"id": "s", "role": "start"}, {"id": "a", "keys": )" + keysInA +
                           R"(}, "b", {"id": "g", "role": "goal"}], "edges": )" + edges + "}}"));
}

const std::string twoLocks =
    R"([["s", "a"], {"between": ["s", "b"], "lock": "k"}, {"between": ["s", "g"], "lock": "k"}])";

TEST(Mission, ThatCannotBeFinishedNamesTheLockThatStopsIt) {
  const Map map = missionMap(R"([["s", "b"], {"between": ["b", "a"], "lock": "k"}, ["a", "g"]])", R"(["k"])");
  EXPECT_TRUE(map.end.unsatisfied);
  EXPECT_TRUE(mentions(map.end.message, {R"(the lock "k" between "b" and "a")"}));
  EXPECT_EQ(graph::Level::of(map).culpritEdges, (Names{"b", "a"}));
  EXPECT_TRUE(mentions(missionMap(twoLocks).end.message, {R"(No room has the key "k")"}));
  EXPECT_TRUE(mentions(missionMap(R"([["s", "a"], ["a", "b"], {"between": ["g", "b"], "oneWay": true}])").end.message,
                       {"one-way", "the other way"}));
}

TEST(Mission, WarnsOfAKeySpentInTheWrongPlaceOnly) {
  const std::string spent = R"("spentKeys": ["k"], )";
  EXPECT_EQ(missionMap(twoLocks, R"(["k"])").warnings, Names{});
  EXPECT_EQ(missionMap(twoLocks, R"(["k", "k"])", spent).warnings, Names{});
  const Map map = missionMap(twoLocks, R"(["k"])", spent);
  EXPECT_FALSE(map.end.unsatisfied);
  EXPECT_TRUE(mentions(join(map.warnings, ""), {"stuck", R"("s" and "b")"}));
  EXPECT_EQ(graph::Level::of(map).stuck.back(), "b");
}

TEST(Mission, WarnsOfAOneWayDoorWithNoWayBack) {
  const std::string drop = R"([["s", "g"], {"between": ["s", "a"], "oneWay": true}, ["a", "b"])";
  EXPECT_TRUE(mentions(join(missionMap(drop + "]").warnings, ""), {"stuck", R"(from "s" to "a")"}));
  EXPECT_EQ(missionMap(drop + R"(, ["b", "s"]])").warnings, Names{});
}

TEST(Mission, SaysWhenItsSearchMetTheBound) {
  // Every locked cell holds another key, so any set of them may be open.
  Json nodes = parseJson(R"([{"id": "0", "role": "start", "keys": ["k", "k"]}])");
  Json edges = Json::array();
  constexpr int cells = 40;
  for (int cell = 1; cell <= cells; ++cell) {
    const std::string hall = std::to_string(cell);
    nodes.push_back({{"id", hall}});
    nodes.push_back({{"id", "cell " + hall}, {"keys", Names(cell % 2, "k")}});
    edges.push_back(Json::array({std::to_string(cell - 1), hall}));
    edges.push_back({{"between", Names{hall, "cell " + hall}}, {"lock", "k"}});
    if (cell % 2 == 0) nodes[nodes.size() - 2]["keys"] = Names{"k"};
  }
  nodes.push_back({{"id", "end"}, {"role", "goal"}});
  edges.push_back({{"between", Names{std::to_string(cells), "end"}}, {"lock", "k"}});
  const Json graph{{"nodes", nodes}, {"edges", edges}, {"spentKeys", Names{"k"}}};
  const Map map = generate(recipeOf(compactJson({{"generator", "graph"}, {"graph", graph}})));
  EXPECT_FALSE(map.end.unsatisfied);
  EXPECT_TRUE(mentions(join(map.warnings, ""), {"met its bound"}));
}

TEST(Mission, OfTheRealDungeonsHasTheKnownAnswers) {
  SKIP_WITHOUT_SHARED_DATA();
  for (const char dungeon : std::string("12456789")) {
    const Map map =
        generate(readRecipeFile(sharedData(std::string("missions/LoZ_") + dungeon + ".json"), readWholeFile));
    EXPECT_FALSE(graph::Level::of(map).solution.empty()) << dungeon;
    EXPECT_EQ(graph::Level::of(map).stuck.empty(), dungeon == '1' || dungeon == '2' || dungeon == '8') << dungeon;
  }
}

const std::string squareAndLong = R"("blocks": [{"name": "a", "polygon": [[0, 0], [8, 0], [8, 8], [0, 8]] A},
  {"name": "b", "polygon": [[0, 0], [12, 0], [12, 8], [0, 8]] B}])";

Recipe withTwoBlocks(int rooms, const Pairs& edges, const std::string& ofA = "", const std::string& ofB = "") {
  std::string blocks = squareAndLong;
  blocks.replace(blocks.find('B'), 1, ofB);
  blocks.replace(blocks.find('A'), 1, ofA);
  Recipe recipe = graphOf(rooms, edges);
  recipe.input.settings.read(Field(parseJson("{" + blocks + "}"), "graph"));
  return recipe;
}

std::ptrdiff_t roomsOfBlock(const Recipe& recipe, const std::string& block) {
  const Map map = generate(recipe);
  EXPECT_EQ(faultsOf(graphJsonOf(recipe), map), "");
  const std::vector<graph::Plan::Room>& rooms = graph::Level::of(map).plan().rooms;
  return std::count_if(rooms.begin(), rooms.end(), [&](const graph::Plan::Room& room) { return room.block == block; });
}

TEST(Blocks, AreDrawnByWeightAndKeepTheirCounts) {
  const Pairs edges = tree(60, 2, 1);
  EXPECT_GT(roomsOfBlock(withTwoBlocks(60, edges, R"(, "weight": 9)"), "a"), 45);
  EXPECT_LT(roomsOfBlock(withTwoBlocks(60, edges, "", R"(, "weight": 9)"), "a"), 15);
  EXPECT_EQ(roomsOfBlock(withTwoBlocks(60, edges, R"(, "weight": 9, "maxCount": 4)"), "a"), 4);
  EXPECT_GE(roomsOfBlock(withTwoBlocks(60, edges, R"(, "minCount": 50)", R"(, "weight": 9)"), "a"), 50);
  EXPECT_TRUE(mentions(generate(withTwoBlocks(60, edges, R"(, "maxCount": 4)", R"(, "maxCount": 5)")).end.message,
                       {"come to 9", "60 rooms"}));
}

TEST(Blocks, CannotAlternateRoundAnOddRing) {
  const Map map =
      generate(edited(withTwoBlocks(5, {{0, 1}, {1, 2}, {2, 3}, {3, 4}, {4, 0}}), {"distinctNeighbors=true"}));
  EXPECT_EQ(map.end.reason, EndReason::Impossible);
  EXPECT_TRUE(mentions(map.end.message, {"odd ring, of 5"}));
}

TEST(Blocks, HaveDoorsOfTheirOwnWidth) {
  const Map map =
      missionMap(R"([["s", "a"], {"between": ["a", "b"], "width": 5}, {"between": ["b", "g"], "width": 1.2}])");
  std::vector<int> decimetres;
  for (const graph::Plan::Door& door : graph::Level::of(map).plan().doors)
    decimetres.push_back(static_cast<int>(std::lround(10 * glm::distance(door.from, door.to))));
  std::sort(decimetres.begin(), decimetres.end());
  EXPECT_EQ(decimetres, (std::vector{12, 20, 50}));
}

TEST(HardGraphs, ThatChainsDoNotSolveAreLaidOut) {
  Recipe recipe = graphOf(120, maze(12, 10, 16, 8));
  recipe.input.settings.read(
      Field(parseJson(R"({"blocks": [{"name": "cell", "polygon": [[0, 0], [6, 0], [6, 6], [0, 6]],
    "doors": [[[2, 0], [4, 0]], [[2, 6], [4, 6]], [[0, 2], [0, 4]], [[6, 2], [6, 4]]]}], "maxSteps": 600000})"),
            "graph"));
  EXPECT_EQ(generate(edited(recipe, {"revision=1"})).end.reason, EndReason::Budget);
  const Map map = generate(recipe);
  EXPECT_EQ(map.end.reason, EndReason::Complete);
  EXPECT_EQ(faultsOf(graphJsonOf(recipe), map), "");
}

TEST(HardGraphs, ThatFailOfferARemedyThatWorks) {
  // Seven squares of one size cannot all touch an eighth along a door.
  Recipe recipe = graphOf(8, {{0, 1}, {0, 2}, {0, 3}, {0, 4}, {0, 5}, {0, 6}, {0, 7}});
  recipe.input.settings.read(
      Field(parseJson(R"({"blocks": [{"name": "a", "polygon": [[0, 0], [8, 0], [8, 8], [0, 8]]}], "maxSteps": 40000})"),
            "graph"));
  const Map failed = generate(recipe);
  ASSERT_EQ(failed.end.reason, EndReason::Budget);
  Names edits;
  for (const auto& [name, value] : graph::Level::of(failed).remedy) edits.push_back(join({name, value}, "="));
  ASSERT_FALSE(edits.empty());
  EXPECT_TRUE(mentions(failed.end.message, edits));
  EXPECT_EQ(generate(edited(recipe, edits)).end.reason, EndReason::Complete);
}

} // namespace
} // namespace snapyard::test
