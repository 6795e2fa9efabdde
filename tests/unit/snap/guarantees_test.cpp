// What revision 2 of the backtracking rules promises. Revision 1 shows that the checker sees each fault.
#include "core/generators/snap/model/level.hpp"
#include "core/import/recipe_files.hpp"
#include "core/job/job.hpp"
#include "core/recipe/edits.hpp"
#include "core/recipe/generators.hpp"
#include "tests/unit/support/level_checker.hpp"
#include "tests/unit/support/snap_support.hpp"
#include "tests/unit/support/walled_kits.hpp"

namespace snapyard::test {
namespace {

const Piece cross = walledPiece("Cross", {{0, 0, {0, 1, 2, 3}}});
const Piece hall = walledPiece("Hall", {{0, 0, {2}}, {0, 1, {0}}});
const Piece wideRoom = walledPiece("Room", {{-1, 0}, {0, 0, {2}}, {1, 0, {1}}, {-1, 1}, {0, 1, {0}}, {1, 1}});
/// One doorway is in its inner corner, where a wide room would stand in the other arm.
const Piece ell = walledPiece("Ell", {{0, 0}, {1, 0, {0}}, {2, 0, {1}}, {0, 1}, {0, 2, {0}}});

/// The flaws of the first seeds, in one text.
std::string flawsOf(Recipe recipe, int seeds, bool sealed) {
  std::string flaws;
  for (recipe.input.seed = 1; recipe.input.seed <= seeds; ++recipe.input.seed)
    if (const std::string flaw = firstFlaw(generate(recipe), sealed); !flaw.empty())
      flaws += "seed " + std::to_string(recipe.input.seed) + ": " + flaw + "\n";
  return flaws;
}

void expectMended(const Recipe& recipe, const std::string& flaw, bool sealed = false) {
  EXPECT_TRUE(mentions(flawsOf(edited(recipe, {"revision=1"}), 4, sealed), {flaw}));
  EXPECT_EQ(flawsOf(recipe, 6, sealed), "");
}

std::string logOf(const Recipe& recipe) {
  Trace trace;
  const Map map = generate(recipe, &trace);
  const auto narrator = makeNarrator(recipe, map, trace);
  for (std::size_t step = 0; step < trace.events().size(); ++step)
    EXPECT_LE(narrator->moment(step).line, static_cast<int>(narrator->listing().size()));
  return logText(*narrator, trace);
}

TEST(Guarantees, NoRoomStandsInTheConcaveRoomThatItJoins) {
  const Recipe recipe = recipeFor({ell, wideRoom, hall}, {"maxPieces=20", "seed=2"});
  expectMended(recipe, "blocked");
  EXPECT_TRUE(mentions(logOf(recipe), {"beyond their join"}));
}

TEST(Guarantees, NorInAConcaveMesh) {
  expectMended(recipeFor({asMesh(ell), asMesh(wideRoom)}, {"maxPieces=10"}), "blocked");
}

TEST(Guarantees, NorFloorOnFloor) {
  const auto unwalled = [](Piece piece) {
    std::erase_if(piece.shapes, [](const Shape& shape) { return shape.frame.center.y > 0; });
    return piece;
  };
  expectMended(recipeFor({unwalled(ell), unwalled(wideRoom)}, {"maxPieces=10"}), "overlap");
}

TEST(Guarantees, NorInANotchThatItsColliderFills) {
  std::vector<Square> squares;
  for (int x = -1; x <= 1; ++x)
    for (int z = 0; z < 4; ++z)
      if (x != 0 || z > 0) squares.push_back({x, z, x == 0 && z == 1 ? std::vector{2} : std::vector<int>()});
  Piece notched = walledPiece("Notched", squares);
  notched.colliders = {{{0, 1.35, 6}, {12, 3.3, 16}}};
  notched.starter = Starter::Only;
  const auto joins = [&](double width) {
    const Piece slab{
        .name = "Slab", .shapes = {{.frame = {{0, -0.15, 4}, {width, 0.3, 8}}}}, .connectors = {{.heading = 180}}};
    return !generate(recipeFor({notched, slab}, {"maxPieces=2"})).end.unsatisfied;
  };
  EXPECT_TRUE(joins(4));
  EXPECT_FALSE(joins(8));
}

TEST(Guarantees, JoinedPiecesMayShareAWallOrBeSunkOnPurpose) {
  Piece room = wideRoom;
  for (Connector& connector : room.connectors) connector.position -= Turn::ofDegrees(connector.heading).forward() * 0.2;
  EXPECT_EQ(generate(recipeFor({room}, {"method=corridor"})).end.reason, EndReason::Complete);
  EXPECT_EQ(generate(recipeFor({wideRoom}, {"maxPieces=2", "pieceDistance=-3"})).end.reason, EndReason::Complete);
  for (Connector& connector : room.connectors) connector.position = {0, 0, 2};
  EXPECT_TRUE(mentions(generate(recipeFor({room}, {"maxPieces=2"})).end.message, {"far from their join"}));
}

TEST(Guarantees, AKitWithCapsIsSealed) {
  const Recipe recipe = recipeFor({cross, hall, wideRoom, outerWall(2)}, {"maxPieces=12"});
  expectMended(recipe, "open doorway", true);
  EXPECT_TRUE(mentions(logOf(recipe), {"no way to be capped or joined"}));
}

TEST(Guarantees, LoopsAreSealedToo) {
  const Recipe recipe = recipeFor({cross, hall, outerWall()}, {"maxPieces=10", "minLoops=2", "locks=1"});
  EXPECT_EQ(flawsOf(recipe, 4, true), "");
  const Map map = generate(recipe);
  EXPECT_GT(map.joins.size(), map.pieces.size());
}

TEST(Guarantees, ADoorwayThatNoCapMatchesIsJoined) {
  Piece gate = cross;
  gate.name = "Gate";
  gate.minCount = 3;
  gate.connectors[0].pins = 2;
  Piece vault = walledPiece("Vault", {{0, 0, {0}}});
  vault.connectors[0].pins = 2;
  for (const char* method : {"method=arena", "method=corridor", "method=branch"})
    EXPECT_EQ(flawsOf(recipeFor({gate, hall, wideRoom, vault, outerWall()},
                                {method, "maxPieces=12", "branchCount=2", "branchLength=6"}),
                      2, true),
              "")
        << method;
}

TEST(Guarantees, ALevelThatCannotBeSealedSaysWhy) {
  Piece wall = outerWall();
  wall.maxCount = 2;
  const Map few = generate(recipeFor({cross, wall}, {"maxPieces=3"}));
  EXPECT_TRUE(few.end.unsatisfied && mentions(few.end.message, {"cannot be sealed", "Cross #", "most counts"}));
  wall.connectors[0].pins = 5;
  const Recipe unmatched = recipeFor({cross, wall}, {"maxPieces=3"});
  EXPECT_TRUE(mentions(generate(unmatched).end.message, {"no cap matches connector", "of Cross"}));
  EXPECT_EQ(generate(edited(unmatched, {"caps=false"})).end.reason, EndReason::Complete);
}

TEST(Guarantees, NoLockIsWalkedRoundThroughFacingDoorways) {
  expectMended(recipeFor({cross}, {"maxPieces=16", "locks=2"}), "walked round");
  EXPECT_TRUE(mentions(logOf(recipeFor({cross}, {"maxPieces=16", "locks=2"})), {"could lead round a lock"}));
  EXPECT_EQ(flawsOf(recipeFor({cross}, {"maxPieces=16", "locks=2", "closeLoops=true"}), 4, false), "");
  EXPECT_EQ(flawsOf(recipeFor({cross, outerWall()}, {"maxPieces=16", "locks=2", "closeLoops=true"}), 4, true), "");
}

TEST(Guarantees, NorOverFloorsThatAdjoin) {
  // Slabs with no walls, whose doorways never line up with a neighbour's.
  Piece slab{.name = "Slab", .shapes = {{.frame = {{0, -0.1, 0}, {6, 0.2, 6}}}}};
  slab.connectors = {{{1.5, 0, 3}, 0}, {{3, 0, 1.5}, 90}, {{0, 0, -3}, 180}, {{-3, 0, -1.5}, 270}};
  expectMended(recipeFor({slab}, {"maxPieces=14", "locks=2"}), "walked round");
}

TEST(Guarantees, KeysLieInRoomsAndDeadEnds) {
  Recipe recipe = recipeFor({cross, hall, wideRoom}, {"maxPieces=24", "locks=1"});
  for (recipe.input.seed = 1; recipe.input.seed <= 10; ++recipe.input.seed) {
    const Map map = generate(recipe);
    EXPECT_EQ(map.pieceAt(map.locks.at(0).key.piece).name, "Room") << recipe.input.seed;
  }
  const Map corridors = generate(recipeFor({cross, hall}, {"maxPieces=24", "locks=1"}));
  for (const Join& join : corridors.joins) EXPECT_NE(join.a.piece, corridors.locks.at(0).key.piece);
}

TEST(Guarantees, NoKeyLiesBehindAWallOrInAPillar) {
  // The hall is walled off halfway, so nothing beyond it can be reached. A pillar stands inside each of the room's
  // doors.
  Piece walledOff = hall;
  walledOff.shapes.push_back({.frame = {{0, 1.5, 2}, {4, 3, 0.2}}});
  Piece room = wideRoom;
  for (const Connector& door : wideRoom.connectors)
    room.shapes.push_back({.frame = placed({{0, 1.5, -2}, {1.6, 3, 1.6}}, {door.position, door.heading})});
  expectMended(recipeFor({room}, {"maxPieces=6", "locks=1"}), "out of reach");
  Recipe recipe = recipeFor({room, walledOff}, {"maxPieces=16", "locks=1"});
  for (recipe.input.seed = 1; recipe.input.seed <= 10; ++recipe.input.seed) {
    const Map map = generate(recipe);
    for (std::uint32_t piece = map.locks.at(0).key.piece; piece > 0;) {
      piece = map.joins[piece - 1].a.piece;
      EXPECT_EQ(map.pieceAt(piece).name, "Room") << recipe.input.seed;
    }
  }
}

TEST(Guarantees, NoPropCutsAPassage) {
  const std::vector<Piece> rooms{withPropAt(hall, {0, 0, 2}), withPropAt(wideRoom, {0, 0, 2})};
  const Recipe recipe = recipeFor({rooms[0], rooms[1], crate(3)}, {"maxPieces=8", "locks=1"});
  expectMended(recipe, "blocked");
  const Map map = generate(recipe);
  EXPECT_EQ(countOf(map, 2), countOf(map, 1));
  // One that leaves room to pass stays, as does one that is not solid.
  EXPECT_EQ(countOf(generate(withPiece(recipe, 2, [](Piece& prop) { prop = crate(1.2); })), 2), 8);
  EXPECT_EQ(countOf(generate(withPiece(recipe, 2, [](Piece& prop) { prop.solid = false; })), 2), 8);
}

TEST(Guarantees, NorDoTwoPropsTogether) {
  const Piece furnished = withPropAt(withPropAt(hall, {-0.85, 0, 2}), {0.85, 0, 2});
  const Recipe recipe = recipeFor({furnished, crate(1.5)}, {"maxPieces=4"});
  expectMended(recipe, "blocked");
  EXPECT_EQ(countOf(generate(recipe), 1), 4);
}

TEST(Guarantees, SoundMapsStayAsTheyWere) {
  for (const char* name : {"sky-castle", "quest", "walled-town", "paper-a", "paper-d"}) {
    // To be safe, a prop is also left out where it bars only a walker somewhat broader than the default one.
    const Recipe recipe = withoutSolidProps(backtracking(preset(name)));
    EXPECT_EQ(hashOf(generate(recipe)), hashOf(generate(edited(recipe, {"revision=1"})))) << name;
  }
}

TEST(Guarantees, AKitOfOnesOwnStartsOnBacktrackingAndABuiltInOneKeepsTheRules) {
  Recipe recipe = edited(preset("paper-a"), {"revision=1"});
  switchKit(recipe, preset("artistic-star").input.kit);
  EXPECT_EQ(textAt(recipe, "rules") + textAt(recipe, "revision"), "published2");
  switchKit(recipe, std::make_shared<const Kit>(Kit{"grid", {cross}}));
  EXPECT_EQ(generate(recipe).pieces.size(), 13U);
  EXPECT_EQ(generate(edited(recipe, {"rules=published"})).end.reason, EndReason::Stalled);
}

void expectRandomKitsSound(int kits) {
  Random random(12);
  int complete = 0;
  for (int trial = 0; trial < kits; ++trial) {
    const bool withCaps = trial % 2 == 0;
    const Recipe recipe = randomWalledRecipe(random, withCaps);
    const Map map = generate(recipe);
    if (map.end.unsatisfied) continue;
    ++complete;
    EXPECT_EQ(firstFlaw(map, withCaps), "") << "trial " << trial;
  }
  EXPECT_GE(complete, kits * 9 / 10);
}

TEST(Guarantees, HoldForRandomKits) { expectRandomKitsSound(10); }
TEST(GuaranteesLong, HoldForRandomKits) { expectRandomKitsSound(300); }

Recipe sharedRecipe(const std::string& path, const Names& edits = {}) {
  return edited(readRecipeFile(sharedData(path), readWholeFile), edits);
}

void expectDungeonSound(int seeds) {
  const Recipe dungeon = sharedRecipe("kits/dungeon-by-hand.json");
  for (const Names& edits : {Names{}, Names{"locks=3"}, Names{"method=arena"}, Names{"method=arena", "maxPieces=30"},
                             Names{"locks=3", "method=arena", "maxPieces=30"}})
    EXPECT_EQ(flawsOf(edited(dungeon, edits), seeds, true), "") << join(edits, " ");
}

TEST(Guarantees, HoldForADungeonOfRealArt) {
  SKIP_WITHOUT_SHARED_DATA();
  expectDungeonSound(1);
}

TEST(GuaranteesLong, HoldForADungeonOfRealArt) {
  SKIP_WITHOUT_SHARED_DATA();
  expectDungeonSound(200);
}

TEST(GuaranteesLong, HoldForTheKitsThatBrokeRevision1) {
  SKIP_WITHOUT_SHARED_DATA();
  EXPECT_EQ(flawsOf(sharedRecipe("faults/levels/ell.json", {"locks=1"}), 100, false), "");
  EXPECT_EQ(flawsOf(sharedRecipe("faults/levels/crates.json"), 30, false), "");
  EXPECT_EQ(flawsOf(sharedRecipe("faults/levels/grid4.kit.json", {"locks=2"}), 60, false), "");
  EXPECT_EQ(flawsOf(sharedRecipe("faults/levels/lock-bypass.json"), 30, true), "");
}

} // namespace
} // namespace snapyard::test
