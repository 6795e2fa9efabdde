#include "core/generators/graph/level.hpp"
#include "core/import/recipe_files.hpp"
#include "core/recipe/presets.hpp"
#include "tests/unit/graph/samples.hpp"
#include "tests/unit/support/support.hpp"

#include <filesystem>

namespace snapyard::test {
namespace {

/// Gives how many different maps there were.
std::size_t expectValid(Recipe recipe, int seeds) {
  const Json graph = graphJsonOf(recipe);
  std::set<std::string> hashes;
  for (recipe.input.seed = 1; recipe.input.seed <= seeds; ++recipe.input.seed) {
    const Map map = generate(recipe);
    EXPECT_EQ(map.end.reason, EndReason::Complete) << "seed " << recipe.input.seed << ": " << map.end.message;
    if (!map.end.unsatisfied) {
      EXPECT_EQ(faultsOf(graph, map), "") << "seed " << recipe.input.seed;
    }
    hashes.insert(hashOf(map));
  }
  return hashes.size();
}

TEST(GraphLayout, EveryPresetIsValidAndVariesWithItsSeed) {
  int count = 0;
  for (const Preset& preset : presets()) {
    if (preset.recipe.generator != &graph::generator() || hasKit(preset.recipe)) continue;
    SCOPED_TRACE(preset.name);
    EXPECT_EQ(expectValid(preset.recipe, 8), 8U);
    ++count;
  }
  EXPECT_GE(count, 8);
}

TEST(GraphLayout, ThePeersProblemsAreSolved) {
  SKIP_WITHOUT_SHARED_DATA();
  int count = 0;
  for (const auto& file : std::filesystem::directory_iterator(sharedData("graph"))) {
    if (!file.is_regular_file()) continue;
    SCOPED_TRACE(file.path().filename());
    expectValid(readRecipeFile(file.path(), readWholeFile), 4);
    ++count;
  }
  EXPECT_GE(count, 22);
}

TEST(GraphLayout, LargeGraphsAreSolved) {
  expectValid(graphOf(200, maze(20, 10, 20, 3)), 2);
  expectValid(graphOf(1000, tree(1000, 10, 3)), 1);
  expectValid(graphOf(1, {}), 1);
  Pairs ring = tree(400, 1, 1);
  ring.emplace_back(0, 399);
  expectValid(edited(graphOf(400, ring), {"maxSteps=50000"}), 2);
}

TEST(GraphLayout, RandomConcaveAndSlantedBlocksGiveValidLayouts) {
  Random random(7);
  for (int round = 0; round < 12; ++round) {
    // Star-shaped, so simple, with corners at any distance. A half turn gives each wall one to meet.
    Json blocks;
    for (int block = 0; block < 2; ++block) {
      const int corners = random.between(4, 9);
      Json polygon;
      for (int corner = 0; corner < corners; ++corner) {
        const Vec3 at =
            Turn::ofDegrees((block == 0 ? 360.0 : -360.0) * corner / corners).forward() * (3 + 5 * random.fraction());
        polygon.push_back({at.x, at.z});
      }
      blocks.push_back({{"name", "b" + std::to_string(block)}, {"polygon", polygon}, {"doorMargin", 0.1 * block}});
    }
    SCOPED_TRACE(blocks.dump());
    expectValid(edited(graphOf(8, round % 2 == 0 ? tree(8, 2, round) : maze(4, 2, 1, round)),
                       {"blocks=" + blocks.dump(), "rotations=0,45,180,225", "scales=1,1.3", "doorWidth=1.1"}),
                2);
  }
}

TEST(GraphLayout, EachRuleIsKeptAloneAndWithTheOthers) {
  const Recipe plain = graphOf(16, maze(4, 4, 3, 5));
  const Names rules{"corridors=true", "distinctNeighbors=true", "avoidFacingDoors=true"};
  for (const std::string& rule : rules) {
    SCOPED_TRACE(rule);
    expectValid(edited(plain, {rule}), 5);
    EXPECT_NE(faultsOf(graphJsonOf(edited(plain, {rule})), generate(plain)), "") << "the rule made no difference";
  }
  expectValid(edited(plain, rules), 5);
}

TEST(GraphLayout, TypedDoorsMeetOnlyTheirOwnKind) {
  const Recipe recipe =
      edited(graphOf(3, {}), {R"(edges=[[0, 1, "wet"], [1, 2]])", "rotations=0,90,180,270", R"(blocks=[
    {"name": "a", "polygon": [[0,0],[6,0],[6,6],[0,6]], "doors": [{"segment": [[2,0],[4,0]], "type": "wet"}, [[0,1],[0,5]]]}])"});
  expectValid(recipe, 6);
  const Json doors = mapJsonOf(generate(recipe))["doors"];
  EXPECT_EQ(doors[0]["type"], "wet");
  EXPECT_FALSE(doors[1].contains("type"));
}

TEST(GraphLayout, APathFindsItsWayBetweenFixedRoomsRoundAnObstacle) {
  Recipe recipe = graphOf(9, tree(9, 1, 1));
  graph::Design design = graph::readDesign(recipe.input.settings);
  design.nodes[0].fixed = Vec2(100.5, -40);
  design.nodes[8].fixed = Vec2(140, -40.25);
  graph::writeDesign(design, recipe.input.settings);
  expectValid(edited(recipe, {"obstacles=[[[114,-52],[126,-50],[120,-40],[126,-30],[114,-28]]]"}), 10);
}

TEST(GraphLayout, AStairwellMayHaveOtherDoorsOnEachFloor) {
  expectValid(recipeOf(R"({"generator": "graph", "graph": {"rotations": [0, 180],
    "nodes": ["a", {"id": "b", "blocks": ["west"]}, {"id": "c", "floor": -1, "blocks": ["north"]}, {"id": "d", "floor": -1}],
    "edges": [["a", "b"], ["b", "c"], ["c", "d"]],
    "blocks": [{"name": "west", "polygon": [[0,0],[8,0],[8,6],[0,6]], "doorEdges": [3]},
               {"name": "north", "polygon": [[1,7],[9,7],[9,1],[1,1]], "doorEdges": [2]}]}})"),
              5);
}

