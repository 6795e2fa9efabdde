// Reading sets, and the sample sets of WaveFunctionCollapse where they are at hand.
#include "core/base/random.hpp"
#include "core/check/kit_check.hpp"
#include "core/geometry/image.hpp"
#include "core/import/recipe_files.hpp"
#include "core/recipe/link.hpp"
#include "core/recipe/presets.hpp"
#include "tests/support/tile_samples.hpp"
#include "tests/unit/support/tiles_support.hpp"

namespace snapyard::test {
namespace {

using namespace tiles;

constexpr const char* pipes = R"(<?xml version="1.0"?><set><tiles>
  <tile name="bare"/><tile name="pipe" symmetry="I" weight="2.5"/><tile name="flag" symmetry="F"/></tiles>
  <neighbors><neighbor left="bare" right="bare"/><neighbor left="pipe" right="pipe"/><neighbor left="pipe 1" right="bare"/>
    <neighbor left="flag" right="bare"/><neighbor left="flag 1" right="bare"/><neighbor left="flag 2" right="bare"/>
    <neighbor left="flag 3" right="bare"/></neighbors>
  <subsets><subset name="Flags"><tile name="bare"/><tile name="flag"/></subset></subsets></set>)";

Recipe recipeNaming(const Files& files, const std::string& set = "pipes.xml") {
  Files all = files;
  all["maps/world.json"] = R"({"generator": "tiles", "tiles": {"set": ")" + set + "\"}}";
  return readRecipeFile("maps/world.json", readerOf(all));
}

TEST(TileSets, EachBuiltInOneSurvivesBeingWrittenAndPassesTheCheck) {
  for (const std::string& name : builtInSetNames()) {
    const Recipe recipe = tileRecipe(name);
    const TileSet set = Options::of(recipe.input.settings).set->content;
    EXPECT_EQ(parseSet(compactJson(setToJson(set))), set) << name;
    EXPECT_EQ(checkKit(recipe).size(), 0U) << name;
    EXPECT_EQ(generate(edited(recipe, {"region=0,0,1,1"})).kit, recipe.input.kit)
        << "a tile of " << name << " has no piece";
  }
}

TEST(TileSets, ThePresetsMapsOfRevision1AreFrozen) {
  std::string hashes;
  for (const Preset& each : presets())
    if (each.name.starts_with("tiles-"))
      hashes += hashOf(generate(edited(each.recipe, {"revision=1"}))).substr(0, 8) + " ";
  EXPECT_EQ(hashes, "24313eda 7a20ba86 6c38cc30 f44d1e08 20e5159e 0bed2727 1507f2d3 e2a3ebda ");
}

TEST(TileSets, XmlImportsWithSubsetsAndALinkCarriesIt) {
  const Recipe recipe = recipeNaming({{"maps/pipes.xml", pipes}});
  const TileMap world(recipe);
  EXPECT_EQ(world.details.catalogue->count(), 1 + 2 + 8);
  EXPECT_EQ(namesOf(world.map.kit->pieces), (Names{"bare", "pipe", "flag", "flag 4"}));
  EXPECT_GT(world.shareOf("flag"), 0);
  EXPECT_EQ(TileMap(edited(recipe, {"subset=Flags"})).details.catalogue->count(), 1 + 8);
  EXPECT_TRUE(mentions(errorOf([&] { check(edited(recipe, {"subset=Flag"})); }), {"\"Flags\""}));
  EXPECT_EQ(fromLink(toFragment(recipe)), recipe);
  EXPECT_TRUE(mentions(errorOf([] { fromLink("tiles&seed=1&set=maps%2Fpipes.xml&v=1"); }), {"no file can be read"}));
}

TEST(TileSets, XmlTakesItsPicturesAndMirrorsThem) {
  const std::string picture = encodePng({2, 1, {255, 0, 0, 255, 0, 0, 255, 255}});
  const Recipe recipe =
      recipeNaming({{"maps/pipes.xml", pipes}, {"maps/pipes/flag.png", picture}, {"maps/bare.png", picture}});
  ASSERT_EQ(namesOf(recipe.input.kit->pieces), (Names{"bare", "flag", "flag 4"}));
  const Mesh& plain = recipe.input.kit->pieces[1].shapes[0].asset->mesh;
  const Mesh& mirrored = recipe.input.kit->pieces[2].shapes[0].asset->mesh;
  EXPECT_EQ(plain.uvs[0].x < 0.5F, plain.positions[0].x < 0);
  EXPECT_FLOAT_EQ(mirrored.uvs[0].x, 1 - plain.uvs[0].x);
  EXPECT_EQ(decodeImage(*plain.textures[0]).width, 96);
  const Recipe linked = fromLink(toFragment(recipe));
  EXPECT_EQ(hashOfPlacements(generate(linked)), hashOfPlacements(generate(recipe)));
  EXPECT_EQ(linked.input.kit->pieces[2].shapes[0].asset->hash, recipe.input.kit->pieces[2].shapes[0].asset->hash);
}

TEST(TileSets, ASetBringsItsPiecesUnlessTheRecipeStatesAKit) {
  const std::string set =
      R"({"tiles": [{"name": "a", "borders": "x"}], "pieces": [{"name": "a", "colliders": [{"size": [4, 1, 4]}]}]})";
  EXPECT_EQ(recipeNaming({{"maps/a.json", set}}, "a.json").input.kit->pieces.size(), 1U);
  EXPECT_EQ(*readRecipeFile("a.json", readerOf({{"a.json", set}})).input.kit, *tileRecipe(set).input.kit);
  const Recipe mixed = tileRecipe("maze", {"kit=towns"});
  EXPECT_EQ(fromLink(toFragment(mixed)), mixed);
  EXPECT_EQ(fromLink("tiles&seed=1&set=maze&v=1").input.kit->name, "maze");
}

