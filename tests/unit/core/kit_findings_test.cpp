// The kit check of snappable meshes, against what the generator really does.
#include "core/base/random.hpp"
#include "core/check/kit_check.hpp"
#include "core/import/recipe_files.hpp"
#include "core/kit/built_in_kits.hpp"
#include "core/recipe/presets.hpp"
#include "tests/unit/support/support.hpp"

#include <set>

namespace snapyard::test {
namespace {

/// A line for each problem, as the command line prints it.
Names problemsOf(const Recipe& recipe) {
  Names lines;
  for (const Finding& finding : checkKit(recipe))
    if (!finding.isNote()) lines.push_back(subjectOf(finding, *recipe.input.kit) + ": " + finding.problem);
  return lines;
}

Recipe withChangedPieces(Recipe recipe, const std::function<void(Piece&)>& change) {
  Kit kit = *recipe.input.kit;
  for (Piece& piece : kit.pieces) change(piece);
  recipe.input.kit = std::make_shared<const Kit>(std::move(kit));
  return recipe;
}

const std::string hallPiece =
    R"({"name": "Hall", "shapes": [{"type": "box", "center": [0, -0.25, 0], "size": [8, 0.5, 8]}],
  "connectors": [{"position": [-4, 0, 0], "heading": 270}, {"position": [4, 0, 0], "heading": 90},
                 {"position": [0, 0, 4], "heading": 0, "reserved": "side"}]})";

