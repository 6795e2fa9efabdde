#include "core/base/assets.hpp"
#include "core/base/json.hpp"
#include "core/check/kit_check.hpp"
#include "core/geometry/image.hpp"
#include "core/kit/built_in_kits.hpp"
#include "core/learn/piece_edits.hpp"
#include "core/recipe/recipe_json.hpp"
#include "tests/unit/learn/answers.hpp"

namespace snapyard::test {
namespace {

Json builtInSet(const std::string& name) { return parseJson(findAsset(coreAssets(), "sets/" + name + ".json")); }

Recipe learnSet(const std::string& name, learn::Options::As as = learn::Options::As::Guess) {
  return learn::learnFrom(bare(*builtInKit(name)), {.as = as}).recipe;
}

std::map<std::string, int> piecesIn(const Map& map) {
  std::map<std::string, int> counts;
  for (std::size_t index = 0; index < map.pieces.size(); ++index) ++counts[map.pieceAt(index).name];
  return counts;
}

Json tileNamed(const Json& set, const std::string& name) {
  return *std::find_if(set["tiles"].begin(), set["tiles"].end(),
                       [&](const Json& tile) { return tile["name"] == name; });
}

Names wrongBordersIn(const Json& set) {
  learn::BorderCheck check(readRecipe({{"generator", "tiles"}, {"tiles", {{"set", set}}}}));
  while (check.advance()) {
  }
  Names found;
  for (const Finding& finding : check.findings()) found.push_back(finding.subject + ": " + finding.problem);
  return found;
}

TEST(LearnBorders, TownsGiveTheirBordersBackAndMakeALandscape) {
  const Recipe recipe = learnSet("towns");
  EXPECT_EQ(shareOfBordersRight(builtInSet("towns"), recipe, {{"rampart", "town"}}), 1);
  EXPECT_EQ(setOf(recipe)["size"], 6);
  const Map map = generate(recipe);
  EXPECT_EQ(map.end.reason, EndReason::Complete);
  std::map<std::string, int> counts = piecesIn(map);
  for (const char* name : {"meadow", "houses", "wall", "road"}) EXPECT_GE(counts[name], 10) << name;
  EXPECT_LT(counts["fork"] + counts["farm"], counts["road"] / 2) << "roads should mostly run on";
}

TEST(LearnBorders, OtherSetsGiveTheirBordersBack) {
  EXPECT_EQ(shareOfBordersRight(builtInSet("contours"), learnSet("contours")), 1);
  EXPECT_EQ(shareOfBordersRight(builtInSet("maze"), learnSet("maze", learn::Options::As::Tiles)), 1);
}

TEST(LearnBorders, HexesAreFoundWhicheverWayTheyPointAndWhereverTheyLie) {
  Kit kit = *builtInKit("hex-towns");
  for (Piece& piece : kit.pieces) piece = learn::recentred(piece, {7, 0, -3}, 270);
  const Recipe recipe = learn::learnFrom(bare(kit)).recipe;
  EXPECT_EQ(setOf(recipe)["grid"], "hex");
  EXPECT_EQ(shareOfBordersRight(builtInSet("hex-towns"), recipe), 1);
  const Vec3 center = meshOf(pieceNamed(*recipe.input.kit, "meadow")).bounds().center();
  EXPECT_LT(std::abs(center.x) + std::abs(center.z), 0.001);
}

TEST(LearnBorders, TerracesGiveTheirLevelsBack) {
  Kit kit = *builtInKit("terraces");
  std::erase_if(kit.pieces, [](const Piece& piece) { return !piece.name.ends_with(" A"); });
  for (Piece& piece : kit.pieces)
    for (Shape& shape : piece.shapes) shape.color = 0x5fa877;
  const Recipe recipe = learn::learnFrom(bare(kit)).recipe;
  const Json set = setOf(recipe);
  EXPECT_EQ(set["levelHeight"], 1.6);
  EXPECT_EQ(shareOfBordersRight(
                {{"tiles",
                  {tileNamed(builtInSet("terraces"), "field A"), tileNamed(builtInSet("terraces"), "bank A"),
                   tileNamed(builtInSet("terraces"), "spur A"), tileNamed(builtInSet("terraces"), "hollow A")}}},
                recipe, {{"edge", "ground"}}),
            1);
  EXPECT_EQ(tileNamed(set, "bank A")["heights"], Json({0, 0, 1, 0}));
  EXPECT_EQ(tileNamed(set, "hollow A")["heights"], Json({0, 1, 1, 0}));
  std::set<double> heights;
  for (const Placement& placed : generate(recipe).pieces) heights.insert(placed.pose.position.y);
  EXPECT_GT(heights.size(), 1U);
}

TEST(LearnBorders, TilesThatDifferOnlyInTheirTexturesAreToldApart) {
  // Flat squares whose corners are land or water, as in marching squares.
  Kit kit{"painted"};
  for (const unsigned corners : {0b0000U, 0b0001U, 0b0011U, 0b0111U, 0b1111U}) {
    Image image{2, 2};
    for (const unsigned corner : {0U, 1U, 3U, 2U}) {
      const bool isWet = (corners >> corner & 1U) != 0;
      image.pixels.insert(image.pixels.end(),
                          {60, std::uint8_t(isWet ? 130 : 170), std::uint8_t(isWet ? 220 : 60), 255});
    }
    Mesh mesh{.positions = {{-2, 0, -2}, {-2, 0, 2}, {2, 0, 2}, {2, 0, -2}},
              .uvs = {{0, 0}, {0, 1}, {1, 1}, {1, 0}},
              .textures = {makeTexture(encodePng(image))}};
    mesh.triangles = {{{0, 1, 2}, 0xffffff, 1}, {{0, 2, 3}, 0xffffff, 1}};
    kit.pieces.push_back(learn::pieceOfMesh(std::to_string(corners), mesh));
  }
  const Recipe recipe = learn::learnFrom(kit).recipe;
  const Json set = setOf(recipe);
  EXPECT_EQ(tileNamed(set, "3")["borders"], Json(Names{"green-water", "water", "water-green", "green"}));
  EXPECT_EQ(set["borders"].size(), 4U);
  std::map<std::string, int> counts = piecesIn(generate(recipe));
  EXPECT_GT(counts["0"] + counts["15"], 2 * (counts["1"] + counts["3"] + counts["7"])) << "land and sea, not noise";
  EXPECT_GT(std::min(counts["0"], counts["15"]), 50);
}

TEST(LearnBorders, TheGuessCanBeOverruled) {
  EXPECT_FALSE(learnSet("maze").generator == learnSet("maze", learn::Options::As::Tiles).generator);
  EXPECT_FALSE(learnSet("contours").generator == learnSet("contours", learn::Options::As::Snap).generator);
}

TEST(BorderCheck, ItNamesASideThatDisagreesWithItsMesh) {
  Json set = builtInSet("towns");
  for (Json& tile : set["tiles"])
    if (tile["name"] == "fork") tile["borders"] = Names{"road", "road", "field", "road"};
  const Names found = wrongBordersIn(set);
  ASSERT_EQ(found.size(), 2U);
  EXPECT_TRUE(mentions(found[0], {"fork: Its side 2 has the border \"field\"", "that have \"road\""}));
  const std::vector<Finding> findings = checkKit(readRecipe({{"generator", "tiles"}, {"tiles", {{"set", set}}}}));
  EXPECT_EQ(std::count_if(findings.begin(), findings.end(),
                          [](auto& finding) { return finding.kind == Finding::Kind::WrongBorder; }),
            2);
}

TEST(BorderCheck, ItFindsNothingInOurOwnSets) {
  for (const char* name : {"towns", "hex-towns", "contours", "terraces", "maze", "lakes", "runner"})
    EXPECT_EQ(wrongBordersIn(builtInSet(name)), Names()) << name;
}

} // namespace
} // namespace snapyard::test