TEST(GraphLayout, ARunGivesDistinctLayoutsOfWhichAnyCanBeTheMap) {
  const Recipe recipe = edited(preset("graph-keep"), {"layouts=10"});
  const Json graph = graphJsonOf(recipe);
  const Json layouts = mapJsonOf(generate(recipe))["layouts"];
  ASSERT_EQ(layouts.size(), 10U);
  std::vector<std::map<std::string, layout::Point>> centers;
  for (const Json& one : layouts) {
    EXPECT_EQ(join(layout::Checker(graph, one, false).faults, "\n"), "");
    auto& own = centers.emplace_back();
    for (const Json& room : one["rooms"]) own[room["node"]] = layout::centerOf(layout::ringOf(room["polygon"]));
    for (std::size_t earlier = 0; earlier + 1 < centers.size(); ++earlier) {
      layout::Point sum;
      double squares = 0;
      for (const auto& [id, center] : own) {
        sum += center - centers[earlier][id];
        squares += std::norm(center - centers[earlier][id]);
      }
      EXPECT_GT(std::sqrt(squares / 14 - std::norm(sum / 14.0)), 4.5) << "half a room";
    }
  }
  EXPECT_EQ(mapJsonOf(generate(edited(preset("graph-keep"), {"layout=7"})))["rooms"], layouts[6]["rooms"]);
  EXPECT_TRUE(mentions(generate(edited(graphOf(1, {}), {"layouts=5"})).end.message, {"Only 1 distinct layout"}));
}

TEST(GraphLayout, ALayoutCanFollowTheDrawing) {
  Recipe recipe = edited(Recipe(graph::generator()), {"followDrawing=true"});
  for (recipe.input.seed = 1; recipe.input.seed <= 10; ++recipe.input.seed) {
    const Map map = generate(recipe);
    std::map<std::string, Vec3> at;
    for (std::size_t piece = 0; piece < map.pieces.size(); ++piece)
      at[map.pieceAt(piece).name] = map.pieces[piece].pose.position;
    EXPECT_GT(at["Vault"].x, at["Gate"].x + 25);
    EXPECT_GT(at["Vault"].z, at["Key"].z + 10);
  }
}

TEST(GraphLayout, MapsAreFrozen) {
  Names hashes;
  for (const Preset& preset : presets())
    if (preset.name.starts_with("graph-")) hashes.push_back(hashOf(generate(preset.recipe)).substr(0, 8));
  EXPECT_EQ(join(hashes, " "), "3b9560fa 1f618d3e 7aec8e95 5e23a333 4fbb10e8 dda81418 25e1f96e c69206e3 85c2fd27");
}

