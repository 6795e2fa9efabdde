#include "core/base/json.hpp"
#include "core/export/map_json.hpp"
#include "core/navigation/pathfinder.hpp"
#include "core/search/metrics.hpp"
#include "tests/unit/search/scenes.hpp"

namespace snapyard::test {
namespace {

using navigation::Report;

/// Pieces, loops and dead ends. Kind 0 is structure and kind 1 a cap.
Numbers countsOf(const std::vector<std::uint32_t>& kinds, const std::vector<std::array<std::uint32_t, 2>>& joins) {
  Map map{std::make_shared<const Kit>(Kit{"two", {{.name = "Room"}, {.name = "Cap", .role = Role::Cap}}})};
  for (const std::uint32_t kind : kinds) map.pieces.push_back({kind});
  for (const auto& [a, b] : joins) map.joins.push_back({{a}, {b}});
  Numbers counts;
  for (const char* name : {"pieces", "loops", "deadEnds"})
    counts.push_back(search::layoutMetrics()[search::indexOf(search::layoutMetrics(), name)].ofMap(map).value());
  return counts;
}

TEST(Metrics, CountOnlyStructureWhetherOrNotTheMapHoldsTogether) {
  EXPECT_EQ(countsOf({}, {}), (Numbers{0, 0, 0}));
  EXPECT_EQ(countsOf({0, 0, 0}, {}), (Numbers{3, 0, 0}));
  EXPECT_EQ(countsOf({0, 0, 0, 0, 0, 0}, {{0, 1}, {1, 2}, {2, 0}, {3, 4}}), (Numbers{6, 1, 2}));
  EXPECT_EQ(countsOf({0, 0, 1, 1}, {{0, 1}, {1, 2}, {0, 3}, {3, 1}}), (Numbers{2, 0, 2}));
}

TEST(Metrics, TheLongestPathGoesRoundAndTheRoofAddsNoHeight) {
  // A U of three arms, each 2 m wide, with a roof that cannot be reached and a ramp at one tip.
  const Report report = navigate(scene(R"({"type": "box", "center": [-9, -0.5, 0], "size": [2, 1, 40]},
      {"type": "box", "center": [9, -0.5, 0], "size": [2, 1, 40]}, {"type": "box", "center": [0, -0.5, -19], "size": [20, 1, 2]},
      {"type": "ramp", "center": [9, 1, 25], "size": [2, 2, 10]}, {"type": "box", "center": [0, 9, -19], "size": [4, 1, 4]})"));
  EXPECT_NEAR(navigation::lengthOf(report.longestPath), 38 + 16.7 + 48.2, 1.5);
  EXPECT_NEAR(report.heightRange, 2, 0.2);
}

TEST(Metrics, ExposureIsTheShareOfTheFloorThatSeesAPlace) {
  EXPECT_EQ(navigate(scene(floor20)).exposure, 1);
  const auto walled = [](const char* height) {
    return scene(floor20 + R"(, {"type": "box", "center": [5, 0, 0], "size": [0.2, )" + height + ", 22]}");
  };
  EXPECT_EQ(navigate(walled("2")).exposure, 1);
  EXPECT_TRUE(navigate(walled("8")).heatMap.empty());
  const Report report = navigate(walled("8"), {.heatMap = true});
  const double share = report.byArea.largestRegion;
  EXPECT_NEAR(report.exposure, share * share + (1 - share) * (1 - share), 0.05);
  double covered = 0;
  for (const auto& [corners, exposure] : report.heatMap) {
    ASSERT_NEAR(exposure, report.surface.origin.x + corners[0].x < 5 ? share : 1 - share, 0.13);
    covered += navigation::Surface::Triangle{corners, 0}.area();
  }
  EXPECT_NEAR(covered, navigation::walkableArea(report.surface), 0.01);
}

TEST(Metrics, TheMapsJsonHasEveryOne) {
  const Outcome outcome = Job(edited(preset("paper-e"), {"jumpDistance=6", "dropHeight=9"}), {}).finish();
  const Json map = parseJson(mapToJsonText(outcome));
  for (const Metric& metric : search::metricsOf(*outcome.generator))
    EXPECT_EQ(
        map.at(metric.source == Metric::Source::Navigation ? "navigation" : "metrics").at(metric.name).get<double>(),
        metric.valueFor({outcome.map, outcome.navigation.get(), outcome.flaws}))
        << metric.name;
  EXPECT_GT(map["navigation"]["drops"], 0);
  EXPECT_EQ(map["links"].size(),
            map["navigation"]["jumps"].get<std::size_t>() + map["navigation"]["drops"].get<std::size_t>());
}

} // namespace
} // namespace snapyard::test
