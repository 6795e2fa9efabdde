#include "core/base/json.hpp"
#include "core/check/kit_check.hpp"
#include "core/import/recipe_files.hpp"
#include "tests/unit/learn/answers.hpp"

namespace snapyard::test {
namespace {

/// The model-labelled answer for a kit, with its pieces named after their files and only their doorways.
Kit answerIn(const std::string& file) {
  const Json json = parseJson(readWholeFile(sharedData(file)));
  Kit kit = *readRecipeFile(sharedData(file), readWholeFile).input.kit;
  for (std::size_t index = 0; index < kit.pieces.size(); ++index) {
    kit.pieces[index].name = stemOf(json["kit"]["pieces"][index]["shapes"][0].value("file", ""));
    std::erase_if(kit.pieces[index].connectors, [](const Connector& connector) { return !connector.reserved.empty(); });
  }
  return kit;
}

TEST(LearnRealKits, TheDungeonHasItsFiftyFourDoorways) {
  SKIP_WITHOUT_SHARED_DATA();
  const Recipe recipe = learn::learnFrom(sharedKit("kits/kenney-dungeon")).recipe;
  const DoorwayScore score = scoreDoorways(answerIn("kits/dungeon-by-hand.json"), *recipe.input.kit);
  EXPECT_EQ(score.missed, Names());
  EXPECT_EQ(score.invented, Names());
  // The answer leaves out the wide corridors, the stairs and some rooms.
  std::map<int, int> doorways;
  for (const Piece& piece : recipe.input.kit->pieces) {
    if (!piece.name.starts_with("template") && !piece.name.starts_with("gate")) {
      for (const Connector& connector : piece.connectors) ++doorways[connector.pins];
    } else {
      EXPECT_TRUE(!piece.enabled || piece.role == Role::Cap) << piece.name;
    }
  }
  EXPECT_EQ(doorways, (std::map<int, int>{{1, 39}, {2, 15}}));
  EXPECT_TRUE(isSound(recipe, 1, 20));
}

TEST(LearnRealKitsLong, TheDungeonIsSealedAndSoundOnAHundredSeeds) {
  SKIP_WITHOUT_SHARED_DATA();
  const Recipe recipe = learn::learnFrom(sharedKit("kits/kenney-dungeon")).recipe;
  for (int seed = 1; seed <= 100; ++seed) EXPECT_TRUE(isSound(recipe, seed, 20));
}

TEST(LearnRealKits, TheRacingKitMakesClosedCircuits) {
  SKIP_WITHOUT_SHARED_DATA();
  const Recipe recipe = learn::learnFrom(sharedKit("kits/kenney-racing")).recipe;
  const DoorwayScore score = scoreDoorways(answerIn("kits/track-by-hand.json"), *recipe.input.kit);
  EXPECT_EQ(score.missed, Names());
  EXPECT_EQ(score.invented, Names());
  for (int seed = 1; seed <= 10; ++seed) {
    const Map map = generate(edited(recipe, {"seed=" + std::to_string(seed)}));
    EXPECT_EQ(map.joins.size(), map.pieces.size()) << seed;
  }
}

TEST(LearnRealKits, TheHexKitHasItsBordersAndShowsRoadsRiversAndCoasts) {
  SKIP_WITHOUT_SHARED_DATA();
  const Recipe recipe = learn::learnFrom(sharedKit("kits/kaykit-hex")).recipe;
  EXPECT_EQ(shareOfBordersRight(parseJson(readWholeFile(sharedData("kits/hex-by-hand.json"))), recipe), 1);
  const Map map = generate(recipe);
  EXPECT_EQ(map.end.reason, EndReason::Complete);
  for (const char* sort : {"hex_road", "hex_river", "hex_coast", "hex_water"})
    EXPECT_GE(
        std::count_if(map.pieces.begin(), map.pieces.end(),
                      [&](const Placement& placed) { return map.kit->pieces[placed.kind].name.starts_with(sort); }),
        15)
        << sort;
}

} // namespace
} // namespace snapyard::test
