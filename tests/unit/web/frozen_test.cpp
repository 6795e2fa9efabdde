// tests/frozen holds what users may have stored. If one of these fails, mend the code, never the corpus.
#include "core/base/json.hpp"
#include "core/import/recipe_files.hpp"
#include "core/recipe/edits.hpp"
#include "core/recipe/generators.hpp"
#include "core/recipe/link.hpp"
#include "tests/unit/web/headless_app.hpp"

#include <filesystem>
#include <set>

namespace snapyard::test {
namespace {

const std::string folder = "tests/frozen/";

/// Each is a hash, and a link or a file. The table "links" is in every file named like links*.tsv.
std::vector<Names> rowsOf(const std::string& table) {
  std::vector<Names> rows;
  for (const auto& entry : std::filesystem::directory_iterator(folder)) {
    if (!entry.path().filename().string().starts_with(table) || entry.path().extension() != ".tsv") continue;
    for (const std::string& line : split(trim(readWholeFile(entry.path().string())), '\n'))
      rows.push_back(split(line, '\t'));
  }
  EXPECT_FALSE(rows.empty()) << table;
  return rows;
}

TEST(Frozen, LinksGiveTheirMaps) {
  for (const Names& row : rowsOf("links")) EXPECT_EQ(hashOf(generate(fromLink(row[1]))), row[0]) << row[1];
}

TEST(Frozen, ProjectsGiveTheirMaps) {
  for (const Names& row : rowsOf("projects"))
    EXPECT_EQ(hashOf(generate(readRecipeFile(folder + row[1], readWholeFile))), row[0]) << row[1];
}

TEST(Frozen, AutosavesGiveTheirMaps) {
  for (const Names& row : rowsOf("autosaves")) {
    const Json stored = parseJson(readWholeFile(folder + row[1]));
    Json loaded{{"recipe", stored["entry"]["recipe"]}, {"assets", Json::array()}};
    for (const Json& hash : stored["entry"]["assets"])
      loaded["assets"].push_back(stored["assets"][hash.get<std::string>()]);
    FakeHost host;
    EXPECT_EQ(hashOf(generate(web::Autosave(host).restore(compactJson(loaded)))), row[0]) << row[1];
  }
}

TEST(Frozen, TheLinksSetEveryParameterAndTakeEveryChoice) {
  std::set<std::string> seen;
  for (const Names& row : rowsOf("links")) {
    const Recipe recipe = fromLink(row[1]);
    for (const auto& [block, settings] : recipe.blocks()) {
      for (const Parameter& parameter : settings->parameters()) {
        const std::string path = block + "." + parameter.name;
        if (!settings->isUsed(parameter)) continue;
        if (settings->value(parameter.name) != parameter.initial || parameter.name == "revision") seen.insert(path);
        if (parameter.name == "revision") seen.insert(path + "=" + textAt(recipe, path));
        if (parameter.type == ValueType::Choice) seen.insert(path + "=" + textAt(recipe, path));
      }
    }
  }
  for (const Generator* generator : generators()) {
    const Recipe recipe(*generator);
    for (const auto& [block, settings] : recipe.blocks()) {
      for (const Parameter& parameter : settings->parameters()) {
        const std::string path = block + "." + parameter.name;
        Names wanted{path};
        if (parameter.type == ValueType::Choice)
          for (const Choice& choice : parameter.choices) wanted.push_back(path + "=" + choice.name);
        for (int revision = 1; parameter.name == "revision" && revision <= parameter.most; ++revision)
          wanted.push_back(path + "=" + std::to_string(revision));
        for (const std::string& each : wanted) EXPECT_TRUE(seen.contains(each)) << "add a link with " << each;
      }
    }
  }
}

TEST(Frozen, EveryTruncationOfALinkOrProjectIsRefused) {
  // The shortest of each generator and form, for every cut is read afresh.
  std::map<std::string, std::string> links;
  for (const Names& row : rowsOf("links")) {
    std::string& kept = links[fromLink(row[1]).generator->name + row[1].substr(0, 3)];
    if (kept.empty() || row[1].size() < kept.size()) kept = row[1];
  }
  for (const auto& [form, link] : links) {
    for (std::size_t size = 1; size < link.size(); ++size)
      ASSERT_THROW(fromLink(link.substr(0, size)), InputError) << size << link;
    const std::string project = compactJson(recipeToJson(fromLink(link)));
    for (std::size_t size = 0; size < project.size(); ++size)
      ASSERT_THROW(parseRecipe(project.substr(0, size)), InputError) << size << project;
  }
}

} // namespace
} // namespace snapyard::test