/// The hall, and a small floor with one connector.
Recipe hallAnd(const std::string& marks, int pins, Names edits) {
  edits.insert(edits.begin(), {"rules=backtracking", "method=corridor", "maxPieces=4"});
  return withPieces(hallPiece + R"(, {"name": "Odd", )" + marks +
                        R"(, "shapes": [{"type": "box", "center": [0, -0.25, 0], "size": [3, 0.5, 3]}],
                        "connectors": [{"position": [1.5, 0, 0], "heading": 90, "pins": )" +
                        std::to_string(pins) + "}]}",
                    edits);
}

class OddPiece : public testing::TestWithParam<std::pair<std::string, Names>> {};

TEST_P(OddPiece, IsNamedIfItMatchesNothing) {
  const auto& [marks, edits] = GetParam();
  EXPECT_EQ(problemsOf(hallAnd(marks, 1, edits)), Names{});
  EXPECT_TRUE(mentions(join(problemsOf(hallAnd(marks, 7, edits)), "\n"), {"Odd: It can never be placed: no chain"}));
}

INSTANTIATE_TEST_SUITE_P(
    GoalCapPropAndRoomOfAPass, OddPiece,
    testing::Values(std::pair(R"("goal": true)", Names{}), std::pair(R"("role": "cap")", Names{}),
                    std::pair(R"("role": "prop")", Names{R"(passes=[{"type": "props", "on": "side"}])"}),
                    std::pair(R"("enabled": false)",
                              Names{R"(passes=[{"on": "side", "maxPieces": 1, "piecesList": ["Odd"]}])"})));

TEST(KitFindings, AGoalDoesNotMatchItself) {
  EXPECT_TRUE(mentions(join(problemsOf(hallAnd(R"("goal": true)", 7, {})), "\n"),
                       {"Odd, connector 1: With 7 pins and white, it matches nothing.", "was finished"}));
}

TEST(KitFindings, AKitWithEveryPieceDisabledHasOneProblem) {
  const Names problems =
      problemsOf(withChangedPieces(withPieces(hallPiece), [](Piece& piece) { piece.enabled = false; }));
  ASSERT_EQ(problems.size(), 1U);
  EXPECT_TRUE(mentions(problems[0], {"no piece is in use"}));
}

TEST(KitFindings, TheOnlyStarterAsAGoalIsTheOneProblem) {
  const Names problems = problemsOf(withChangedPieces(
      preset("sky-castle"), [](Piece& piece) { piece.goal = piece.goal || piece.name == "Gatehouse"; }));
  ASSERT_EQ(problems.size(), 1U);
  EXPECT_TRUE(mentions(problems[0], {"Gatehouse: ", "goal", "cannot start"}));
}

TEST(KitFindings, APieceThatMatchesButNeverFitsIsNamed) {
  const Recipe recipe = hallAnd(R"("colliders": [{"center": [-49, 0, 0], "size": [100, 1, 100]}])", 1,
                                {"starterList=Hall", "useStarter=true", R"(bounds={"size": [80, 20, 80]})"});
  EXPECT_TRUE(mentions(join(problemsOf(recipe), "\n"), {"Odd: It seems that it can never be placed"}));
}

TEST(KitFindings, ARarePieceIsNotTakenForAnImpossibleOne) {
  EXPECT_EQ(problemsOf(hallAnd(R"("weight": 0.000001)", 1, {"starterList=Hall", "useStarter=true"})), Names{});
}

TEST(KitFindings, WhatASettingLeavesOutIsOnlyANote) {
  for (const Recipe& recipe : {hallAnd(R"("role": "cap")", 1, {"caps=false"}), hallAnd(R"("role": "prop")", 1, {}),
                               hallAnd(R"("role": "cap")", 1, {"rules=published"}), hallAnd(R"("weight": 0)", 1, {})}) {
    const std::vector<Finding> findings = checkKit(recipe);
    ASSERT_EQ(findings.size(), 1U);
    EXPECT_EQ(std::pair(findings[0].kind, findings[0].piece), std::pair(Finding::Kind::LeftOut, 1U));
  }
}

TEST(KitFindings, GeometryIsCheckedWhereverAListOrAPassPutsItToUse) {
  const auto turned = [](const Recipe& recipe, const char* name) {
    return join(problemsOf(withChangedPieces(recipe,
                                             [&](Piece& piece) {
                                               if (piece.name == name) piece.connectors.back().heading += 180;
                                             })),
                "\n");
  };
  const std::string disabled = R"("enabled": false)";
  EXPECT_EQ(turned(hallAnd(disabled, 1, {}), "Odd"), "");
  EXPECT_TRUE(
      mentions(turned(hallAnd(disabled, 1, {"piecesList=Hall,Odd"}), "Odd"), {"Odd, connector 1: It faces in"}));
  EXPECT_EQ(turned(hallAnd(disabled, 1, {}), "Hall"), "");
  EXPECT_TRUE(mentions(turned(hallAnd(disabled, 1, {R"(passes=[{"on": "side", "maxPieces": 1}])"}), "Hall"),
                       {"Hall, connector 3: It faces in"}));
}

TEST(KitFindingsLong, NoPresetAndNoBuiltInKitHasAProblem) {
  for (const Preset& each : presets()) EXPECT_EQ(problemsOf(each.recipe), Names{}) << each.name;
  for (const std::string& name : builtInKitNames())
    for (const char* rules : {"rules=published", "rules=backtracking"})
      EXPECT_EQ(problemsOf(edited(recipeWithKit(builtInKit(name)), {rules})), Names{}) << name << ' ' << rules;
}

TEST(KitFindings, TheShowcaseKitHasNoProblem) { EXPECT_EQ(problemsOf(preset("quest")), Names{}); }

TEST(KitFindings, ADungeonOfRealArtHasNoProblem) {
  SKIP_WITHOUT_SHARED_DATA();
  EXPECT_EQ(problemsOf(readRecipeFile(sharedData("kits/dungeon-by-hand.json"), readWholeFile)), Names{});
}

Piece randomPiece(Random& random, std::size_t index) {
  const auto oneIn = [&](std::size_t count) { return random.below(count) == 0; };
  Piece piece{"P" + std::to_string(index)};
  // The first is plain, so that most kits make maps.
  const bool plain = index == 0;
  if (!plain && oneIn(3)) piece.role = oneIn(2) ? Role::Cap : Role::Prop;
  if (!plain && oneIn(4)) piece.starter = oneIn(2) ? Starter::Yes : Starter::Only;
  piece.goal = !plain && piece.role == Role::Structure && oneIn(8);
  if (!plain && oneIn(10)) piece.weight = 0;
  const bool isRoom = piece.role == Role::Structure;
  const double half = !isRoom ? 0.25 : !plain && oneIn(6) ? 30 : 2;
  piece.shapes = {{.frame = {{0, -0.25, 0}, {2 * half, 0.5, 2 * half}}}};
  const std::size_t connectors = plain ? 4 : isRoom ? random.below(5) : 1;
  for (std::size_t side = 0; side < connectors; ++side) {
    const double heading = std::array{0, 180, 90, 270}[side];
    Connector& connector = piece.connectors.emplace_back(Connector{Turn::ofDegrees(heading).forward() * half, heading});
    if (plain && side < 3) continue;
    if (oneIn(3)) connector.pins = 2 + static_cast<int>(random.below(2));
    if (oneIn(3)) connector.color = static_cast<std::uint8_t>(1 + random.below(2));
    if (oneIn(plain ? 2 : 8)) connector.reserved = "side";
  }
  return piece;
}

Recipe randomFaultyRecipe(Random& random) {
  const auto oneOf = [&](const Names& options) { return options[random.below(options.size())]; };
  Kit kit{"random"};
  for (std::size_t index = 0, count = 3 + random.below(4); index < count; ++index)
    kit.pieces.push_back(randomPiece(random, index));
  const std::string on = kit.pieces[0].connectors[3].reserved;
  Recipe recipe = withPieces(hallPiece);
  recipe.input.kit = std::make_shared<const Kit>(std::move(kit));
  return edited(
      recipe,
      {oneOf({"rules=published", "rules=backtracking", "rules=backtracking"}), oneOf({"snap.revision=1", "seed=0"}),
       "method=" + oneOf({"arena", "corridor", "star", "branch"}), "maxPieces=6", "armLength=2", "branchCount=2",
       "branchLength=3", oneOf({"useStarter=true", "seed=0", "seed=0"}),
       oneOf({"colorMatrix=red:green", "pinTolerance=1", "seed=0"}),
       oneOf({R"(bounds={"size": [50, 9, 50]})", "seed=0"}),
       oneOf({R"(passes=[{"type": "props", "on": ")" + on + R"("}])",
              R"(passes=[{"maxPieces": 2, "piecesList": ["P1", "P2"], "on": ")" + on + R"("}])", "seed=0", "seed=0"})});
}

/// Gives how many pieces were never placed.
int expectFindingsAgreeWithRuns(std::int32_t seed, int runs) {
  SCOPED_TRACE("kit " + std::to_string(seed));
  Random random(seed);
  Recipe recipe = randomFaultyRecipe(random);
  std::set<std::uint32_t> reported;
  bool noMap = false;
  for (const Finding& finding : checkKit(recipe)) {
    noMap = noMap || finding.kind == Finding::Kind::NoMap;
    if (finding.kind == Finding::Kind::NeverPlaced || finding.kind == Finding::Kind::LeftOut)
      reported.insert(finding.piece);
  }
  if (errorOf([&] { check(recipe); }) != "(no error)") {
    EXPECT_TRUE(noMap);
    return 0;
  }
  std::set<std::uint32_t> absent;
  for (std::uint32_t kind = 0; kind < recipe.input.kit->pieces.size(); ++kind) absent.insert(kind);
  bool finished = false;
  // Runs that fail are slow. None of these seeds is among the check's own.
  for (int run = 1; run <= (noMap ? 2 : runs) && !(finished && absent.empty()); ++run) {
    recipe.input.seed = -run;
    const Map map = generate(recipe);
    finished = finished || !map.end.unsatisfied;
    for (const Placement& placement : map.pieces) absent.erase(placement.kind);
  }
  EXPECT_EQ(noMap, !finished);
  // Where no map is finished, that is the finding, and what is missing because of it is not listed.
  if (noMap) std::erase_if(absent, [&](std::uint32_t kind) { return !reported.contains(kind); });
  EXPECT_EQ(reported, absent);
  return static_cast<int>(absent.size());
}

TEST(KitFindings, APieceIsReportedExactlyWhenRunsNeverPlaceIt) {
  int absent = 0;
  for (std::int32_t seed = 1; seed <= 12; ++seed) absent += expectFindingsAgreeWithRuns(seed, 300);
  EXPECT_GT(absent, 5);
}

TEST(KitFindingsLong, APieceIsReportedExactlyWhenRunsNeverPlaceIt) {
  for (std::int32_t seed = 13; seed <= 150; ++seed) expectFindingsAgreeWithRuns(seed, 1000);
}

} // namespace
} // namespace snapyard::test
