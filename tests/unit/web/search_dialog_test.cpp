#include "core/base/json.hpp"
#include "tests/unit/web/headless_app.hpp"

#include <numeric>

namespace snapyard::test {
namespace {

class SearchDialog : public HeadlessApp {
protected:
  SearchDialog() {
    start("paper-b", {1440, 900});
    workspace().document.set("maxPieces", "6");
    host.searchRuns = true;
    click("Search");
  }

  web::SeedSearch& search() { return app->searchDialog.search(); }
  void pick(const std::string& menu, const std::string& metric) {
    click(menu);
    click(metric);
  }
};

TEST_F(SearchDialog, RanksTheSeedsThatQualifyAndOpensOne) {
  click("Add a requirement");
  pick("Requirement 1", "Pieces");
  click("At most");
  typeInto("Value 1", "5");
  typeInto("Seeds to try", "300");
  click("Lowest first");
  click("Start the search");
  std::vector<std::pair<std::size_t, int>> expected;
  Recipe recipe = workspace().document.recipe();
  for (recipe.input.seed = 1; recipe.input.seed <= 300; ++recipe.input.seed)
    if (const std::size_t size = generate(recipe).pieces.size(); size <= 5)
      expected.emplace_back(size, recipe.input.seed);
  std::sort(expected.begin(), expected.end());
  ASSERT_GT(expected.size(), 2U);
  EXPECT_EQ(search().found(), expected.size());
  EXPECT_TRUE(host.searchWorkers.empty());
  const Json best = app->searchDialog.describe()["best"];
  for (std::size_t place = 0; place < 3; ++place) EXPECT_EQ(best[place], expected[place].second);
  EXPECT_FALSE(renderer.scenes.at(20).chunks.empty());

  click("Save the table as CSV");
  EXPECT_EQ(std::count(host.saved.second.begin(), host.saved.second.end(), '\n'), 301);
  click("Seed " + std::to_string(expected[1].second));
  EXPECT_EQ(setting("seed"), std::to_string(expected[1].second));
  EXPECT_EQ(search().rows().size(), 300U) << "another seed keeps the results";
  workspace().document.set("maxPieces", "7");
  settle();
  EXPECT_TRUE(search().rows().empty()) << "they were about another recipe";
}

TEST_F(SearchDialog, AMarkOfThePlotOpensItsMapAndOtherFiguresCanBeMeasured) {
  typeInto("Seeds to try", "6");
  click("Start the search");
  click("Expressive range");
  pick("Upwards", "Longest path");
  EXPECT_TRUE(app->searchDialog.describe()["marks"].empty());
  click("Measure them");
  const Json mark = app->searchDialog.describe()["marks"].at(2);
  clickAt({mark[1].get<float>(), mark[2].get<float>()});
  EXPECT_EQ(workspace().document.recipe().input.seed, mark[0]);
  EXPECT_EQ(app->panels.dialog, web::Dialog::None);
}

TEST_F(SearchDialog, CancellingEndsTheWorkersAndBadNumbersAreRefused) {
  host.searchRuns = false;
  typeInto("Seeds to try", "100001");
  typeInto("First seed", "2147483646");
  click("Start the search");
  EXPECT_EQ(search().seeds().count(), 2);
  click("Cancel the search");
  typeInto("First seed", "-5");
  click("Start the search");
  EXPECT_EQ(search().seeds().count(), 2000);
  EXPECT_EQ(host.searchWorkers.size(), 3U);
  host.searchWorkers[0].work(3);
  settle();
  host.searchWorkers[1].work(3);
  search().cancel();
  settle();
  EXPECT_TRUE(host.searchWorkers.empty());
  EXPECT_EQ(search().rows().size(), 3U) << "rows from before are kept, and late ones ignored";
}

TEST_F(SearchDialog, ADoubleClickStartsOrCancelsOnce) {
  host.searchRuns = false;
  const auto doubleClick = [&](const std::string& label) {
    const ImVec2 place = rectOf(label).GetCenter();
    clickAt(place);
    clickAt(place);
  };
  doubleClick("Start the search");
  ASSERT_TRUE(search().running());
  host.searchWorkers[0].work(3);
  settle();
  const std::size_t rows = search().rows().size();
  ASSERT_GT(rows, 0U);
  doubleClick("Cancel the search");
  EXPECT_FALSE(search().running());
  EXPECT_EQ(search().rows().size(), rows);
  EXPECT_EQ(host.saved.first, "");
}

TEST_F(SearchDialog, RowsOutlastPickingALayoutAndStillOpenTheirOwnMaps) {
  start("graph-keep", {1440, 900});
  click("Search");
  typeInto("Seeds to try", "3");
  click("Start the search");
  click("Close");
  click("Layout 2");
  ASSERT_EQ(setting("layout"), "2");
  ASSERT_EQ(search().rows().size(), 3U);
  const search::Row row = search().rows().back();
  click("Search");
  click("Seed " + std::to_string(row.seed));
  EXPECT_EQ(hashOf(map()), row.hash);
}

TEST_F(SearchDialog, CanAskForNoFlaws) {
  workspace().document.set("pieceDistance", "3");
  click("Add a requirement");
  pick("Requirement 1", "Flaws");
  typeInto("Seeds to try", "3");
  click("Start the search");
  EXPECT_EQ(search().summary(), "0 of 3 seeds qualify");
  workspace().document.set("pieceDistance", "0");
  settle();
  click("Start the search");
  EXPECT_EQ(search().summary(), "3 of 3 seeds qualify");
}

TEST_F(SearchDialog, EscapeClosesAMenuBeforeTheDialog) {
  click("Rank by");
  press(ImGuiKey_Escape);
  EXPECT_FALSE(shows("Dead ends"));
  EXPECT_EQ(app->panels.dialog, web::Dialog::Search);
  press(ImGuiKey_Escape);
  EXPECT_EQ(app->panels.dialog, web::Dialog::None);
}

TEST_F(SearchDialog, TheHeatMapIsMadeOnlyWhenShown) {
  click("Close");
  const std::size_t chunks = renderer.scenes[0].chunks.size();
  EXPECT_TRUE(workspace().maps.feed().navigation()->heatMap.empty());
  click("Heat map");
  EXPECT_FALSE(workspace().maps.feed().navigation()->heatMap.empty());
  EXPECT_EQ(renderer.scenes[0].chunks.size(), chunks + 1);
}

TEST(Scatter, AccountsForEverySeedInFewMarks) {
  const search::Metrics metrics{{.unit = Metric::Unit::Count}, {.unit = Metric::Unit::Share}};
  std::vector<search::Row> rows{{.values = {1, std::nullopt}}};
  Random random(1);
  for (int seed = 0; seed < 10'000; ++seed)
    rows.push_back({.seed = seed, .end = static_cast<EndReason>(seed % 4), .values = {seed % 997, random.fraction()}});
  const web::Scatter scatter(rows, metrics, {0, 1});
  EXPECT_EQ(scatter.missing, 1);
  EXPECT_LT(scatter.marks.size(), 2500U);
  int marked = 0;
  for (const web::Scatter::Mark& mark : scatter.marks) {
    marked += mark.count;
    ASSERT_EQ(mark.values.x, mark.seed % 997);
  }
  EXPECT_EQ(marked, 10'000);
  for (const web::Scatter::Axis& axis : scatter.axes)
    EXPECT_EQ(
        std::accumulate(axis.bins.begin(), axis.bins.end(), 0, [](int sum, const auto& bin) { return sum + bin[1]; }),
        2500);
  EXPECT_EQ(web::Scatter({rows[1]}, metrics, {0, 1}).axes[1].bins.size(), 1U);
}

} // namespace
} // namespace snapyard::test
