#include "tests/unit/support/map_checker.hpp"
#include "tests/unit/support/support.hpp"

#include <set>

namespace snapyard::test {
namespace {

/// A 4 m slab with a connector at each end, as JSON. `front` and `back` add fields to them.
std::string slab(const std::string& name, const std::string& front = "", const std::string& back = "",
                 const std::string& more = "") {
  return R"({"name": ")" + name +
         R"(", "colliders": [{"size": [2, 1, 4]}], "connectors": [{"position": [0, 0, 2], "heading": 0)" + front +
         R"(}, {"position": [0, 0, -2], "heading": 180)" + back + "}]" + more + "}";
}

const Names methods{"method=arena", "method=corridor", "method=star", "method=branch"};

TEST(Snap, RandomKitsGiveValidMaps) {
  Random random(2022);
  std::size_t pieces = 0;
  std::set<EndReason> endings;
  for (int trial = 0; trial < 300; ++trial) {
    const Recipe recipe = randomRecipe(random);
    const Map map = generate(recipe);
    ASSERT_EQ(firstFault(recipe, map), "") << "trial " << trial;
    pieces += map.pieces.size();
    endings.insert(map.end.reason);
  }
  EXPECT_GT(pieces, 2000U);
  EXPECT_TRUE(endings.contains(EndReason::Complete) && endings.contains(EndReason::Stalled));
}

TEST(Snap, TheCheckerNoticesEachKindOfFault) {
  const Recipe loose = preset("paper-g");
  Map map = generate(loose);
  EXPECT_TRUE(mentions(firstFault(edited(loose, {"checkOverlaps=true"}), map), {"overlap"}));
  EXPECT_TRUE(mentions(firstFault(edited(loose, {"colorMatrix=white:"}), map), {"colours"}));
  EXPECT_TRUE(
      mentions(firstFault(preset("paper-f"), generate(edited(preset("paper-f"), {"pinTolerance=3"}))), {"pins"}));
  map.pieces[3].pose.position.x += 0.001;
  EXPECT_TRUE(mentions(firstFault(loose, map), {"do not meet"}));
}

TEST(Snap, PinsMatchWithinTheTolerance) {
  const std::string pieces = slab("Hub", R"(, "pins": 1)", R"(, "pins": 1)", R"(, "starter": "only")") + "," +
                             slab("Wide", R"(, "pins": 3)", R"(, "pins": 3)");
  const auto size = [&](const char* edit) {
    return generate(withPieces(pieces, {"useStarter=true", "maxPieces=3", edit})).pieces.size();
  };
  EXPECT_EQ(size("pinTolerance=1"), 1U);
  EXPECT_EQ(size("pinTolerance=2"), 3U);
  EXPECT_EQ(size("matchingRules=colors"), 3U);
}

TEST(Snap, TheMatrixRowIsTheGuidesColour) {
  const Map map = generate(withPieces(slab("A", R"(, "color": "red")", R"(, "color": "blue")"),
                                      {"method=corridor", "colorMatrix=red:blue,blue:"}));
  ASSERT_EQ(map.pieces.size(), 20U);
  for (const Join& join : map.joins) EXPECT_EQ(std::pair(join.a.connector, join.b.connector), std::pair(0U, 1U));
}

TEST(Snap, ListsChooseThePiecesAndAStarterOnlyIsNeverDrawnAgain) {
  const std::string pieces = slab("Gate", "", "", R"(, "starter": "only")") + "," + slab("A") + "," + slab("B");
  const auto namesIn = [&](const Names& edits) {
    const Map map = generate(withPieces(pieces, edits));
    std::set<std::string> later;
    for (std::size_t index = 1; index < map.pieces.size(); ++index) later.insert(map.pieceAt(index).name);
    return map.pieceAt(0).name + ":" + join({later.begin(), later.end()}, "");
  };
  EXPECT_EQ(namesIn({"useStarter=true"}), "Gate:AB");
  EXPECT_EQ(namesIn({"piecesList=B"}), "B:B");
  EXPECT_EQ(namesIn({"useStarter=true", "starterList=A", "piecesList=B"}), "A:B");
}

TEST(Snap, TheStarterToleranceWidensTheChoice) {
  const auto starters = [](const Names& edits) {
    std::set<std::string> names;
    for (int seed = 0; seed < 40; ++seed)
      names.insert(generate(edited(edited(preset("paper-a"), edits), {"maxPieces=1", "seed=" + std::to_string(seed)}))
                       .pieceAt(0)
                       .name);
    return join({names.begin(), names.end()}, " ");
  };
  EXPECT_EQ(starters({}), "Ramp");
  EXPECT_EQ(starters({"starterConTol=1"}), "Clover Hallway Ramp");
  EXPECT_EQ(starters({"method=corridor"}), "Bunny Platform");
}

TEST(Snap, TheSmallestSizesGiveAMapOrAnError) {
  for (const char* name : {"paper-a", "paper-b"}) {
    EXPECT_TRUE(mentions(errorOf([&] { edited(preset(name), {"maxPieces=0"}); }), {"snap.maxPieces", "from 1 to"}));
    for (const std::size_t size : {1U, 2U}) {
      const Map map = generate(edited(preset(name), {"maxPieces=" + std::to_string(size)}));
      EXPECT_EQ(map.pieces.size(), size);
      EXPECT_EQ(map.end.reason, EndReason::Complete);
    }
  }
  EXPECT_EQ(generate(withPieces(slab("A"), {"method=star", "armLength=1"})).pieces.size(), 3U);
  EXPECT_EQ(generate(withPieces(slab("A"), {"method=branch", "branchCount=1", "branchLength=1"})).pieces.size(), 3U);
  EXPECT_EQ(generate(withPieces(slab("A"), {"maxFails=0"})).pieces.size(), 20U);
}

TEST(Snap, HopelessKitsEndAndSayWhy) {
  for (const std::string& method : methods) {
    SCOPED_TRACE(method);
    EXPECT_TRUE(mentions(errorOf([&] { generate(withPieces("", {method})); }), {"kit", "no pieces"}));
    const Map lone = generate(withPieces(R"({"name": "Rock"})", {method}));
    EXPECT_EQ(lone.pieces.size(), 1U);
    EXPECT_TRUE(mentions(lone.end.message, {"Rock", "no connectors"}));
    const Map unmatched = generate(withPieces(slab("A"), {method, "colorMatrix=white:"}));
    EXPECT_EQ(unmatched.end.reason, EndReason::Stalled);
    EXPECT_TRUE(mentions(unmatched.end.message, {"A #1", "match"}));
  }
}

TEST(Snap, AStarThatSwingsBetweenHubAndTipRunsOutOfTurns) {
  const std::string hub = slab("Hub", R"(, "color": "red")", R"(, "color": "blue")", R"(, "starter": "only")");
  const std::string arm = slab("Arm", R"(, "color": "green")", R"(, "color": "green")");
  const Map map = generate(
      withPieces(hub + "," + arm, {"method=star", "armLength=2", "useStarter=true", "colorMatrix=red:green,green:"}));
  EXPECT_EQ(map.pieces.size(), 2U);
  EXPECT_EQ(map.end.reason, EndReason::Budget);
  EXPECT_FALSE(map.end.unsatisfied);
}

TEST(Snap, SettingsThatClashAreRefused) {
  const auto refusal = [](const Names& edits) { return errorOf([&] { generate(edited(preset("paper-a"), edits)); }); };
  EXPECT_TRUE(mentions(refusal({"useStarter=true"}), {"snap.useStarter", "no piece is a starter"}));
  EXPECT_TRUE(mentions(refusal({"piecesList="}), {"snap.piecesList", "no piece"}));
  EXPECT_TRUE(mentions(refusal({"piecesList=Rmap"}), {"snap.piecesList", "Did you mean \"Ramp\""}));
  EXPECT_TRUE(
      mentions(refusal({"method=branch", "branchCount=1000000", "branchLength=1000000"}), {"limit is 1000000"}));
}

} // namespace
} // namespace snapyard::test
