#include "core/generators/graph/events.hpp"
#include "core/generators/graph/level.hpp"
#include "core/generators/graph/spaces.hpp"
#include "core/generators/graph/stairs.hpp"
#include "core/navigation/agent.hpp"
#include "core/navigation/bake.hpp"
#include "core/navigation/pathfinder.hpp"
#include "core/recipe/generators.hpp"
#include "tests/unit/graph/samples.hpp"
#include "tests/unit/support/support.hpp"

namespace snapyard::test {
namespace {

using graph::Level;

TEST(GraphSpaces, HoldExactlyTheOffsetsAtWhichTwoBlocksShareADoor) {
  Names types{""};
  const Polygon corner{{0, 0}, {8, 0}, {8, 3}, {3, 3}, {3, 8}, {0, 8}};
  const Polygon wedge{{0, 0}, {0, 4}, {2, 4}, {6, 0}};
  const graph::Variant fixed({.polygon = corner}, {}, 1, 2, types);
  const graph::Variant mover({.polygon = wedge}, Turn::ofDegrees(90), 1, 2, types);
  const graph::Space space = graph::spaceOf(fixed, mover, 2);
  const auto ringAt = [](const graph::Variant& variant, const Vec2& at) {
    layout::Ring ring;
    for (const Vec2& point : variant.outline) ring.emplace_back(point.x + at.x, point.y + at.y);
    return ring;
  };
  int inside = 0;
  for (int cell = 0; cell < 33 * 33; ++cell) {
    const Vec2 at = Vec2(glm::ivec2(cell % 33, cell / 33) - 16) * 0.5;
    const layout::Ring a = ringAt(fixed, Vec2(0));
    const layout::Ring b = ringAt(mover, at);
    // Any door that two such walls share can be slid until it begins at a corner.
    bool shares = false;
    for (const auto& [own, other] : {std::pair(&a, &b), std::pair(&b, &a)}) {
      for (std::size_t end = 0; end < 2 * own->size(); ++end) {
        const layout::Point start = (*own)[end / 2];
        const layout::Point run = (*own)[(end / 2 + (end % 2 == 0 ? 1 : own->size() - 1)) % own->size()] - start;
        for (std::size_t wall = 0; wall < other->size(); ++wall)
          shares = shares || layout::liesOn({start, start + 2.0 * run / std::abs(run)}, (*other)[wall],
                                            (*other)[(wall + 1) % other->size()]);
      }
    }
    const bool listed = std::any_of(space.begin(), space.end(), [&](const graph::ContactSegment& contact) {
      return glm::distance(contact.at(contact.nearestTo(at)), at) < 1e-6;
    });
    EXPECT_EQ(listed, shares && layout::sharedArea(a, b) < 1e-6) << at.x << ", " << at.y;
    inside += listed ? 1 : 0;
  }
  EXPECT_GT(inside, 40);
}

TEST(GraphBuilding, JoinsAreTheEdgesAndTheirConnectorsMeet) {
  for (const char* name : {"graph-hive", "graph-tower"}) {
    const Map map = generate(preset(name));
    const graph::Plan& plan = Level::of(map).plan();
    const Json graph = graphJsonOf(preset(name));
    std::set<std::set<std::string>> joined;
    for (const Join& join : map.joins) {
      joined.insert({plan.rooms[join.a.piece].node, plan.rooms[join.b.piece].node});
      EXPECT_LT(glm::distance(map.poseOf(join.a).position, map.poseOf(join.b).position), 1e-6);
      EXPECT_NEAR(wrapDegrees(map.poseOf(join.a).yaw - map.poseOf(join.b).yaw), 180, 1e-6);
    }
    EXPECT_EQ(joined, graph["edges"].get<std::set<std::set<std::string>>>());
  }
}

/// Bakes every two rooms that are near each other alone, and walks from one to the other.
/// Gives how many such pairs have no door.
int expectReachAsTheGraphSays(const Recipe& recipe) {
  const Outcome outcome = Job(recipe, {}).finish();
  EXPECT_FALSE(outcome.map.end.unsatisfied);
  EXPECT_EQ(outcome.navigation->byArea.regions, 1);
  const Map& map = outcome.map;
  const std::vector<graph::Plan::Room>& rooms = Level::of(map).plan().rooms;
  std::set<std::pair<std::size_t, std::size_t>> joined;
  for (const Join& join : map.joins) joined.emplace(join.a.piece, join.b.piece);
  const auto boundsOf = [&](std::size_t room) {
    Bounds bounds;
    for (const Vec2& corner : rooms[room].polygon) bounds.include({corner.x, rooms[room].floor * 0.1, corner.y});
    return bounds.grown(0.06);
  };
  int walls = 0;
  for (std::size_t second = 0; second < rooms.size(); ++second) {
    for (std::size_t first = 0; first < second; ++first) {
      const bool linked = joined.contains({first, second});
      if (!linked && (!boundsOf(first).touches(boundsOf(second)) || rooms[first].floor != rooms[second].floor))
        continue;
      const navigation::Pathfinder pair(navigation::bake({map.kit, {map.pieces[first], map.pieces[second]}},
                                                         navigation::Agent::of(recipe.navigation)));
      const auto spotIn = [&](std::size_t room) {
        const Pose door = map.poseOf({static_cast<std::uint32_t>(room), 0});
        return pair.locate(door.position - Turn::ofDegrees(door.yaw).forward() * 0.7, 0.55);
      };
      const auto from = spotIn(first);
      const auto to = spotIn(second);
      EXPECT_TRUE(from && to) << rooms[first].node << " and " << rooms[second].node;
      EXPECT_EQ(from && to && pair.reaches(*from, *to), linked) << rooms[first].node << " and " << rooms[second].node;
      walls += linked ? 0 : 1;
    }
  }
  return walls;
}

TEST(GraphBuilding, ARoomIsReachedExactlyAsTheGraphSays) {
  expectReachAsTheGraphSays(preset("graph-tower"));
  expectReachAsTheGraphSays(preset("graph-hive"));
  EXPECT_GT(expectReachAsTheGraphSays(edited(graphOf(12, tree(12, 4, 2)), {"doorWidth=1", "wallHeight=0.8"})), 0);
  expectReachAsTheGraphSays(edited(graphOf(6, maze(3, 2, 1, 1)), {"doorWidth=1", "corridors=true", "wallHeight=0.8"}));
}

TEST(GraphBuilding, TheSmallestStairwellCanBeWalkedAndASmallerOneSaysThatItCannot) {
  const Recipe shaft =
      edited(graphOf(3, {{0, 1}, {1, 2}}), {R"(nodes=[0, {"id": 1, "floor": 1}, {"id": 2, "floor": 2}])",
                                            R"(blocks=[{"name": "s", "polygon": [[0,0],[5,0],[5,3.75],[0,3.75]]}])"});
  for (const char* turn : {"rotations=0", "rotations=30"})
    EXPECT_EQ(Job(edited(shaft, {turn}), {}).finish().navigation->byArea.regions, 1) << turn;
  const Map cramped = generate(edited(shaft, {"scales=0.5"}));
  EXPECT_EQ(cramped.end.reason, EndReason::Complete);
  EXPECT_TRUE(mentions(cramped.end.message, {"ladder"}));
  ASSERT_EQ(cramped.knownFlaws.size(), 2U);
  for (const Flaw& flaw : cramped.knownFlaws) {
    EXPECT_EQ(flaw.kind, Flaw::Kind::Blocked);
    EXPECT_TRUE(mentions(flaw.message, {"too small for stairs", "5 by 3.75 m"}));
    ASSERT_EQ(flaw.pieces.size(), 2U);
    const Vec3 lower = cramped.pieces[flaw.pieces[0]].pose.position;
    EXPECT_NEAR(cramped.pieces[flaw.pieces[1]].pose.position.y - lower.y, graph::storey, 1e-9);
    EXPECT_LT(glm::distance(flaw.position, lower), 1.5);
  }
  EXPECT_TRUE(generate(shaft).knownFlaws.empty());
}

TEST(GraphBuilding, AStairwellTakesABlockThatStairsFitIn) {
  Recipe recipe = edited(graphOf(2, {{0, 1}}), {R"(nodes=[0, {"id": 1, "floor": 1}])",
                                                R"(blocks=[{"name": "gallery", "polygon": [[0,0],[10,0],[10,3],[0,3]]},
               {"name": "hall", "polygon": [[0,0],[8,0],[8,8],[0,8]]}])"});
  for (recipe.input.seed = 1; recipe.input.seed <= 10; ++recipe.input.seed)
    EXPECT_EQ(Level::of(generate(recipe)).plan().rooms.at(0).block, "hall");
}

TEST(GraphBuilding, DoorsKeepOutOfSharpCorners) {
  Recipe recipe = edited(graphOf(8, tree(8, 1, 1)),
                         {R"(blocks=[{"name": "t", "polygon": [[0,0],[12,0],[0,4]]}])", "rotations=0,90,180,270"});
  for (const char* width : {"doorWidth=1", "doorWidth=2"})
    for (recipe.input.seed = 1; recipe.input.seed <= 6; ++recipe.input.seed)
      EXPECT_EQ(Job(edited(recipe, {width}), {}).finish().navigation->byArea.regions, 1) << width << recipe.input.seed;
}

TEST(GraphTrace, ReplaysTheSearchUpToTheMapAndChangesNothing) {
  std::set<std::size_t> seen;
  Recipe recipe = edited(preset("graph-mine"), {"layout=2"});
  for (recipe.input.seed = 1; recipe.input.seed <= 12; ++recipe.input.seed) {
    Trace trace;
    const Map map = generate(recipe, &trace);
    EXPECT_EQ(mapToJsonText({map}), mapToJsonText({generate(recipe)}));
    const auto narrator = makeNarrator(recipe, map, trace);
    const std::vector<TraceEvent>& events = trace.events();
    for (std::size_t step = 0; step < events.size(); ++step) {
      const auto event = events[step].as<graph::Event>();
      if (const auto move = graph::moveOf(event); move && events[step].pieceCount > events[step - 1].pieceCount) {
        const Vec3 at = map.pieces[events[step].pieceCount - 1].pose.position;
        EXPECT_LT(glm::distance(Vec2(at.x, at.z), Vec2(move->x, move->z)), 0.001);
      }
      if (!seen.insert(event.index()).second && step % 50 != 0) continue;
      const Moment moment = narrator->moment(step);
      EXPECT_LE(moment.passing.size() + events[step].pieceCount, map.pieces.size());
      for (const Placement& placement : moment.passing) EXPECT_FALSE(map.kit->pieces.at(placement.kind).shapes.empty());
      EXPECT_TRUE(narrator->sentence(step).ends_with('.'));
      EXPECT_LE(moment.line, std::ssize(narrator->listing()));
    }
    EXPECT_EQ(events[events.size() - 2].pieceCount, map.pieces.size());
  }
  for (const graph::Event& kind : std::vector<graph::Event>{graph::Forced{}, graph::Moved{}, graph::MoveRefused{},
                                                            graph::ChainUndone{}, graph::TakenBack{}})
    EXPECT_TRUE(seen.contains(kind.index())) << kind.index();
}

TEST(GraphTraceLong, ASearchTooLongToRecordSaysSoAndStillEnds) {
  const Recipe recipe = edited(graphOf(4, {{0, 1}, {0, 2}, {0, 3}, {1, 2}, {1, 3}, {2, 3}}),
                               {R"(blocks=[{"name": "s", "polygon": [[0,0],[6,0],[6,6],[0,6]]}])", "maxSteps=4000000"});
  Trace trace;
  const Map map = generate(recipe, &trace);
  ASSERT_EQ(trace.events().size(), Trace::decisionLimit + 2);
  const auto narrator = makeNarrator(recipe, map, trace);
  EXPECT_TRUE(mentions(narrator->sentence(Trace::decisionLimit), {"too long to record"}));
  EXPECT_EQ(narrator->sentence(Trace::decisionLimit + 1), map.end.message);
  EXPECT_EQ(trace.events().back().pieceCount, map.pieces.size());
}

} // namespace
} // namespace snapyard::test
