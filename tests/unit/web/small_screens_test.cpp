// Phones and projectors: the map keeps its room, and what a class needs stays in sight.
#include "core/recipe/link.hpp"
#include "tests/unit/web/headless_app.hpp"

#include <algorithm>

namespace snapyard::test {
namespace {

constexpr ImVec2 upright(390, 844);
constexpr ImVec2 sideways(844, 390);
constexpr ImVec2 smallProjector(1024, 768);
constexpr ImVec2 wideProjector(1280, 800);

class SmallScreens : public HeadlessApp {
protected:
  /// Every panel and banner.
  static std::vector<const ImGuiWindow*> cards() {
    std::vector<const ImGuiWindow*> all;
    for (const ImGuiWindow* window : GImGui->Windows)
      if (window->Active && window->ParentWindow == ImGui::FindWindowByName("page")) all.push_back(window);
    return all;
  }

  static const ImGuiWindow* card(const std::string& id) {
    for (const ImGuiWindow* window : cards())
      if (std::string_view(window->Name).starts_with("page/" + id + "_")) return window;
    return nullptr;
  }

  const ImRect& stage() { return app->scenes.main().pane.stage; }

  void expectRoomForTheMap() {
    const ImVec2 window = ImGui::GetIO().DisplaySize;
    const float panes = app->maps.pinned() != nullptr ? 2 : 1;
    EXPECT_GE(panes * stage().GetArea() / (window.x * window.y), 0.4F);
    for (const ImGuiWindow* each : cards()) EXPECT_FALSE(each->Rect().Overlaps(stage())) << each->Name;
  }

  void expectLabelsApart() {
    const std::vector<web::Widget>& tags = app->ui.tags;
    for (std::size_t first = 0; first < tags.size(); ++first) {
      EXPECT_TRUE(stage().Contains(tags[first].rect) || tags[first].label == "Pinned") << tags[first].label;
      for (std::size_t second = 0; second < first; ++second)
        EXPECT_FALSE(tags[first].rect.Overlaps(tags[second].rect)) << tags[first].label << ", " << tags[second].label;
    }
  }

  bool showsTag(const std::string& words) {
    return std::any_of(app->ui.tags.begin(), app->ui.tags.end(), [&](const auto& tag) { return tag.label == words; });
  }

  /// The finished map, or at a decision the piece that it is about, and what the step says of it.
  void expectSubjectInSight() {
    // In play, the view follows the player.
    if (app->exploration.isPlaying()) return;
    const web::Generated& generated = *app->maps.feed().generated();
    const Moment* moment = app->playback.moment();
    const web::SceneView::Shown& shown = app->scenes.main();
    for (const Placement& piece :
         moment != nullptr && moment->focus ? std::vector{*moment->focus} : generated.map.pieces)
      ASSERT_TRUE(stage().Contains(
          shown.pane.project(shown.camera, generated.boundsOf(piece).center()).value_or(ImVec2(-1, -1))));
    if (moment == nullptr) return;
    for (const Moment::Label& label : moment->labels) EXPECT_TRUE(showsTag(label.text)) << label.text;
  }

  void expectWhatAClassNeeds() {
    for (const char* label : {"Examples", "Lessons"})
      EXPECT_GT(rectOf(label).GetWidth(), 2 * rectOf(label).GetHeight()) << label << " has lost its caption";
    const std::string number =
        "Step " + std::to_string(app->timeline.step() + 1) + " / " + std::to_string(app->timeline.stepCount());
    EXPECT_TRUE(shows(number)) << number;
    for (const char* label : {"Go to the start", "Go to the end", "Decisions"}) EXPECT_TRUE(shows(label)) << label;
    std::vector<web::Widget> bar = app->ui.widgets();
    std::erase_if(bar, [&](const web::Widget& widget) { return widget.rect.Min.y != rectOf("Menu").Min.y; });
    for (std::size_t next = 1; next < bar.size(); ++next)
      EXPECT_LE(bar[next - 1].rect.Max.x, bar[next].rect.Min.x) << bar[next].label;
  }
};

class LessonOnSmallScreens : public SmallScreens, public testing::WithParamInterface<std::size_t> {
protected:
  void checkOnAPhone(ImVec2 size) {
    SCOPED_TRACE(size.x);
    resize(size);
    expectRoomForTheMap();
    expectSubjectInSight();
    expectLabelsApart();
    const std::string& control = app->lessonPlayer.step().control;
    if (app->lessonPlayer.step().figure.empty()) {
      EXPECT_EQ(card("lesson")->ScrollMax.y, 0) << "the lesson's words are cut off";
    }
    if (app->lessonPlayer.goalReached() || shows(control)) return;
    // The ring leads the reader to the control.
    const std::string way = contains(app->ui.ringed(), "Menu") ? "Menu" : "Settings";
    EXPECT_TRUE(contains(app->ui.ringed(), way));
    click(way);
    settle();
    EXPECT_TRUE(shows(control)) << control;
    if (way == "Menu") return press(ImGuiKey_Escape);
    expectRoomForTheMap();
    expectSubjectInSight();
    click("Unfold the lesson");
  }