TEST(LayoutChecker, FindsEachKindOfFault) {
  const Json graph = parseJson(R"({"doorWidth": 2, "nodes": [{"id": "a"}, {"id": "b"}], "edges": [["a", "b"]],
    "blocks": [{"name": "s", "polygon": [[0,0],[4,0],[4,4],[0,4]], "doorMargin": 0.5}]})");
  const auto faults = [&](double x, const char* doors) {
    Json map = parseJson(std::string(R"({"rooms": [], "doors": )") + doors + "}");
    for (const double left : {0.0, x})
      map["rooms"].push_back({{"node", left == 0 ? "a" : "b"},
                              {"block", "s"},
                              {"floor", 0},
                              {"yaw", 0},
                              {"scale", 1},
                              {"polygon", {{left, 0}, {left + 4, 0}, {left + 4, 4}, {left, 4}}}});
    return join(layout::Checker(graph, map, false).faults, "\n");
  };
  const char* good = R"([{"nodes": ["a", "b"], "segment": [[4, 1], [4, 3]]}])";
  EXPECT_EQ(faults(4, good), "");
  EXPECT_TRUE(mentions(faults(3.998, good), {"a overlaps b"}));
  EXPECT_TRUE(mentions(faults(4.002, good), {"not allowed in \"b\""}));
  EXPECT_TRUE(mentions(faults(4, "[]"), {"no door"}));
  EXPECT_TRUE(mentions(faults(4, R"([{"nodes": ["a", "b"], "segment": [[4, 1], [4, 2.99]]}])"), {"wrong width"}));
  EXPECT_TRUE(mentions(faults(4, R"([{"nodes": ["a", "b"], "segment": [[4, 0], [4, 2]]}])"), {"not allowed"}));
  EXPECT_TRUE(mentions(faults(4, R"([{"nodes": ["a", "b"], "segment": [[4, 1], [4, 3]]},
    {"nodes": ["b", "a"], "segment": [[4, 1.5], [4, 3.5]]}])"),
                       {"share a stretch"}));
}

/// Blocks of one outline, with a door in the middle of the walls that each list names.
std::string squaresWithDoors(const std::vector<std::vector<int>>& wallLists) {
  Json blocks = Json::array();
  for (const std::vector<int>& walls : wallLists) {
    Json& block = blocks.emplace_back(parseJson(R"({"polygon": [[0,0],[10,0],[10,10],[0,10]], "doorMargin": 4})"));
    block["name"] = "b" + std::to_string(blocks.size());
    block["doorEdges"] = walls;
  }
  return "blocks=" + compactJson(blocks);
}

TEST(GraphLayout, AStairwellFindsTheFewBlocksWithEnoughDoors) {
  const Recipe stars = edited(graphOf(8, {{0, 1}, {0, 2}, {0, 3}, {4, 5}, {4, 6}, {4, 7}, {0, 4}}),
                              {R"(nodes=[0, 1, 2, 3, {"id": 4, "floor": 1}, {"id": 5, "floor": 1},
                                         {"id": 6, "floor": 1}, {"id": 7, "floor": 1}])",
                               "rotations=0,90,180,270"});
  expectValid(edited(stars, {squaresWithDoors({{0}, {0, 1}, {0, 2}, {0, 1, 2}, {0, 1, 2, 3}})}), 3);
  expectValid(edited(stars, {squaresWithDoors(std::vector<std::vector<int>>(8, {0, 1, 2}))}), 3);
  expectValid(edited(stars, {R"(blocks=[{"name": "small", "polygon": [[0,0],[4,0],[4,4],[0,4]]},
    {"name": "end", "polygon": [[0,0],[8,0],[8,8],[0,8]], "doors": [[[3,0],[5,0]]]}])"}),
              3);
}

TEST(GraphLayout, DoorsThatCannotSlideAvoidFacingEachOtherToo) {
  expectValid(edited(graphOf(6, tree(6, 1, 1)), {squaresWithDoors({{0, 1, 2, 3}}), "avoidFacingDoors=true"}), 8);
}

TEST(GraphLayout, AWideCorridorHasADoorAtEachEnd) {
  Recipe recipe = edited(graphOf(4, tree(4, 1, 1)), {"corridors=true", "doorWidth=1", "rotations=0,90",
                                                     R"(blocks=[{"name": "r", "polygon": [[0,0],[4,0],[4,4],[0,4]]},
               {"name": "c", "corridor": true, "polygon": [[0,0],[8,0],[8,3],[0,3]]}])"});
  for (recipe.input.seed = 1; recipe.input.seed <= 20; ++recipe.input.seed) {
    const Map map = generate(recipe);
    ASSERT_EQ(map.pieces.size(), 7U);
    for (const Piece& piece : map.kit->pieces) {
      if (!piece.name.starts_with("Corridor")) continue;
      EXPECT_GE(glm::distance(piece.connectors.at(0).position, piece.connectors.at(1).position), 7.999);
    }
  }
}

TEST(GraphLayout, DoorsSlideAlongTheEndsOfAWideCorridor) {
  expectValid(edited(graphOf(2, {{0, 1}}),
                     {"corridors=true", R"(nodes=[{"id": 0, "fixed": [0, 0]}, {"id": 1, "fixed": [12, 4]}])",
                      R"(blocks=[{"name": "r", "polygon": [[0,0],[4,0],[4,4],[0,4]]},
               {"name": "c", "corridor": true, "polygon": [[0,0],[8,0],[8,6],[0,6]]}])"}),
              3);
}

} // namespace
} // namespace snapyard::test
