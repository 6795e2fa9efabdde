#include "core/base/compression.hpp"
#include "core/base/encoding.hpp"
#include "core/base/json.hpp"
#include "core/geometry/image.hpp"
#include "core/geometry/solids.hpp"
#include "core/kit/mesh_asset.hpp"
#include "core/recipe/link.hpp"
#include "core/recipe/presets.hpp"
#include "core/recipe/recipe_json.hpp"
#include "tests/unit/support/map_checker.hpp"
#include "tests/unit/support/support.hpp"

namespace snapyard::test {
namespace {

std::string refusalOf(const std::string& link) {
  return errorOf([&] { fromLink(link); });
}

Recipe withOwnKit() {
  Random random(9);
  return randomRecipe(random);
}

TEST(Link, IsReadableAndCanBeEditedByHand) {
  EXPECT_EQ(toLink(preset("paper-a"), "https://example.org/yard/#old"),
            "https://example.org/yard/#snap&kit=benchmark&seed=-267402550&revision=2&method=arena&maxPieces=13&v=1");
  EXPECT_EQ(fromLink(" #snap&seed=5&kit=benchmark&mp=40&pieceDistance=.5&v=1\n"),
            edited(preset("paper-a"), {"seed=5", "maxPieces=40", "pieceDistance=0.5"}));
}

TEST(Link, AnyPresetWithEveryNumberChangedStaysReadableAndShort) {
  for (const Preset& each : presets()) {
    if (!each.name.starts_with("paper-") && !each.name.starts_with("artistic-")) continue;
    const Recipe recipe =
        edited(each.recipe,
               {"seed=-2147483648", "maxPieces=100000", "armLength=1000", "armLengthVar=100", "branchCount=100",
                "branchLength=1000", "branchLengthVar=100", "matchingRules=colors", "pinTolerance=10", "maxFails=1000",
                "pieceDistance=0.12345", "checkOverlaps=false", "useStarter=true", "starterConTol=10", "points=100000",
                "agentRadius=0.35", "agentHeight=1.96", "agentStep=0.45", "agentSlope=42.5"});
    const std::string fragment = toFragment(recipe);
    EXPECT_TRUE(fragment.starts_with("snap&") && fragment.size() < 199) << fragment;
    EXPECT_EQ(recipeToJson(fromLink(fragment)), recipeToJson(recipe));
  }
}

TEST(Link, CarriesEditedContentAndGivesTheSameMap) {
  Random random(3);
  for (int trial = 0; trial < 30; ++trial) {
    const Recipe recipe = randomRecipe(random);
    const Recipe opened = fromLink(toFragment(recipe));
    ASSERT_TRUE(*opened.input.kit == *recipe.input.kit);
    EXPECT_EQ(hashOf(generate(opened)), hashOf(generate(recipe)));
  }
}

TEST(Link, CarriesListsTheMatrixAndAnyText) {
  for (const char* edit :
       {"colorMatrix=red:blue.green,white:", "piecesList=Ramp,Bunny", "piecesList=", R"(piecesList=["a,b", " c"])",
        "title=<b>é & ü</b> #1 &v=1 100%", "note=[null", "camera=1.5,-2,3,40,50,60", "overlays="}) {
    const Recipe recipe = edited(preset("paper-a"), {edit});
    EXPECT_EQ(fromLink(toLink(recipe, "x")), recipe) << toFragment(recipe);
  }
}

TEST(Link, EveryTruncationIsRefused) {
  for (const Recipe& recipe : {edited(preset("paper-d"), {"title=a&v=1"}), withOwnKit()}) {
    const std::string fragment = toFragment(recipe);
    for (std::size_t length = 0; length < fragment.size(); ++length)
      ASSERT_TRUE(mentions(refusalOf(fragment.substr(0, length)), {"cut short"})) << length;
  }
}

TEST(Link, DamageToCompressedContentIsNoticed) {
  const std::string fragment = toFragment(withOwnKit());
  for (std::size_t at = 4; at + 6 < fragment.size(); at += 7) {
    std::string damaged = fragment;
    damaged[at] = damaged[at] == 'A' ? 'B' : 'A';
    EXPECT_TRUE(mentions(refusalOf(damaged), {"damaged"})) << at;
  }
  EXPECT_TRUE(mentions(refusalOf(fragment.substr(0, 60) + "&v=1"), {"incomplete"}));
}

TEST(Link, RefusalsNameTheCause) {
  const std::string start = "#snap&kit=benchmark&seed=1";
  EXPECT_TRUE(mentions(refusalOf(start + "&future=1&v=2"), {"version 2", "newer"}));
  EXPECT_TRUE(mentions(refusalOf(start + "&revision=3&v=1"), {"revision", "newer"}));
  EXPECT_TRUE(mentions(refusalOf(start + "&maxPeices=3&v=1"), {"Did you mean \"maxPieces\""}));
  EXPECT_TRUE(mentions(refusalOf(start + "&maxPieces=3&mp=4&v=1"), {"twice"}));
  EXPECT_TRUE(mentions(refusalOf(start + "&title=%ff&v=1"), {"escape"}));
  EXPECT_TRUE(mentions(refusalOf(start + "&v=1.5"), {"should end with"}));
  EXPECT_TRUE(mentions(refusalOf(start + "&v=1b"), {"should end with"}));
  EXPECT_TRUE(mentions(refusalOf(start + "&v=12)."), {"version 12", "newer"}));
  EXPECT_TRUE(mentions(refusalOf(start + "&v=1&maxPieces=3"), {"maxPieces", "must come before"}));
  EXPECT_TRUE(mentions(refusalOf("#snap&kit=benchmark&v=1"), {"seed"}));
}

TEST(Link, NeverNamesAFile) {
  EXPECT_TRUE(mentions(refusalOf("#snap&kit=..%2Fkit.json&seed=1&v=1"), {"unknown built-in kit"}));
  const std::string recipe = R"({"kit": {"pieces": [{"name": "A", "shapes": [{"type": "mesh", "file": "a.obj"}]}]}})";
  EXPECT_TRUE(mentions(refusalOf("#z=" + toBase64(compressBytes(recipe)) + "&v=1"), {"no file can be read"}));
}

TEST(Link, HoldsNoMorePixelsThanThePageDecodesQuickly) {
  // Only the header is read, so a small picture can claim any size.
  const auto recipeWith = [](char widthIn256s) {
    std::string png = encodePng({1, 1, {0, 0, 0, 255}});
    png[18] = widthIn256s;
    png[22] = 15;
    Mesh mesh = boxMesh(Vec3(1), 0);
    mesh.uvs.resize(mesh.positions.size());
    mesh.triangles[0].texture = mesh.numberFor(makeTexture(png));
    Recipe recipe = preset("paper-a");
    recipe.input.kit = std::make_shared<const Kit>(
        Kit{"k", {{.name = "A", .shapes = {{.type = ShapeType::Mesh, .asset = makeMeshAsset(mesh)}}}}});
    return recipe;
  };
  EXPECT_EQ(fromLink(toFragment(recipeWith(16))).input.kit->name, "k");
  EXPECT_TRUE(mentions(errorOf([&] { toFragment(recipeWith(20)); }), {"pixels", "project file"}));
  const std::string forged = toBase64(compressBytes(compactJson(recipeToJson(recipeWith(20)))));
  EXPECT_TRUE(mentions(refusalOf("#z=" + forged + "&v=1"), {"16777216 pixels"}));
}

} // namespace
} // namespace snapyard::test