  void checkEverySize() {
    for (const ImVec2 size : {upright, sideways}) checkOnAPhone(size);
    app->look.set("mode", std::string("present"));
    for (const ImVec2 size : {smallProjector, wideProjector}) {
      SCOPED_TRACE(size.x);
      resize(size);
      expectWhatAClassNeeds();
      expectSubjectInSight();
      expectLabelsApart();
    }
    app->look.set("mode", std::string("full"));
    resize(smallProjector);
    expectSubjectInSight();
    EXPECT_EQ(card("lesson")->ScrollMax.y, 0);
  }
};

TEST_P(LessonOnSmallScreens, EveryStepLeavesTheMapInSight) {
  const Lesson& lesson = web::lessons()[GetParam()];
  start("paper-a", smallProjector);
  app->lessonPlayer.start(lesson);
  for (const LessonStep& step : lesson.steps) {
    SCOPED_TRACE(step.text);
    checkEverySize();
    click("Show me");
    for (const ImVec2 size : {upright, sideways}) checkOnAPhone(size);
    click("Next");
  }
}

INSTANTIATE_TEST_SUITE_P(Each, LessonOnSmallScreens, testing::Range<std::size_t>(0, web::lessons().size()));

TEST_F(SmallScreens, TheTransportStaysPutAndTheMapKeepsItsRoom) {
  start();
  for (const ImVec2 size : {upright, sideways}) {
    resize(size);
    const ImVec2 place = rectOf("Step back").Min;
    for (const char* label : {"Step back", "Settings", "Step forward", "Steps", "Step back", "Steps", "Walk", "Results",
                              "Stop", "Results"}) {
      SCOPED_TRACE(label);
      click(label);
      settle();
      EXPECT_EQ(rectOf("Step back").Min, place);
      expectRoomForTheMap();
    }
  }
}

TEST_F(SmallScreens, ALongNoteScrollsFoldsClosesAndComesBack) {
  std::string note;
  while (note.size() < 1900) note += "Look at the ramps, and count the ways up. ";
  start(toFragment(edited(preset("paper-a"), {"view.title=Homework", "view.note=" + note})));
  for (const ImVec2 size : {upright, sideways}) {
    resize(size);
    expectRoomForTheMap();
    EXPECT_GT(card("note")->ScrollMax.y, 0);
    click("Fold the note");
    EXPECT_LT(card("note")->Size.y, 60);
    click("Close the note");
    EXPECT_EQ(card("note"), nullptr);
    for (const char* label : {"Menu", "Show the note"}) click(label);
    EXPECT_TRUE(shows("Fold the note"));
  }
}

TEST_F(SmallScreens, CrowdedLabelsAreThinnedOut) {
  start("graph-citadel");
  resize(upright);
  click("Settings");
  EXPECT_FALSE(app->ui.tags.empty());
  expectLabelsApart();
}

TEST_F(SmallScreens, TheMainScreenSaysThatARunStalled) {
  start("paper-h");
  for (const ImVec2 size : {upright, sideways}) {
    resize(size);
    EXPECT_TRUE(mentions(labelStarting("Stalled"), {"58 pieces"}));
  }
}

TEST_F(SmallScreens, AnEmbedKeepsItsTimelineAtTheLastStep) {
  start(toFragment(edited(preset("paper-a"), {"view.mode=embed", "view.step=5"})), {800, 500});
  const ImVec2 place = rectOf("Step back").Min;
  click("Go to the end");
  EXPECT_TRUE(app->timeline.atEnd());
  EXPECT_EQ(rectOf("Step back").Min, place);
}

TEST_F(SmallScreens, AnOldMapIsMarkedUntilTheNewOneComes) {
  start("paper-a", upright);
  EXPECT_NE(labelStarting("Complete"), "");
  app->document.set("seed", "4");
  drawFrames(1);
  EXPECT_EQ(labelStarting("Complete"), "");
  EXPECT_TRUE(mentions(labelStarting("Old map"), {"0%"}));
  EXPECT_FALSE(showsTag("Old map")) << "a map that comes at once should not flicker";
  for (int frame = 0; frame < 100 && app->frame(); ++frame) {
  }
  EXPECT_TRUE(showsTag("Old map"));
  settle();
  EXPECT_FALSE(showsTag("Old map"));
  EXPECT_EQ(labelStarting("Old map"), "");
}

} // namespace
} // namespace snapyard::test
