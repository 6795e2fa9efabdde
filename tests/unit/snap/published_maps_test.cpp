// The paper's twelve maps.
#include "core/base/json.hpp"
#include "core/import/recipe_files.hpp"
#include "core/job/job.hpp"
#include "tests/unit/support/map_checker.hpp"
#include "tests/unit/support/support.hpp"

namespace snapyard::test {
namespace {

struct Published {
  const char* name;
  /// From the paper.
  std::size_t pieces;
  /// Of seeds 1 to 100, as an independent model of the rules counts them.
  int stalls;
  /// Ours. Links rest on it.
  const char* hash;
};

// clang-format off
constexpr std::array<Published, 12> published{{
    {"paper-a", 13, 33, "dd1a8835203ecece"},
    {"paper-b", 20, 24, "f082bad8198022aa"},
    {"paper-c", 41, 65, "9d03cbfbd6d6a558"},
    {"paper-d", 56, 77, "be8967c1ab50b5dd"},
    {"paper-e", 20, 82, "cf9ebbd85efb211e"},
    {"paper-f", 21, 92, "c29d227da37f5408"},
    {"paper-g", 52, 50, "bca4ce253bdab47f"},
    {"paper-h", 58, 58, "d3971a81e5d24064"},
    {"artistic-arena", 5, 94, "74292d4b0f011c52"},
    {"artistic-corridor", 12, 5, "71d70352eebf6cdb"},
    {"artistic-star", 19, 55, "985daa36b9a4b13a"},
    {"artistic-branch", 70, 85, "46b847719bfd7248"},
}};
// clang-format on

TEST(PublishedMaps, HaveThePapersPieceCountsAndOurPinnedHashes) {
  for (const Published& expected : published) {
    const Map map = generate(preset(expected.name));
    EXPECT_EQ(map.pieces.size(), expected.pieces) << expected.name;
    EXPECT_EQ(hashOf(map), expected.hash) << expected.name;
    EXPECT_EQ(firstFault(preset(expected.name), map), "") << expected.name;
  }
}

TEST(PublishedMaps, StallAsOftenAsTheRulesDo) {
  for (const Published& expected : published) {
    Recipe recipe = preset(expected.name);
    int stalls = 0;
    for (recipe.input.seed = 1; recipe.input.seed <= 100; ++recipe.input.seed)
      stalls += generate(recipe).end.reason != EndReason::Complete ? 1 : 0;
    EXPECT_EQ(stalls, expected.stalls) << expected.name;
  }
}

void expectPlacements(const Map& map, const Json& expected) {
  ASSERT_EQ(map.pieces.size(), expected["pieces"].size());
  EXPECT_EQ(nameOf(map.end.reason), expected["end"].get<std::string>());
  for (std::size_t index = 0; index < map.pieces.size(); ++index) {
    const Json& piece = expected["pieces"][index];
    const auto at = piece["position"].get<Numbers>();
    EXPECT_EQ(map.pieceAt(index).name, piece["piece"].get<std::string>());
    EXPECT_LT(glm::distance(map.pieces[index].pose.position, Vec3(at[0], at[1], at[2])), 0.01);
    EXPECT_NEAR(std::remainder(map.pieces[index].pose.yaw - piece["yaw"].get<double>(), 360), 0, 0.01);
  }
}

Recipe withAuthorsKit(const Json& entry) {
  return readRecipe(entry["recipe"], kitLoaderFor(sharedData("snap/published-maps.json"), readWholeFile));
}

TEST(PublishedMaps, StandWhereTheReferenceHasThem) {
  SKIP_WITHOUT_SHARED_DATA();
  const Json reference = parseJson(readWholeFile(sharedData("snap/published-maps.json")));
  ASSERT_EQ(reference.size(), published.size());
  for (const Json& entry : reference) {
    SCOPED_TRACE(entry["name"].get<std::string>());
    expectPlacements(generate(preset(entry["name"].get<std::string>())), entry);
    expectPlacements(generate(withAuthorsKit(entry)), entry);
  }
}

TEST(PublishedMaps, AreAsNavigableOnTheAuthorsMeshesAsStockRecastFinds) {
  SKIP_WITHOUT_SHARED_DATA();
  constexpr std::array connectivity{0.988, 0.901, 0.968, 0.957, 0.136, 0.981, 0.966, 0.960};
  constexpr std::array largestRegion{0.994, 0.949, 0.984, 0.978, 0.204, 0.990, 0.983, 0.980};
  const Json reference = parseJson(readWholeFile(sharedData("snap/published-maps.json")));
  for (std::size_t index = 0; index < connectivity.size(); ++index) {
    const auto report = Job(edited(withAuthorsKit(reference[index]), {"points=5000"}), {}).finish().navigation;
    for (const navigation::Metrics& metrics : {report->byArea, report->byPoints}) {
      EXPECT_NEAR(metrics.connectivity, connectivity[index], 0.03) << index;
      EXPECT_NEAR(metrics.largestRegion, largestRegion[index], 0.03) << index;
    }
  }
}

TEST(PublishedMaps, OfTheArtisticKitAreFullyNavigable) {
  for (const char* name : {"artistic-arena", "artistic-corridor", "artistic-star", "artistic-branch"})
    EXPECT_EQ(Job(preset(name), {}).finish().navigation->byArea.regions, 1) << name;
}

} // namespace
} // namespace snapyard::test
