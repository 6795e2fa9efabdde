#include "core/generators/graph/level.hpp"
#include "core/job/job.hpp"
#include "core/play/solution.hpp"
#include "tests/unit/graph/samples.hpp"
#include "tests/unit/navigation/stage.hpp"
#include "tests/unit/support/support.hpp"
#include "tests/unit/support/walled_kits.hpp"

namespace snapyard::test {
namespace {

Recipe ofShowcase(const std::string& graph) {
  return recipeOf(R"({"generator": "graph", "kit": "showcase", "graph": )" + graph + "}");
}

std::uint32_t pieceOfRoom(const Map& map, const std::string& id) {
  const std::vector<graph::Plan::Room>& rooms = graph::Level::of(map).plan().rooms;
  const auto isIt = [&](const graph::Plan::Room& room) { return room.node == id; };
  return static_cast<std::uint32_t>(std::find_if(rooms.begin(), rooms.end(), isIt) - rooms.begin());
}

TEST(KitLayout, TakesPiecesByNameAndTagAndKeepsWhatRoomsSay) {
  const Outcome outcome =
      Job(ofShowcase(R"({"nodes": [{"id": "gate", "role": "start", "pieces": ["Gatehouse"], "exits": 1},
    {"id": "hall", "tags": ["room"], "keys": ["gold"], "data": {"guards": 3}}, {"id": "lair", "role": "goal"}],
    "edges": [["gate", "hall"], {"between": ["hall", "lair"], "lock": "gold", "oneWay": true}]})"),
          {})
          .finish();
  const Map& map = outcome.map;
  ASSERT_EQ(map.end.reason, EndReason::Complete) << map.end.message;
  EXPECT_EQ(map.pieceAt(map.start.value().piece).name, "Gatehouse");
  EXPECT_EQ(map.locks.at(0).key.piece, pieceOfRoom(map, "hall"));
  EXPECT_EQ(map.pieceAt(pieceOfRoom(map, "hall")).tags, Names{"room"});
  EXPECT_EQ(map.goal.value().piece, pieceOfRoom(map, "lair"));
  EXPECT_EQ(map.mission.value().exits.at(0).piece, pieceOfRoom(map, "gate"));
  EXPECT_EQ(parseJson(map.details->extrasOf(pieceOfRoom(map, "hall")))["data"]["guards"], 3);
  EXPECT_TRUE(outcome.flaws.empty());
}

TEST(KitLayout, NamesAnUnknownTagAndTooManyNeighboursBeforeTheSearch) {
  for (const auto& [graph, words] : std::vector<std::pair<std::string, Names>>{
           {R"({"nodes": ["a", {"id": "b", "tags": ["crypt"]}], "edges": [["a", "b"]]})", {R"("b")", R"("crypt")"}},
           {R"({"nodes": ["a", {"id": "b", "pieces": ["Throne room"]}, "c"], "edges": [["a", "b"], ["b", "c"]]})",
            {R"("b")", "needs 2 connectors"}}}) {
    const Map map = generate(ofShowcase(graph));
    EXPECT_EQ(map.end.reason, EndReason::Impossible);
    EXPECT_TRUE(mentions(map.end.message, words));
    EXPECT_EQ(graph::Level::of(map).steps, 0);
  }
}

TEST(KitLayout, ClosesLoopsWithoutFlaws) {
  Recipe recipe = graphOf(30, maze(6, 5, 3, 1));
  recipe.input.kit = preset("graph-mission").input.kit;
  for (recipe.input.seed = 1; recipe.input.seed <= 5; ++recipe.input.seed) {
    const Outcome outcome = Job(recipe, {}).finish();
    EXPECT_EQ(outcome.map.end.reason, EndReason::Complete);
    EXPECT_EQ(outcome.map.joins.size(), outcome.map.pieces.size() - 1 + 3);
    for (const Flaw& flaw : outcome.flaws) ADD_FAILURE() << flaw.message;
  }
}

Kit randomMissionKit(Random& random) {
  Kit kit = *randomWalledRecipe(random, true).input.kit;
  // A crate could stand on the spot that is asked about.
  std::erase_if(kit.pieces, [](const Piece& piece) { return piece.role == Role::Prop || piece.name == "Hall"; });
  kit.pieces.push_back(walledPiece("Hub", {{-1, 0, {3}}, {0, 0, {0, 2}}, {1, 0, {1}}}));
  for (const int exit : {1, 2}) {
    kit.pieces.push_back(walledPiece("Corridor " + std::to_string(exit), {{0, 0, {0, exit}}}));
    kit.pieces.back().tags = {"corridor"};
  }
  return kit;
}

