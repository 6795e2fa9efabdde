#include "core/import/recipe_files.hpp"
#include "core/job/job.hpp"
#include "core/recipe/presets.hpp"
#include "tests/unit/inspection/floor_plans.hpp"
#include "tests/unit/support/support.hpp"

#include <algorithm>

namespace snapyard::test {
namespace {

Outcome inspected(const Recipe& recipe, const Names& edits = {}) { return Job(edited(recipe, edits), {}).finish(); }

bool hasFlaw(const Outcome& outcome, Flaw::Kind kind) {
  return std::any_of(outcome.flaws.begin(), outcome.flaws.end(), [&](const Flaw& flaw) { return flaw.kind == kind; });
}

Recipe faultyLevel(const std::string& name) {
  return readRecipeFile(sharedData("faults/levels/" + name), readWholeFile);
}

class PresetFlaws : public testing::TestWithParam<std::string> {};

TEST_P(PresetFlaws, AreNone) {
  // One is made of islands, and one lets its pieces stand in each other's way.
  const Names edits = GetParam() == "paper-e"   ? Names{"jumpDistance=6"}
                      : GetParam() == "paper-g" ? Names{"checkOverlaps=true"}
                                                : Names{};
  for (const Flaw& flaw : inspected(preset(GetParam()), edits).flaws) ADD_FAILURE() << flaw.message;
}

INSTANTIATE_TEST_SUITE_P(All, PresetFlaws, testing::ValuesIn(presetNames()));

TEST(Flaws, NameEveryGapThatTheWalkerCannotJump) {
  const Outcome outcome = inspected(preset("paper-e"));
  EXPECT_EQ(outcome.flaws.size(), outcome.map.joins.size());
  EXPECT_EQ(summaryOf(Job(preset("paper-e"), {.navigate = false}).finish().flaws), "");
}

TEST(Flaws, NameTheDoorwaysThatAnAllowedOverlapBlocks) {
  EXPECT_EQ(summaryOf(inspected(preset("paper-g")).flaws), "blocked 3 4, blocked 34 35");
}

TEST(Flaws, IncludeAJumpPastALockOfTheQuest) {
  const Recipe quest = edited(preset("quest"), {"seed=6", "revision=1"});
  EXPECT_FALSE(hasFlaw(inspected(quest), Flaw::Kind::Lock));
  EXPECT_TRUE(hasFlaw(inspected(quest, {"jumpDistance=2", "jumpHeight=1.2", "dropHeight=3"}), Flaw::Kind::Lock));
}

TEST(Flaws, NameAStairwellThatIsTooSmallOnce) {
  const Recipe recipe = recipeOf(R"({"generator": "graph", "graph": {"doorWidth": 1,
    "nodes": ["hall", "foot", {"id": "head", "floor": 1}], "edges": [["hall", "foot"], ["foot", "head"]],
    "blocks": [{"name": "closet", "polygon": [[0, 0], [3.5, 0], [3.5, 3.5], [0, 3.5]]}]}})");
  for (const bool navigate : {false, true})
    EXPECT_EQ(summaryOf(Job(recipe, {.navigate = navigate}).finish().flaws), "blocked 0 1");
}

TEST(Flaws, AreFoundInTheKnownFaultyLevels) {
  SKIP_WITHOUT_SHARED_DATA();
  EXPECT_TRUE(hasFlaw(inspected(faultyLevel("ell.json"), {"revision=1", "seed=14"}), Flaw::Kind::Overlap));
  EXPECT_TRUE(hasFlaw(inspected(faultyLevel("ell.json"), {"revision=1", "seed=4", "locks=1"}), Flaw::Kind::Key));
  EXPECT_TRUE(hasFlaw(inspected(faultyLevel("crates.json"), {"revision=1", "seed=1"}), Flaw::Kind::Blocked));
  EXPECT_TRUE(
      hasFlaw(inspected(faultyLevel("grid4.kit.json"), {"revision=1", "seed=1", "rules=backtracking", "locks=2"}),
              Flaw::Kind::Lock));
  EXPECT_TRUE(hasFlaw(inspected(faultyLevel("ladder.json")), Flaw::Kind::Blocked));
  EXPECT_TRUE(hasFlaw(inspected(faultyLevel("flat-flipped.json")), Flaw::Kind::Floor));
}

} // namespace
} // namespace snapyard::test
