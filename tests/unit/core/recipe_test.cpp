#include "core/base/json.hpp"
#include "core/import/recipe_files.hpp"
#include "core/kit/built_in_kits.hpp"
#include "core/kit/kit_json.hpp"
#include "core/recipe/edits.hpp"
#include "core/recipe/generators.hpp"
#include "core/recipe/parameter_reference.hpp"
#include "tests/unit/support/support.hpp"

#include <set>

namespace snapyard::test {
namespace {

TEST(Recipe, ErrorsNameTheFieldAndWhatIsAllowed) {
  const std::vector<std::pair<const char*, Names>> cases{
      {R"({"snap": {"maxPeices": 3}})", {"snap: unknown field \"maxPeices\"", "Did you mean \"maxPieces\""}},
      {R"({"graph": {}})", {R"(the "graph" block needs "generator": "graph")"}},
      {R"({"sead": 3})", {"unknown field \"sead\"", "\"seed\""}},
      {R"({"snap": {"method": "aerna"}})", {"snap.method", "Did you mean \"arena\"", "arena, corridor, star, branch"}},
      {R"({"snap": {"maxPieces": 2.5}})", {"snap.maxPieces", "whole number from 1 to 1000000", "2.5"}},
      {R"({"snap": {"useStarter": "yes"}})", {"snap.useStarter", "true or false"}},
      {R"({"snap": {"colorMatrix": {"red": ["bleu"]}}})", {"snap.colorMatrix.red[0]", "\"blue\""}},
      {R"({"snap": {"colorMatrix": [[1]]}})", {"snap.colorMatrix", "an entry for each of white"}},
      {R"({"snap": {"revision": 3}})", {"snap.revision", "newer Snapyard"}},
      {R"({"snapyard": 2, "future": 1})", {"version 2", "newer Snapyard"}},
      {R"({"seed": 2147483648})", {"seed", "2147483647"}},
      {R"({"navigation": {"points": 100001}})", {"navigation.points", "100000"}},
      {R"({"generator": "snip"})", {"generator", "\"snap\""}},
      {R"({"kit": "benchmrak"})", {"kit", "Did you mean \"benchmark\""}},
      {R"({"pieces": []})", {"a kit, not a recipe"}},
      {"[]", {"a recipe"}},
  };
  for (const auto& entry : cases) EXPECT_TRUE(mentions(errorOf([&] { recipeOf(entry.first); }), entry.second));
}

TEST(Recipe, KitErrorsNameThePathToTheField) {
  const std::vector<std::pair<const char*, Names>> cases{
      {R"({"shapes": []})", {"kit.pieces[0]", "\"name\" is missing"}},
      {R"({"name": "A", "conectors": []})", {"kit.pieces[0]", "Did you mean \"connectors\""}},
      {R"({"name": "A", "shapes": [{"type": "box", "size": [1, -1, 1]}]})", {"kit.pieces[0].shapes[0].size[1]"}},
      {R"({"name": "A", "shapes": [{"type": "ramp", "size": [1, 1, 1], "steps": 3}]})", {"unknown field \"steps\""}},
      {R"({"name": "A", "shapes": [{"type": "polygon", "height": 1, "points": [[0,0],[3,2],[2,0],[0,2]]}]})",
       {"points", "crosses"}},
      {R"({"name": "A", "shapes": [{"type": "mesh", "file": "a.obj"}]})", {"shapes[0].file", "no file can be read"}},
      {R"({"name": "A", "connectors": [{"position": [0, 0], "heading": 0}]})", {"connectors[0].position", "3 numbers"}},
  };
  for (const auto& entry : cases) EXPECT_TRUE(mentions(errorOf([&] { withPieces(entry.first); }), entry.second));
}

TEST(Recipe, TakesEitherSpellingAndEitherFormOfTheMatrix) {
  Json table = Json::array();
  for (int row = 0; row < 12; ++row) table.push_back(std::vector<int>(12, row == 11 ? 1 : 0));
  Json rows = Json::object();
  for (const std::string_view color : connectorColorNames) rows[std::string(color)] = Json::array();
  rows.erase("grey");
  rows["GRAY"] = connectorColorNames;
  EXPECT_EQ(readRecipe({{"snap", {{"colorMatrix", table}, {"matchingRules", "Colours"}}}}),
            readRecipe({{"snap", {{"colorMatrix", rows}, {"matchingRules", "colors"}}}}));
}

TEST(Recipe, BuiltInKitsSurviveBeingWrittenAndRead) {
  for (const std::string& name : builtInKitNames()) {
    const Json json = parseJson(compactJson(kitToJson(*builtInKit(name))));
    EXPECT_TRUE(readKit(Field(json, "")) == *builtInKit(name)) << name;
  }
}

TEST(Recipe, FilesAreFoundBesideTheFileThatNamesThem) {
  Files files{
      {"levels/one.json", R"({"kit": "kits\\mine.json"})"},
      {"levels/kits/mine.json", R"({"pieces": [{"name": "A", "shapes": [{"type": "mesh", "file": "a b.OBJ"}]}]})"},
      {"levels/kits/a b.OBJ", "v 0 0 0\nv 0 0 1\nv 1 0 1\nv 1 0 0\nf 1 2 3 4\n"}};
  const Recipe recipe = readRecipeFile("levels/one.json", readerOf(files));
  EXPECT_EQ(recipe.input.kit->pieces[0].shapes[0].asset->mesh.triangles.size(), 2U);
  const Json whole = recipeToJson(recipe);
  EXPECT_EQ(recipeToJson(readRecipe(whole)), whole);

  files.erase("levels/kits/a b.OBJ");
  EXPECT_TRUE(mentions(errorOf([&] { readRecipeFile("levels/one.json", readerOf(files)); }),
                       {"levels/one.json: kit: levels/kits/mine.json: pieces[0].shapes[0].file: levels/kits/a b.OBJ"}));
}

TEST(Recipe, AFailedEditChangesNothing) {
  Recipe recipe = preset("paper-a");
  EXPECT_TRUE(
      mentions(errorOf([&] { setFromText(recipe, "snap.maxPiece", "3"); }), {"Did you mean \"snap.maxPieces\""}));
  EXPECT_TRUE(
      mentions(errorOf([&] { setFromText(recipe, "snap.maxPieces", "many"); }), {"snap.maxPieces", "\"many\""}));
  EXPECT_EQ(recipe, preset("paper-a"));
}

TEST(Recipe, DifferencesLeaveOutWhatNeitherUses) {
  Names rows;
  for (const Difference& row :
       differences(preset("paper-a"), edited(preset("paper-a"), {"seed=1", "armLength=3", "checkOverlaps=0"})))
    rows.push_back(row.label + "|" + row.first + "|" + row.second);
  EXPECT_EQ(rows, (Names{"Seed|-267402550|1", "Reject overlaps|on|off"}));
}

TEST(Parameters, HaveDistinctNamesAndAreAllDescribed) {
  for (const Generator* generator : generators()) {
    const Recipe recipe(*generator);
    std::set<std::string> names{"seed", "kit", "v", "z"};
    for (const auto& [block, settings] : recipe.blocks()) {
      for (const Parameter& parameter : settings->parameters()) {
        EXPECT_TRUE(names.insert(parameter.name).second) << parameter.name;
        EXPECT_TRUE(parameter.shortName.empty() || names.insert(parameter.shortName).second) << parameter.shortName;
        EXPECT_TRUE(!parameter.label.empty() && parameter.help.ends_with('.')) << parameter.name;
      }
    }
  }
}

TEST(Parameters, TheReferenceInTheDocsIsCurrent) {
  EXPECT_EQ(readWholeFile("docs/parameters.md"), parameterReference())
      << "run: build/native/snapyard parameters > docs/parameters.md";
}

} // namespace
} // namespace snapyard::test
