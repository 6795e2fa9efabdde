// The page's address and the links that it shares: what they carry, and what Back and Forward do.
#include "core/base/encoding.hpp"
#include "core/base/json.hpp"
#include "tests/unit/web/headless_app.hpp"
#include "web/page_api.hpp"

namespace snapyard::test {
namespace {

class Address : public HeadlessApp {
protected:
  /// `how` is "fragment" for a new address, or "back" or "forward".
  void go(const char* how, const std::string& link) {
    web::answerPage(*app, how, link.substr(link.find('#') + 1));
    settle();
  }
  std::string linkWithView() { return app->links.link({.withView = true, .mode = "full"}); }
  void hold(ImGuiKey key) {
    for (const bool down : {true, false}) {
      ImGui::GetIO().AddKeyEvent(key, down);
      settle();
    }
  }
  Json travel() { return parseJson(web::answerPage(*app, "view", ""))["world"]["travel"]; }
  void expectCameraAt(const web::Camera& shared) {
    const web::Camera& now = app->camera.camera();
    EXPECT_LT(glm::distance(now.eye(), shared.eye()), 0.3);
    EXPECT_GT(glm::dot(now.forward(), shared.forward()), 0.9999);
    EXPECT_EQ(now.field, shared.field);
  }
};

std::string fragmentWithSeed(int seed) {
  return toFragment(edited(preset("paper-a"), {"seed=" + std::to_string(seed)}));
}

std::string smallWorld() { return toFragment(edited(preset("tiles-contours"), {"region=0,0,6,6"})); }

TEST_F(Address, ALinkFromChatOpensAndIsPassedOnClean) {
  start(percentEncode(fragmentWithSeed(7)) + "?utm_source=chat).");
  EXPECT_EQ(setting("seed"), "7");
  EXPECT_EQ(host.history, Names{fragmentWithSeed(7)});
  web::answerPage(*app, "load", compactJson(percentEncode(fragmentWithSeed(8))));
  EXPECT_EQ(setting("seed"), "8");
}

TEST_F(Address, ShareCopiesAgainWhenItsTitleNoteOrViewChanges) {
  start();
  click("Share");
  const auto copied = [&] { return fromLink(host.clipboard).view.as<ViewOptions>(); };
  click("Title");
  typeText("Keep");
  EXPECT_EQ(copied().title, "Keep") << "before the field is left";
  typeInto("Note", "Why?");
  EXPECT_EQ(copied().note, "Why?");
  click("Include this view");
  EXPECT_EQ(copied().viewpoint, Viewpoint::Orbit);
  host.clipboard = "something else";
  settle();
  EXPECT_EQ(host.clipboard, "something else");
}

TEST_F(Address, AnIncludedViewRestoresItsDefaultsToo) {
  start();
  const std::string link = linkWithView();
  const web::Camera shared = app->camera.camera();
  typeText("1");
  typeText("4");
  typeText("c");
  app->camera.orbit(70, 20);
  go("fragment", fragmentWithSeed(5));
  EXPECT_EQ(app->look.overlays(), Names{"colliders"}) << "a link with no view leaves it alone";
  go("fragment", link);
  EXPECT_EQ(app->look.overlays(), Names{"points"});
  EXPECT_EQ(app->look.coloring(), "material");
  expectCameraAt(shared);
}

TEST_F(Address, AnIncludedViewRestoresAWalk) {
  start();
  for (const bool firstPerson : {true, false}) {
    click("Walk");
    app->exploration.firstPerson = firstPerson;
    hold(ImGuiKey_W);
    app->camera.orbit(50, 12);
    settle();
    const std::string link = linkWithView();
    const web::Camera shared = app->camera.camera();
    const Vec3 feet = app->exploration.walker()->position();
    go("fragment", fragmentWithSeed(5));
    app->exploration.firstPerson = !firstPerson;
    go("fragment", link);
    ASSERT_NE(app->exploration.walker(), nullptr);
    EXPECT_LT(glm::distance(app->exploration.walker()->position(), feet), 0.15);
    expectCameraAt(shared);
    click("Stop");
  }
}

TEST_F(Address, AnIncludedViewRestoresRoamAndFly) {
  start(smallWorld());
  for (const char* journey : {"Roam", "Fly"}) {
    click(journey);
    hold(ImGuiKey_W);
    app->camera.orbit(50, 12);
    settle();
    const Json mode = travel();
    const std::string link = linkWithView();
    const web::Camera shared = app->camera.camera();
    go("fragment", fragmentWithSeed(5));
    go("fragment", link);
    EXPECT_TRUE(travel() == mode && mode != "none") << journey;
    expectCameraAt(shared);
    click("Stop");
  }
}

TEST_F(Address, OpeningALinkOrScrubbingStopsAWalk) {
  start();
  const std::string withCamera = toFragment(edited(preset("paper-b"), {"camera=1,2,3,40,50,60"}));
  click("Walk");
  go("fragment", withCamera);
  EXPECT_EQ(app->exploration.walker(), nullptr);
  expectCameraAt(web::Camera::fromNumbers({1, 2, 3, 40, 50, 60}));
  click("Walk");
  typeText("n");
  EXPECT_NE(app->exploration.walker(), nullptr) << "an edit leaves it on";
  click("Step back");
  EXPECT_EQ(app->exploration.walker(), nullptr);
}

TEST_F(Address, OpeningALinkOrScrubbingStopsAJourney) {
  start(smallWorld());
  click("Roam");
  press(ImGuiKey_Space);
  EXPECT_EQ(travel(), "walk");
  click("Step back");
  EXPECT_EQ(travel(), "none");
  EXPECT_FALSE(app->timeline.atEnd());
  click("Roam");
  go("fragment", toFragment(edited(fromLink(smallWorld()), {"camera=1,8,3,40,50,60"})));
  EXPECT_EQ(travel(), "none");
  expectCameraAt(web::Camera::fromNumbers({1, 8, 3, 40, 50, 60}));
}

TEST_F(Address, BackAndForwardLeaveTheModeAlone) {
  start(fragmentWithSeed(5));
  typeText("n");
  typeText("x");
  const std::string presented = host.history.back();
  go("back", fragmentWithSeed(5));
  EXPECT_TRUE(app->look.inMode("present") && setting("seed") == "5");
  EXPECT_TRUE(mentions(host.history.back(), {"seed=5", "mode=present"})) << "for a reload";
  go("fragment", fragmentWithSeed(9));
  EXPECT_TRUE(app->look.inMode("present"));
  typeText("x");
  go("back", presented);
  EXPECT_TRUE(app->look.inMode("full"));
}

TEST_F(Address, UndoNeverMovesForwardAfterBack) {
  start(fragmentWithSeed(5));
  for (int edit = 0; edit < 3; ++edit) typeText("n");
  go("back", fragmentWithSeed(7));
  click("Undo");
  EXPECT_EQ(setting("seed"), "6");
  click("Redo");
  click("Redo");
  EXPECT_EQ(setting("seed"), "8");
}

TEST_F(Address, NorAfterAReloadHasEmptiedTheUndoHistory) {
  start(fragmentWithSeed(7));
  go("back", fragmentWithSeed(6));
  EXPECT_FALSE(app->history.canUndo());
  go("forward", fragmentWithSeed(7));
  go("forward", fragmentWithSeed(8));
  click("Undo");
  EXPECT_EQ(setting("seed"), "7");
}

} // namespace
} // namespace snapyard::test