/// With a wall in every locked doorway.
Map withLocksShut(Map map) {
  Kit kit = *map.kit;
  kit.pieces.push_back({.name = "Shut", .shapes = {stage::block({-1.3, 0, -0.15}, {1.3, 3, 0.15})}});
  for (const Lock& lock : map.locks)
    map.pieces.push_back({static_cast<std::uint32_t>(kit.pieces.size() - 1), map.poseOf(map.joins[lock.join].a)});
  map.kit = std::make_shared<const Kit>(std::move(kit));
  return map;
}

void checkRandomMission(std::int32_t seed) {
  SCOPED_TRACE(seed);
  Random random(seed);
  constexpr int rooms = 9;
  const Pairs pairs = maze(3, 3, random.between(0, 3), seed);
  Json graph{{"corridors", random.below(2) == 0}};
  std::vector<int> zone(rooms);
  std::iota(zone.begin(), zone.end(), 0);
  for (int room = 0; room < rooms; ++room) graph["nodes"].push_back({{"id", room}, {"keys", Names{"k"}}});
  graph["nodes"][0]["role"] = "start";
  graph["nodes"][rooms - 1]["role"] = "goal";
  for (const auto& [a, b] : pairs) {
    graph["edges"].push_back({{"between", {a, b}}});
    if (random.below(3) == 0) {
      graph["edges"].back()["lock"] = "k";
    } else {
      std::replace(zone.begin(), zone.end(), +zone[a], +zone[b]);
    }
  }
  Recipe recipe = recipeOf(compactJson({{"generator", "graph"}, {"seed", seed}, {"graph", graph}}));
  if (seed % 4 != 0) recipe.input.kit = std::make_shared<const Kit>(randomMissionKit(random));
  const Outcome outcome = Job(recipe, {}).finish();
  const Map& map = outcome.map;
  ASSERT_EQ(map.end.reason, EndReason::Complete) << map.end.message;
  for (const Flaw& flaw : outcome.flaws) ADD_FAILURE() << flaw.message;

  // Each room's key marks a spot on its floor.
  const navigation::Pathfinder shut(navigation::bake(withLocksShut(map), {}));
  std::vector<navigation::Spot> spots(rooms);
  ASSERT_EQ(map.mission.value().keys.size(), spots.size());
  for (const Mission::Key& key : map.mission.value().keys)
    spots[std::stoul(graph::Level::of(map).plan().rooms[key.place.piece].node)] =
        shut.locate(key.place.position, 0.5).value();
  for (int a = 0; a < rooms; ++a)
    for (int b = 0; b < a; ++b) EXPECT_EQ(shut.reaches(spots[a], spots[b]), zone[a] == zone[b]) << a << " " << b;

  const navigation::Pathfinder open(outcome.navigation->baked);
  const navigation::Path path = play::solve(map, open).value().path;
  play::Game game(map, open);
  for (std::size_t leg = 1; leg < path.size(); ++leg) {
    const int steps = 1 + static_cast<int>(glm::distance(path[leg - 1], path[leg]) * 5);
    const auto at = [&](int step) { return glm::mix(path[leg - 1], path[leg], static_cast<double>(step) / steps); };
    for (int step = 0; step < steps; ++step) ASSERT_TRUE(game.step(at(step), at(step + 1))) << game.news();
  }
  EXPECT_TRUE(game.isFinished());
}

TEST(RandomMissions, CanBeWalkedExactlyAsTheirGraphsSay) {
  for (std::int32_t seed = 1; seed <= 16; ++seed) checkRandomMission(seed);
}

TEST(RandomMissions, CloseTheirLoopsWhereHalfTheRoomsHaveSevenSides) { checkRandomMission(143); }

TEST(RandomMissionsLong, CanBeWalkedExactlyAsTheirGraphsSay) {
  for (std::int32_t seed = 17; seed <= 300; ++seed) checkRandomMission(seed);
}

} // namespace
} // namespace snapyard::test
