#include "tests/unit/web/headless_app.hpp"
#include "web/lessons/sampling_figure.hpp"

namespace snapyard::test {
namespace {

class Lessons : public HeadlessApp {
protected:
  void begin(const std::string& title, std::size_t step = 0) {
    start("paper-a", {1440, 1500});
    for (const std::string& label : {std::string("Lessons"), title}) click(label);
    while (player().index() < step) click("Next");
  }
  const web::LessonPlayer& player() { return app->lessonPlayer; }
};

class EachLesson : public Lessons, public testing::WithParamInterface<std::size_t> {};

TEST_P(EachLesson, PlaysThroughAndGivesTheViewBack) {
  const Lesson& lesson = web::lessons()[GetParam()];
  start("paper-a", {1440, 1500});
  typeText("2c");
  const Settings before = app->look.settings();
  for (const std::string& label : {std::string("Lessons"), lesson.title}) click(label);
  resize({1440, 900});
  for (const LessonStep& step : lesson.steps) {
    SCOPED_TRACE(step.text);
    ASSERT_EQ(&player().step(), &step);
    EXPECT_EQ(app->maps.feed().error(), "");
    EXPECT_FALSE(player().goalReached()) << "the task is done before the reader has begun";
    EXPECT_TRUE(shows(step.control)) << step.control;
    click("Show me");
    EXPECT_TRUE(player().goalReached());
    EXPECT_TRUE(mentions(host.announced, {step.outcome}));
    click("Next");
  }
  EXPECT_EQ(player().lesson(), nullptr);
  EXPECT_EQ(app->look.settings(), before);
  EXPECT_EQ(app->timeline.grain, web::Timeline::Grain::Piece);
}

INSTANTIATE_TEST_SUITE_P(All, EachLesson, testing::Range<std::size_t>(0, web::lessons().size()));

TEST_F(Lessons, OneEndsWhenAnExampleOrALinkIsOpened) {
  begin("The four methods");
  EXPECT_EQ(app->look.coloring(), "order");
  for (const char* label : {"Examples", "paper-b"}) click(label);
  EXPECT_EQ(player().lesson(), nullptr);
  EXPECT_EQ(app->look.settings(), web::Look().settings());

  begin("The four methods");
  app->loader.openFragment("snap&kit=benchmark&seed=3&coloring=order&v=1");
  EXPECT_EQ(player().lesson(), nullptr);
  EXPECT_EQ(app->look.coloring(), "order");
}

TEST_F(Lessons, AGoalThatIsMetByOtherMeansDoesNotCount) {
  begin("Why runs stall");
  typeInto("Size", "1");
  EXPECT_EQ(map().end.reason, EndReason::Complete);
  EXPECT_FALSE(player().goalReached());
  click("Reset the step");
  typeInto("Tries per turn", "10");
  EXPECT_TRUE(player().goalReached());
}

TEST_F(Lessons, TheEndOfTheTimelineIsNoStepForward) {
  begin("Connectors and pins", 1);
  click("Go to the end");
  EXPECT_FALSE(player().goalReached());
  click("Next seed");
  click("Show me");
  EXPECT_EQ(app->document.recipe().input.seed, preset("paper-a").input.seed);
  EXPECT_TRUE(player().goalReached());
}

TEST_F(Lessons, AStepThatGoesOnFromASkippedOneIsStillToDo) {
  begin("Seeds and determinism", 1);
  EXPECT_EQ(setting("seed"), "27");
  EXPECT_FALSE(player().goalReached());
  for (const char* label : {"Next", "Back"}) click(label);
  EXPECT_EQ(setting("seed"), "27");
  typeInto("Seed", "26");
  EXPECT_TRUE(player().goalReached());
}

TEST_F(Lessons, TasksThatAreDoneByHandCount) {
  begin("From a graph to a level");
  click("Join rooms");
  const ImVec2 gate = rectOf("Room 1").GetCenter();
  drag({gate, gate + ImVec2(8, 8), rectOf("Room 8").GetCenter()});
  EXPECT_TRUE(player().goalReached());

  begin("Backtracking");
  click("Backtracking");
  EXPECT_TRUE(player().goalReached());

  begin("An endless world");
  typeInto("Region x", "1000000");
  EXPECT_TRUE(player().goalReached());
}

TEST_F(Lessons, OneEndsWhenAnotherGeneratorIsChosen) {
  start("paper-a", {1440, 900});
  for (const char* label : {"Lessons", "The four methods", "Graph layout"}) click(label);
  EXPECT_EQ(app->lessonPlayer.lesson(), nullptr);
}

TEST_F(Lessons, OnAPhoneTheSettingsOfferEachGeneratorAndALessonLeadsToThem) {
  start("paper-a", {390, 844});
  for (const char* label : {"Settings", "Graph layout"}) click(label);
  EXPECT_EQ(workspace().document.recipe().generator->name, "graph");
  for (const char* label : {"Results", "Lessons", "Connectors and pins", "Settings"}) click(label);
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
