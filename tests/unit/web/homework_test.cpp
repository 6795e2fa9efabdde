// Scripts in the page, lessons that teachers write, and answers that students hand in.
#include "core/base/json.hpp"
#include "core/generators/snap/model/options.hpp"
#include "core/recipe/link.hpp"
#include "core/recipe/presets.hpp"
#include "tests/unit/web/headless_app.hpp"

namespace snapyard::test {
namespace {

class Homework : public HeadlessApp {
protected:
  void clickAll(const Names& labels) {
    for (const std::string& label : labels) click(label);
  }
  void open(const std::string& link) {
    app->loader.openFragment(link.substr(link.find('#') + 1));
    settle();
  }
  const web::LessonPlayer& player() { return app->lessonPlayer; }
};

TEST_F(Homework, AScriptIsTypedAndAnErrorKeepsTheLastGoodMap) {
  start("paper-c");
  const std::string star = hashOf(map());
  clickAll({"Script", "Start from", "Star as a script"});
  EXPECT_EQ(hashOf(map()), star);
  click("Script editor");
  press(ImGuiMod_Ctrl | ImGuiKey_A);
  typeText("function nextGuide(map)\nreturn map.size");
  EXPECT_TRUE(mentions(app->maps.feed().error(), {"Script editor: line 2: 'end' expected"}));
  EXPECT_EQ(hashOf(map()), star);
  typeText(" < 4 and map.size or nil end");
  press(ImGuiKey_Escape);
  EXPECT_EQ(app->maps.feed().error(), "");
  EXPECT_EQ(map().pieces.size(), 4U);
  ASSERT_FALSE(host.savedWork.empty());
  EXPECT_TRUE(mentions(host.savedWork.back(), {"< 4 and map.size"}));
}

TEST_F(Homework, ThatIsHandedInIsCheckedAgainOnTheStepsOwnMap) {
  start();
  clickAll({"Lessons", "Write a method", "Next", "Next"});
  EXPECT_EQ(player().standing(), "stalls 70, fewestPieces 60");
  app->document.set("snap.script", "function nextGuide() end");
  settle();
  EXPECT_FALSE(player().goalReached());
  clickAll({"Show me", "Hand in"});
  const std::string link = host.clipboard;
  const std::string script = setting("snap.script");

  start();
  open(link);
  ASSERT_NE(player().lesson(), nullptr);
  EXPECT_EQ(setting("snap.script"), script);
  EXPECT_TRUE(player().goalReached());
  open(toLink(edited(fromLink(link), {"checkOverlaps=false"}), ""));
  EXPECT_TRUE(player().hasStrayed());
  EXPECT_FALSE(player().goalReached());
}

TEST_F(Homework, OnTheTeachersOwnKitCountsAsDone) {
  Recipe scene = findPreset("paper-b")->recipe;
  Kit kit = *scene.input.kit;
  kit.name = "Week 3";
  scene.input.kit = std::make_shared<const Kit>(kit);
  const Json step = {{"scene", {{"link", toFragment(scene)}}},
                     {"goal", {{"fact", "map.pieces"}, {"atLeast", 25}}},
                     {"solution", {{"snap.maxPieces", 25}}}};
  start();
  dropFiles({{"lesson.json", compactJson({{"title", "Longer"}, {"steps", Json::array({step})}})}});
  clickAll({"Show me", "Hand in"});
  const std::string link = host.clipboard;
  start();
  open(link);
  EXPECT_FALSE(player().hasStrayed());
  EXPECT_TRUE(player().goalReached());
}

TEST_F(Homework, ALessonIsCapturedReorderedAndSharedAsALinkOrAFile) {
  start("paper-b");
  clickAll({"Lessons", "Write a lesson", "Add this map as a step"});
  typeInto("Text", "100% <b>plain</b> ## text");
  typeInto("Task", "Make it longer");
  clickAll({"Add a goal", "Map: pieces"});
  typeInto("Value", "25");
  clickAll(
      {"Close", "Graph layout", "Capture as a step", "Move step 2 up", "Copy the lesson’s link", "Save as a file"});
  const Lesson written = app->ownLessons.all().begin()->second;
  const std::string link = host.clipboard;
  const std::string file = host.saved.second;
  const auto [key, stored] = *host.savedLessons.begin();

  start();
  open(link);
  ASSERT_NE(player().lesson(), nullptr);
  EXPECT_EQ(*player().lesson(), written);
  EXPECT_EQ(app->document.recipe().generator->name, "graph");
  click("Next");
  EXPECT_TRUE(mentions(host.announced + player().step().text, {"100% <b>plain</b> ## text"}));
  EXPECT_EQ(map().pieces.size(), 20U);
  EXPECT_FALSE(player().goalReached());
  typeInto("Size", "25");
  EXPECT_TRUE(player().goalReached());

  start();
  dropFiles({{"lesson.json", file}});
  ASSERT_NE(player().lesson(), nullptr);
  EXPECT_EQ(*player().lesson(), written);
  app->ownLessons.takeStored(key, stored);
  EXPECT_EQ(app->ownLessons.all().at(key), written);
}

TEST_F(Homework, EveryBuiltInLessonCanBeCopiedAndWrittenOut) {
  for (const Lesson& lesson : web::lessons()) EXPECT_EQ(readLesson(Field(lessonToJson(lesson), "")), lesson);
  start();
  clickAll({"Lessons", "Copy and change “The four methods”", "Remove step 1", "Put the removed step back"});
  EXPECT_EQ(app->ownLessons.all().begin()->second, web::lessons()[2]);
}

TEST_F(Homework, ALimitThatIsNoNumberIsNamedAndNeverMet) {
  for (const std::string limit : {"0,9", "many"}) {
    start();
    dropFiles({{"lesson.json",
                R"({"title": "T", "steps": [{"goal": {"fact": "map.pieces", "atLeast": ")" + limit + R"("}}]})"}});
    EXPECT_EQ(player().lesson(), nullptr);
    EXPECT_TRUE(mentions(app->notices.last().text, {"map.pieces compares numbers", limit}));
  }
}

TEST_F(Homework, AFaultyLessonStopsWithItsCause) {
  for (const char* step : {R"({"scene": {"snap.size": 3}})", R"({"goal": {"fact": "snap.size", "is": 3}})"}) {
    start();
    dropFiles({{"lesson.json", std::string(R"({"title": "T", "steps": [)") + step + "]}"}});
    EXPECT_EQ(player().lesson(), nullptr);
    EXPECT_TRUE(mentions(app->notices.last().text, {"cannot go on", "size"}));
  }
}

} // namespace
} // namespace snapyard::test
