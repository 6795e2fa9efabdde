#include "core/generators/graph/level.hpp"
#include "core/generators/graph/planarity.hpp"
#include "core/recipe/link.hpp"
#include "tests/unit/graph/samples.hpp"
#include "tests/unit/support/support.hpp"

namespace snapyard::test {
namespace {

const std::string square = R"(blocks=[{"name": "s", "polygon": [[0,0],[6,0],[6,6],[0,6]]}])";
const std::string centerDoors = R"(blocks=[{"name": "s", "polygon": [[0,0],[6,0],[6,6],[0,6]], "doorMargin": 2}])";

void expectImpossible(const Recipe& recipe, const Names& words, const Names& culprits) {
  const Map map = generate(recipe);
  EXPECT_EQ(map.end.reason, EndReason::Impossible) << map.end.message;
  EXPECT_TRUE(map.end.unsatisfied);
  EXPECT_TRUE(mentions(map.end.message, words));
  Names named = graph::Level::of(map).culprits;
  std::sort(named.begin(), named.end());
  EXPECT_EQ(named, culprits);
  EXPECT_EQ(graph::Level::of(map).steps, 0) << "it searched";
  EXPECT_EQ(map.pieces.size(), 1U);
}

Pairs ring(int rooms) {
  Pairs edges = tree(rooms, 1, 1);
  edges.emplace_back(rooms - 1, 0);
  return edges;
}

TEST(GraphDiagnosis, NamesTheRoomsThatMakeALayoutImpossible) {
  expectImpossible(
      graphOf(9,
              {{0, 3}, {0, 4}, {0, 5}, {1, 3}, {1, 4}, {1, 5}, {2, 3}, {2, 4}, {2, 6}, {6, 5}, {0, 7}, {7, 8}, {8, 0}}),
      {"not planar", "K3,3"}, {"0", "1", "2", "3", "4", "5", "6"});
  expectImpossible(edited(graphOf(6, {{3, 0}, {3, 1}, {3, 2}, {3, 4}, {3, 5}}), {centerDoors}),
                   {"5 neighbours", "4 doors"}, {"3"});
  expectImpossible(edited(graphOf(2, {{0, 1}}), {R"(blocks=[{"name": "t", "polygon": [[0,0],[6,0],[3,5]]}])"}),
                   {"never face"}, {"0", "1"});
  expectImpossible(edited(graphOf(5, ring(5)), {centerDoors}), {"cannot close"}, {"0", "1", "2", "3", "4"});
  EXPECT_EQ(generate(edited(graphOf(6, ring(6)), {centerDoors})).end.reason, EndReason::Complete);
  expectImpossible(edited(graphOf(2, {{0, 1}}), {square, "distinctNeighbors=true"}), {"alike"}, {"0", "1"});
  Pairs binary;
  for (int room = 1; room < 1000; ++room) binary.emplace_back((room - 1) / 2, room);
  expectImpossible(edited(graphOf(1000, binary), {square}), {"cannot fit"}, {"0"});
}

TEST(GraphDiagnosis, RoomsThatAreNotJoinedAreNamedAndTheRestIsLaidOutAsWithoutThem) {
  const Map map = generate(graphOf(8, {{0, 7}, {1, 2}, {2, 3}, {3, 4}, {4, 1}, {4, 5}}));
  EXPECT_EQ(map.end.reason, EndReason::Impossible);
  EXPECT_TRUE(map.end.unsatisfied);
  EXPECT_TRUE(mentions(map.end.message, {R"(Rooms "0", "6" and "7" cannot be reached from "1")", "not connected"}));
  EXPECT_EQ(graph::Level::of(map).culprits, (Names{"0", "6", "7"}));
  const Map rest = generate(edited(graphOf(2, {}), {"nodes=[1,2,3,4,5]", "edges=[[1,2],[2,3],[3,4],[4,1],[4,5]]"}));
  EXPECT_EQ(rest.end.reason, EndReason::Complete);
  EXPECT_EQ(map.pieces.size(), 5U);
  EXPECT_EQ(hashOf(map), hashOf(rest));
}

TEST(GraphDiagnosis, ARoomThatIsNotJoinedHidesNoFaultOfTheRest) {
  expectImpossible(edited(graphOf(3, {{0, 1}}), {square, "distinctNeighbors=true"}), {"not connected", "alike"},
                   {"0", "1", "2"});
}

TEST(GraphDiagnosis, CoversFixedRoomsAndStairwells) {
  const Recipe path = edited(graphOf(3, {{0, 1}, {1, 2}}), {square});
  expectImpossible(edited(path, {R"(nodes=[{"id": 0, "fixed": [0, 0]}, 1, {"id": 2, "fixed": [50, 0]}])"}),
                   {"50 m apart"}, {"0", "2"});
  expectImpossible(edited(path, {R"(nodes=[{"id": 0, "fixed": [0, 0]}, 1, {"id": 2, "fixed": [5, 0]}])"}), {"overlap"},
                   {"0", "2"});
  expectImpossible(edited(path, {R"(nodes=[{"id": 0, "fixed": [0, 0]}, {"id": 1, "fixed": [6, 5]}, 2])"}),
                   {"share no door"}, {"0", "1"});
  expectImpossible(edited(path, {R"(nodes=[{"id": 0, "fixed": [0, 0]}, 1, 2])", "obstacles=[[[2,2],[9,2],[9,9]]]"}),
                   {"obstacle"}, {"0"});
  expectImpossible(edited(path, {R"(nodes=[0, {"id": 1, "floor": 1}, 2])"}), {"one stairwell"}, {"0", "1", "2"});
  expectImpossible(edited(graphOf(2, {{0, 1}}),
                          {R"(nodes=[{"id": 0, "blocks": ["Long"]}, {"id": 1, "floor": 1, "blocks": ["Apse"]}])"}),
                   {"no outline in common"}, {"0", "1"});
}

TEST(GraphDiagnosis, OnlyEachFloorNeedBePlanar) {
  // K3,3, with the edge from 2 to 5 taken over the floor above, and long enough paths to leave room.
  Pairs edges;
  int rooms = 6;
  const auto addPath = [&](int from, int to, int between) {
    for (; between > 0; --between) edges.emplace_back(std::exchange(from, rooms), rooms), ++rooms;
    edges.emplace_back(from, to);
  };
  for (const auto& [from, to] : Pairs{{0, 3}, {3, 1}, {1, 4}, {4, 0}}) addPath(from, to, 3);
  for (const auto& [from, to] : Pairs{{3, 2}, {4, 2}}) addPath(from, to, 1);
  for (const auto& [from, to] : Pairs{{0, 5}, {1, 5}}) addPath(from, to, 6);
  const int firstAbove = rooms;
  addPath(2, 5, 6);
  Recipe recipe = graphOf(rooms, edges);
  EXPECT_TRUE(mentions(generate(recipe).end.message, {"not planar"}));
  graph::Design design = graph::readDesign(recipe.input.settings);
  for (int room = firstAbove; room < rooms; ++room) design.nodes[room].floor = 1;
  graph::writeDesign(design, recipe.input.settings);
  EXPECT_EQ(faultsOf(graphJsonOf(recipe), generate(recipe)), "");
}

TEST(GraphDiagnosis, ASpentBudgetNamesTheChainAndKeepsAValidPart) {
  // No four equal squares all touch each other.
  const Recipe recipe = edited(graphOf(4, {{0, 1}, {0, 2}, {0, 3}, {1, 2}, {1, 3}, {2, 3}}), {square, "maxSteps=3000"});
  const Map map = generate(recipe);
  EXPECT_EQ(map.end.reason, EndReason::Budget);
  EXPECT_TRUE(map.end.unsatisfied);
  const graph::Level& level = graph::Level::of(map);
  ASSERT_EQ(level.culprits.size(), 1U);
  EXPECT_TRUE(mentions(map.end.message, {"budget of 3000", inQuotes(level.culprits[0]) + " would not close"}));
  EXPECT_LT(level.steps, 4000);
  EXPECT_EQ(map.pieces.size(), 3U);
  const Json graph = graphJsonOf(recipe);
  EXPECT_EQ(join(layout::Checker(graph, mapJsonOf(map), true).faults, "\n"), "");
}

TEST(GraphInput, WhatIsMalformedIsRefusedByName) {
  const std::vector<std::pair<Names, Names>> cases{
      {{R"(edges=[[0, "x"]])"}, {"graph.edges[0]", "unknown room \"x\""}},
      {{"edges=[[1, 1]]"}, {"\"1\" is joined to itself"}},
      {{"edges=[[0, 1], [1, 0]]"}, {"graph.edges[1]", "joined twice"}},
      {{"edges=[[0]]"}, {"two rooms"}},
      {{"nodes=[0, 1, 1]"}, {"graph.nodes[2]", "given twice"}},
      {{"nodes=[]"}, {"at least one room"}},
      {{R"(nodes=[0, {"id": 1, "blocks": ["Sqare"]}])"}, {"unknown block", "Did you mean \"Square\""}},
      {{R"(nodes=[0, {"id": 1, "floor": 2}])"}, {"more than one floor apart"}},
      {{R"(blocks=[{"name": "bow", "polygon": [[0,0],[4,4],[4,0],[0,5]]}])"}, {"\"bow\"", "crosses"}},
      {{R"(blocks=[{"name": "t", "polygon": [[0,0],[4,0],[4,4]], "doorEdges": [3]}])"}, {"from 0 to 2"}},
      {{R"(blocks=[{"name": "t", "polygon": [[0,0],[4,0],[4,4]], "doors": [[[1,1],[3,1]]]}])"}, {"not lie on a wall"}},
      {{R"(blocks=[{"name": "t", "polygon": [[0,0],[4,0],[4,4]], "doors": [[[1,0],[2,0]]]}])"},
       {"1 m wide", "doorWidth is 2"}},
      {{"obstacles=[[[0,0],[1,1]]]"}, {"obstacle", "from 3 to 64 corners"}},
      {{"scales=0"}, {"graph.scales"}},
      {{"scales=1,2,3,4,5,6,7,8,9,10,1.5,2.5,3.5,4.5,5.5", "rotations=0,1,2,3,4,5,6,7,8,9,10,11,12,13"},
       {"1050", "at most 1024"}},
  };
  for (const auto& one : cases)
    EXPECT_TRUE(mentions(errorOf([&] { generate(edited(graphOf(2, {{0, 1}}), one.first)); }), one.second));
}

TEST(GraphInput, OwnRoomsInheritNothingOfTheExampleAndLinksHoldAll) {
  EXPECT_EQ(generate(Recipe(graph::generator())).pieces.size(), 14U);
  const Map alone = generate(recipeOf(R"({"generator": "graph", "graph": {"nodes": ["1"]}})"));
  EXPECT_EQ(alone.end.reason, EndReason::Complete);
  EXPECT_EQ(alone.pieces.size(), 1U);
  for (const char* name : {"graph-keep", "graph-tower", "graph-lake"})
    EXPECT_EQ(fromLink(toFragment(preset(name))), preset(name));
}

/// The most faces that any order of the edges round each vertex gives.
std::size_t mostFaces(std::vector<std::vector<int>>& around, std::size_t vertex) {
  std::size_t most = 0;
  if (vertex < around.size()) {
    do {
      most = std::max(most, mostFaces(around, vertex + 1));
    } while (std::next_permutation(around[vertex].begin() + 1, around[vertex].end()));
    return most;
  }
  std::uint64_t walked = 0;
  const auto bit = [](int from, int to) { return 1ULL << static_cast<unsigned>(8 * from + to); };
  for (int first = 0; first < std::ssize(around); ++first) {
    for (int to : around[first]) {
      most += (walked & bit(first, to)) == 0 ? 1 : 0;
      for (int from = first; (walked & bit(from, to)) == 0;) {
        walked |= bit(from, to);
        const std::vector<int>& turn = around[to];
        const int next = turn[(std::find(turn.begin(), turn.end(), from) - turn.begin() + 1) % turn.size()];
        from = std::exchange(to, next);
      }
    }
  }
  return most;
}

TEST(Planarity, AgreesWithTryingEveryEmbedding) {
  Random random(11);
  std::array<int, 2> verdicts{};
  for (int round = 0; round < 400; ++round) {
    const int count = random.between(6, 9);
    Pairs edges = tree(count, count, round);
    std::vector<std::vector<int>> around(static_cast<std::size_t>(count));
    for (const auto& [a, b] : edges) around[a].push_back(b), around[b].push_back(a);
    for (int attempt = 0; attempt < 40; ++attempt) {
      const int a = random.between(0, count);
      const int b = random.between(0, count);
      const auto isFull = [&](int vertex) { return around[vertex].size() >= (vertex == 0 ? 4U : 3U); };
      if (a == b || isFull(a) || isFull(b) || std::count(around[a].begin(), around[a].end(), b) > 0) continue;
      edges.emplace_back(a, b);
      around[a].push_back(b), around[b].push_back(a);
    }
    for (std::vector<int>& turn : around) std::sort(turn.begin(), turn.end());
    const bool planar = mostFaces(around, 0) == edges.size() + 2 - count;
    EXPECT_EQ(graph::facesOf(count, edges).has_value(), planar) << Json(edges).dump();
    ++verdicts[planar ? 1 : 0];
  }
  EXPECT_GT(std::min(verdicts[0], verdicts[1]), 30);
}

TEST(Planarity, EveryVerdictOnALargerGraphComesWithItsProof) {
  Random random(5);
  std::array<int, 2> verdicts{};
  for (int round = 0; round < 120; ++round) {
    Pairs edges = maze(6, 5, random.between(0, 20), round);
    for (int extra = random.between(0, 4); extra > 0; --extra) {
      const int from = random.between(0, 15);
      const std::pair edge(from, from + random.between(7, 15));
      if (std::find(edges.begin(), edges.end(), edge) == edges.end()) edges.push_back(edge);
    }
    const auto faces = graph::facesOf(30, edges);
    ++verdicts[faces ? 1 : 0];
    if (faces) {
      EXPECT_EQ(faces->size(), edges.size() + 2 - 30) << "Euler's formula: " << Json(edges).dump();
      continue;
    }
    std::map<int, int> degrees;
    for (const auto& [a, b] : graph::kuratowskiSubgraph(edges)) ++degrees[a], ++degrees[b];
    std::vector<int> corners;
    for (const auto& [vertex, degree] : degrees)
      if (degree != 2) corners.push_back(degree);
    EXPECT_TRUE(corners == std::vector(5, 4) || corners == std::vector(6, 3)) << Json(edges).dump();
  }
  EXPECT_GT(std::min(verdicts[0], verdicts[1]), 20);
}

TEST(GraphDiagnosis, AStairwellOfCountlessOptionsHidesNoFaultElsewhere) {
  expectImpossible(edited(graphOf(4, {{0, 1}, {1, 2}, {0, 3}}),
                          {R"(nodes=[0, {"id": 1, "floor": 1}, {"id": 2, "floor": 2}, {"id": 3, "fixed": [0, 0]}])",
                           "rotations=0,90,180,270",
                           R"(blocks=[{"name": "a", "polygon": [[0,0],[6,0],[6,6],[0,6]], "doorEdges": [0]},
                {"name": "b", "polygon": [[0,0],[6,0],[6,6],[0,6]], "doorEdges": [0, 1]}])",
                           "obstacles=[[[-1,-1],[1,-1],[1,1],[-1,1]]]"}),
                   {"obstacle"}, {"3"});
}

} // namespace
} // namespace snapyard::test
