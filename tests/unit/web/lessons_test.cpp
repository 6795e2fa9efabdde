#include "tests/unit/web/headless_app.hpp"
#include "web/lessons/sampling_figure.hpp"

namespace snapyard::test {
namespace {

using Lessons = HeadlessApp;

TEST_F(Lessons, EachPlaysThrough) {
  start("paper-a", {1440, 900});
  click("Lessons");
  const web::LessonPlayer& player = app->lessonPlayer;
  ASSERT_GE(web::lessons().size(), 7U);
  for (const web::Lesson& lesson : web::lessons()) {
    click(lesson.title);
    for (const web::LessonStep& step : lesson.steps) {
      SCOPED_TRACE(step.text);
      ASSERT_EQ(&player.step(), &step);
      EXPECT_EQ(workspace().maps.feed().error(), "");
      EXPECT_FALSE(player.goalReached()) << "the task is done before the reader has begun";
      EXPECT_TRUE(shows(step.control)) << step.control;
      click("Show me");
      EXPECT_TRUE(player.goalReached());
      EXPECT_TRUE(mentions(host.announced, {step.outcome}));
      click("Next");
    }
    EXPECT_EQ(player.lesson(), nullptr);
  }
}

TEST_F(Lessons, OneEndsWhenAnotherGeneratorIsChosen) {
  start("paper-a", {1440, 900});
  for (const char* label : {"Lessons", "The four methods", "Graph layout"}) click(label);
  EXPECT_EQ(app->lessonPlayer.lesson(), nullptr);
}

TEST_F(Lessons, OnAPhoneTheSettingsOfferEachGeneratorAndOpenForALesson) {
  start("paper-a", {390, 844});
  for (const char* label : {"Settings", "Graph layout"}) click(label);
  EXPECT_EQ(workspace().document.recipe().generator->name, "graph");
  for (const char* label : {"Results", "Menu", "Lessons", "Connectors and pins"}) click(label);
  EXPECT_TRUE(shows("Size"));
}

TEST(SamplingFigure, MorePointsNarrowTheSpreadAndFindMoreRegions) {
  const auto report = Job(preset("paper-b"), {}).finish().navigation;
  const auto [connectivity, largestRegion, regions, time] =
      web::SamplingFigure::measure(report->surface, [] { return 0.0; });
  EXPECT_NEAR(connectivity[2].mean, report->byArea.connectivity, 0.01);
  EXPECT_NEAR(largestRegion[0].mean, report->byArea.largestRegion, 0.05);
  EXPECT_LT(connectivity[2].deviation * 3, connectivity[0].deviation);
  EXPECT_GT(regions[2].mean, 2 * regions[0].mean);
}

} // namespace
} // namespace snapyard::test