TEST(TileSets, BadOnesAreRefusedWithTheCause) {
  const std::vector<std::pair<std::string, Names>> cases{
      {"twons", {"tiles.set", "\"towns\""}},
      {R"({"tiles": []})", {"no tile"}},
      {R"({"tiles": [{"name": "a", "borders": ["x", "x", "x"]}]})", {"tiles[0].borders", "4"}},
      {R"({"borders": ["road"], "tiles": [{"name": "a", "borders": "raod"}]})", {"\"raod\"", "\"road\""}},
      {R"({"tiles": [{"name": "a", "borders": "x"}, {"name": "a", "borders": "x"}]})", {"already", "\"a\""}},
      {R"({"tiles": [{"name": "a", "borders": "x", "layer": 1}]})", {"layer 0"}},
      {R"({"tiles": [{"name": "a", "borders": "x", "weight": -1}]})", {"weight"}},
      {R"({"borders": [{"name": "a", "fits": {"b": 1}}, {"name": "b", "fits": {"a": 2}}], "tiles": []})",
       {"another weight"}}};
  for (const auto& each : cases) EXPECT_TRUE(mentions(errorOf([&] { check(tileRecipe(each.first)); }), each.second));
  const auto xmlError = [](const std::string& xml) {
    return errorOf([&] { recipeNaming({{"maps/pipes.xml", xml}}); });
  };
  EXPECT_TRUE(mentions(xmlError("<set>\n<tiles>\n<tile name=a/>"), {"pipes.xml", "line 3"}));
  EXPECT_TRUE(mentions(xmlError("<samples/>"), {"<set>"}));
  EXPECT_TRUE(mentions(xmlError(R"(<set><tiles><tile name="a" weight="many"/></tiles></set>)"), {"line 1", "weight"}));
  EXPECT_TRUE(mentions(
      xmlError(R"(<set><tiles><tile name="a"/></tiles><neighbors><neighbor left="a" right="b 1"/></neighbors></set>)"),
      {"\"b\""}));
  for (const char* region : {"region=0,0,0,5", "region=0,0,2000,2000", "region=0.5,0,5,5"})
    EXPECT_TRUE(mentions(errorOf([&] { check(tileRecipe("towns", {region})); }), {"tiles.region"}));
}

/// The share of each variant in plain row-by-row solves of 48 by 48 cells, which start again at any dead end.
std::vector<double> sharesRowByRow(const Rules& rules) {
  constexpr int grids = 10;
  const Rect rect{0, 0, 48, 48};
  const std::vector<double> weights = rules.weights(Compensation::None);
  std::vector<double> shares(weights.size());
  Random random(1);
  for (int done = 0; done < grids;) {
    std::vector<Word> domains(rect.area(), rules.live.words[0]);
    bool alive = true;
    for (int index = 0; index < rect.area() && alive; ++index) {
      double total = 0;
      forEachBit(&domains[index], 1, [&](Variant variant) { total += weights[variant]; });
      total *= random.fraction();
      forEachBit(&domains[index], 1, [&](Variant variant) {
        if (total >= 0) domains[index] = Word{1} << variant;
        total -= weights[variant];
      });
      std::vector<int> changed{index};
      for (std::size_t at = 0; at < changed.size() && alive; ++at) {
        for (int side = 0; side < 4; ++side) {
          const Cell next = rect.cellAt(changed[at]) + rules.grid.step(side);
          if (!rect.contains(next) || rect.indexOf(next) <= index) continue;
          Word allowed = 0;
          rules.supportOf(&domains[changed[at]], side, &allowed);
          if ((domains[rect.indexOf(next)] & ~allowed) != 0) changed.push_back(rect.indexOf(next));
          alive = alive && (domains[rect.indexOf(next)] &= allowed) != 0;
        }
      }
    }
    for (std::size_t index = 0; alive && index < domains.size(); ++index)
      shares[std::countr_zero(domains[index])] += 1.0 / (grids * rect.area());
    done += alive ? 1 : 0;
  }
  return shares;
}

TEST(SampleTileSets, ExpandAsPublishedAndGiveVariedWorldsWithNoBadEdge) {
  SKIP_WITHOUT_SHARED_DATA();
  for (const std::string& name : sampleSetNames) {
    SCOPED_TRACE(name);
    const Json pairs = parseJson(readWholeFile(sharedData("tiles/" + name + ".pairs.json")));
    const TileMap world(
        edited(readRecipeFile(sharedData("tiles/" + name + ".xml"), readWholeFile), {"region=-16,-16,144,144"}));
    EXPECT_EQ(edgesNotAmong(pairs, world.details), 0);
    EXPECT_EQ(world.details.statistics.fallbacks, 0);
    const Rules rules(world.details.catalogue);
    ASSERT_EQ(rules.count, pairs["variants"].size());
    const std::vector<double> plain = sharesRowByRow(rules);
    std::size_t allowed = 0;
    double distance = 0;
    for (int variant = 0; variant < rules.count; ++variant) {
      allowed += rules.beside(variant, 0).count() + rules.beside(variant, 3).count();
      EXPECT_EQ(rules.weights(Compensation::Rotation)[variant], pairs["variants"][variant]["weight"]);
      const double share = static_cast<double>(std::ranges::count(world.details.cells.values, variant)) / (144 * 144);
      distance += std::abs(share - plain[variant]) / 2;
      EXPECT_TRUE(plain[variant] < 0.004 || (share > plain[variant] / 3 && share < plain[variant] * 3))
          << rules.catalogue->nameOf(variant);
    }
    EXPECT_EQ(allowed, pairs["right"].size() + pairs["down"].size());
    EXPECT_LT(distance, 0.12);
  }
}

} // namespace
} // namespace snapyard::test
