// The faults that users of other room-snapping tools report, a test for each.
#include "tests/unit/support/snap_support.hpp"

namespace snapyard::test {
namespace {

Piece deadEnd(const std::string& name, Role role = Role::Structure) {
  return {.name = name, .colliders = {{{0, 0, 0.5}, {1, 1, 1}}}, .connectors = {{{0, 0, 0}, 180}}, .role = role};
}

TEST(PeerFaults, CountsHoldForCapsPropsGoalsAndStarters) {
  Recipe recipe = tiles({"maxPieces=8", "useStarter=true", R"(passes=[{"type": "props", "on": "top", "share": 0}])"});
  recipe = withPiece(recipe, 0, [](Piece& piece) {
    piece.starter = Starter::Yes;
    piece.connectors.push_back({.position = {0, 0.5, 0}, .reserved = "top"});
  });
  std::vector<Piece> more{deadEnd("Cap", Role::Cap), deadEnd("Prop", Role::Prop),    deadEnd("Boss"), deadEnd("Exit"),
                          deadEnd("Door"),           deadEnd("Other cap", Role::Cap)};
  more[0].minCount = more[0].maxCount = 3;
  more[1].minCount = 2;
  more[2].goal = more[3].goal = true;
  more[2].minCount = 1;
  // An arena would rather start with the tile, which has more connectors.
  more[4].starter = Starter::Only;
  more[4].minCount = 1;
  for (const Piece& piece : more) recipe = withAnother(recipe, piece);
  for (recipe.input.seed = 1; recipe.input.seed <= 20; ++recipe.input.seed) {
    const Map map = generate(recipe);
    std::vector<int> counts;
    for (std::uint32_t kind = 0; kind < 6; ++kind) counts.push_back(countOf(map, kind));
    EXPECT_EQ(counts, (std::vector{6, 3, 2, 1, 0, 1})) << map.end.message;
  }
}

TEST(PeerFaults, ARequiredStarterOnlyStartsTheMapWhateverTheMethodPrefers) {
  Piece door = deadEnd("Door");
  door.starter = Starter::Only;
  door.minCount = 1;
  const Recipe recipe = withAnother(withPiece(tiles(), 0, [](Piece& piece) { piece.starter = Starter::Yes; }), door);
  for (const char* method : {"method=arena", "method=corridor", "method=star", "method=branch"}) {
    for (const char* list : {"useStarter=true", "useStarter=false"}) {
      const Map map = generate(edited(recipe, {method, list}));
      EXPECT_EQ(map.end.reason, EndReason::Complete) << method << list << map.end.message;
      EXPECT_EQ(std::pair(map.pieceAt(0).name, countOf(map, 1)), std::pair(door.name, 1)) << method << list;
    }
  }
}

TEST(PeerFaults, APropsCountIsOwedByThePassThatHasAPlaceForIt) {
  Recipe recipe =
      withPiece(tiles({"maxPieces=4", R"(passes=[{"type": "props", "on": "floor"}, {"type": "props", "on": "wall"}])"}),
                0, [](Piece& piece) {
                  piece.connectors[0].reserved = "wall";
                  piece.connectors[1].reserved = "floor";
                });
  Piece torch = deadEnd("Torch", Role::Prop);
  torch.connectors[0].reserved = "wall";
  torch.minCount = 1;
  const Map map = generate(withAnother(recipe, torch));
  EXPECT_EQ(map.end.reason, EndReason::Complete) << map.end.message;
  EXPECT_GE(countOf(map, 1), 1);
}

TEST(PeerFaults, AGoalThatMayNotBeDrawnIsNamedAsTheCause) {
  Piece goal = deadEnd("Boss");
  goal.goal = true;
  goal.weight = 0;
  EXPECT_TRUE(mentions(generate(withAnother(tiles(), goal)).end.message, {"No goal may be placed"}));
}

TEST(PeerFaults, AStarterWithTooFewConnectorsGivesWay) {
  const Recipe rock = withAnother(tiles({"method=corridor"}), Piece{.name = "Rock", .colliders = {Box{}}});
  EXPECT_EQ(generate(rock).end.reason, EndReason::Complete);
  const Recipe fork = tiles({"method=branch", "branchCount=2", "branchLength=1", "branchLengthVar=0"});
  EXPECT_EQ(generate(withAnother(fork, deadEnd("End"))).end.reason, EndReason::Complete);
}

TEST(PeerFaults, ARequiredPieceIsNeverSilentlyMissing) {
  const auto messageWith = [](Piece piece, const Names& edits = {}) {
    piece.minCount = 1;
    const Map map = generate(withAnother(tiles(edits), piece));
    return map.end.unsatisfied ? map.end.message : "satisfied";
  };
  Piece odd = deadEnd("Odd");
  odd.connectors[0].pins = 7;
  EXPECT_TRUE(mentions(messageWith(odd), {"least count of Odd"}));
  EXPECT_TRUE(mentions(messageWith(deadEnd("Lamp", Role::Prop)), {"Lamp", "no pass of props"}));
  EXPECT_TRUE(mentions(messageWith(deadEnd("Wall", Role::Cap), {"caps=false"}), {"Wall", "caps are turned off"}));
  odd.goal = true;
  EXPECT_TRUE(mentions(messageWith(odd), {"No goal matches"}));
}

TEST(PeerFaults, DoorsMeetAtAnyRotation) {
  for (const double heading : {-725.5, -90.0, 0.001, 33.3, 179.999, 359.999}) {
    const Recipe recipe = withPiece(tiles({"method=corridor", "maxPieces=30"}), 0, [&](Piece& piece) {
      for (Connector& connector : piece.connectors) {
        connector.position = Turn::ofDegrees(heading)(connector.position);
        connector.heading += heading;
      }
      piece.colliders[0].yaw = heading;
    });
    const Map map = generate(recipe);
    EXPECT_EQ(firstFault(recipe, map) + faultOfShape(recipe.input.settings, map), "") << heading;
  }
}

TEST(PeerFaults, LoopRoomsStandOnBothTheirDoorsAndOverlapNothing) {
  Recipe recipe = backtracking(preset("artistic-arena"), {"minLoops=1", "matchingRules=none"});
  for (recipe.input.seed = 1; recipe.input.seed <= 2; ++recipe.input.seed) {
    const Map map = generate(recipe);
    EXPECT_GE(map.joins.size(), map.pieces.size()) << map.end.message;
    EXPECT_EQ(firstFault(recipe, map), "");
  }
}

TEST(PeerFaults, AnImpossibleTargetEndsWithItsReason) {
  for (const auto& [edit, reason] :
       {std::pair{"locks=50", "for 50 locks"}, std::pair{R"(bounds={"size": [5, 5, 5]})", "leave the bounds"}}) {
    const Map map = generate(tiles({edit}));
    EXPECT_TRUE(map.end.unsatisfied && !map.pieces.empty());
    EXPECT_TRUE(mentions(map.end.message, {reason}));
  }
  const Map alone = generate(withPiece(tiles(), 0, [](Piece& piece) { piece.connectors.clear(); }));
  EXPECT_TRUE(alone.end.reason == EndReason::Impossible && mentions(alone.end.message, {"has a connector"}));
}

TEST(PeerFaults, SizesZeroToTwoGiveAMapOrAReason) {
  EXPECT_TRUE(mentions(errorOf([] { tiles({"maxPieces=0"}); }), {"maxPieces", "1 to"}));
  for (const char* method : {"method=arena", "method=corridor"}) {
    EXPECT_EQ(generate(tiles({method, "maxPieces=1", "closeLoops=true"})).pieces.size(), 1U);
    const Recipe castle = edited(preset("quest"), {method, "locks=1", "colorMatrix={}", "passes=[]"});
    const Recipe small = withPiece(withPiece(castle, 6, [](Piece& tower) { tower.minCount = 0; }), 26,
                                   [](Piece& chest) { chest.minCount = 0; });
    EXPECT_TRUE(mentions(generate(edited(small, {"maxPieces=1"})).end.message, {"no room for both"}));
    EXPECT_EQ(generate(edited(small, {"maxPieces=2"})).end.reason, EndReason::Complete);
  }
}

} // namespace
} // namespace snapyard::test
