#include "core/recipe/generators.hpp"
#include "core/recipe/link.hpp"
#include "core/recipe/presets.hpp"
#include "tests/unit/web/headless_app.hpp"
#include "web/widgets/commands.hpp"

#include <set>

namespace snapyard::test {
namespace {

using Panels = HeadlessApp;

TEST_F(Panels, OpenOnAFinishedMapAndThenStopDrawing) {
  start("");
  EXPECT_EQ(map().end.reason, EndReason::Complete);
  EXPECT_EQ(fromLink(host.history.back()), workspace().document.recipe());
  EXPECT_TRUE(mentions(host.announced, {"Generated a map of", "pieces of its plan", "100%"}));
  EXPECT_FALSE(app->frame());
}

TEST_F(Panels, OfferEveryParameterAndHideThoseThatDoNotApply) {
  start("artistic-arena", {1440, 3600});
  for (const char* fold : {"Colour matrix", "More pieces settings", "More navigation settings"}) click(fold);
  for (const char* method : {"Arena", "Corridor", "Star", "Branch", "Backtracking"}) {
    click(method);
    if (method == std::string("Branch")) click("More layout settings");
    if (method == std::string("Backtracking")) click("More level settings");
    for (const auto& [block, settings] : workspace().document.recipe().blocks())
      for (const Parameter& parameter : settings->parameters())
        if (!parameter.section.empty() && parameter.type != ValueType::Choice &&
            parameter.type != ValueType::NameList) {
          EXPECT_EQ(shows(parameter.label), settings->isUsed(parameter)) << method << ": " << parameter.label;
        }
  }
  click("None");
  EXPECT_FALSE(shows("Pin tolerance") || shows("Colour matrix"));
}

TEST_F(Panels, ASectionWithNothingToOfferIsLeftOut) {
  start("paper-a");
  EXPECT_FALSE(shows("Level"));
  click("Backtracking");
  EXPECT_TRUE(shows("Level"));
}

TEST_F(Panels, ADragIsOneStepOfUndoAndOfHistory) {
  start();
  const ImRect slider = rectOf("Size slider");
  drag({slider.GetCenter(), slider.GetCenter() - ImVec2(40, 0), slider.GetBL() + ImVec2(-20, 0)});
  EXPECT_EQ(map().pieces.size(), 1U);
  EXPECT_EQ(host.history.size(), 2U);
  EXPECT_EQ(fromLink(host.history.back()), workspace().document.recipe());
  press(ImGuiMod_Ctrl | ImGuiKey_Z);
  EXPECT_EQ(workspace().document.recipe(), preset("paper-a"));
  click("Redo");
  EXPECT_EQ(setting("maxPieces"), "1");
}

TEST_F(Panels, SeedControlsWorkAndBadTextIsRefusedByName) {
  start();
  typeInto("Seed", "2147483647");
  click("Next seed");
  EXPECT_EQ(setting("seed"), "-2147483648");
  click("Previous seed");
  EXPECT_EQ(setting("seed"), "2147483647");
  click("Random seed");
  typeInto("Seed", "north");
  EXPECT_EQ(setting("seed"), "4242");
  EXPECT_TRUE(mentions(workspace().notices.last().text, {"Seed", "whole number", "north"}));
  typeInto("Gap between pieces", "1,5");
  EXPECT_EQ(setting("pieceDistance"), "1.5");
}

TEST_F(Panels, EditTheMatrixOneWayOrBoth) {
  start();
  click("Colour matrix");
  click("red accepts blue");
  EXPECT_EQ(setting("colorMatrix"), "red:white.red.blue");
  click("Change both ways at once");
  click("green accepts white");
  EXPECT_TRUE(mentions(setting("colorMatrix"), {"white:white.red.blue.", "green:green"}));
  click("Reset the matrix");
  EXPECT_EQ(workspace().document.recipe(), preset("paper-a"));
}

TEST_F(Panels, AnEmptyStarterListBeginsWithThePiecesThatStartNow) {
  start();
  click("Ramp");
  EXPECT_EQ(setting("piecesList"), "Platform,Hallway,Clover,Bunny");
  click("Ramp");
  click("Start from a separate list");
  EXPECT_EQ(workspace().maps.feed().error(), "");
  EXPECT_TRUE(mentions(setting("starterList"), {map().pieceAt(0).name}));
  click("Artistic");
  EXPECT_EQ(workspace().maps.feed().error(), "");
  EXPECT_EQ(map().kit->name, "artistic");
}

TEST_F(Panels, ABadLinkShowsItsCauseAndNoMap) {
  start();
  workspace().loader.openFragment("snap&kit=benchmark&seed=12");
  settle();
  EXPECT_TRUE(mentions(host.announced, {"cut short"}));
  EXPECT_TRUE(renderer.scenes[0].chunks.empty());
  click("Carry on without it");
  EXPECT_EQ(map().pieces.size(), 13U);
}

TEST_F(Panels, TheGalleryDrawsEveryPresetAndOpensOne) {
  start();
  click("Examples");
  for (const Generator* generator : {generators()[1], generators()[2], generators()[0]}) click(generator->label);
  EXPECT_EQ(renderer.scenes.size(), presets().size() + 1);
  click("paper-e");
  EXPECT_EQ(workspace().document.recipe(), preset("paper-e"));
  EXPECT_TRUE(shows("Seed"));
}

TEST_F(Panels, PresentationModeEnlargesATabletsControlsButNotAPhones) {
  const auto growthAt = [&](ImVec2 size) {
    start("paper-a", size);
    workspace().surroundings.touch = true;
    settle();
    const float before = rectOf("Share").GetHeight();
    for (const char* label : {"Menu", "Presentation mode"}) click(label);
    EXPECT_TRUE(workspace().look.inMode("present"));
    return rectOf("Share").GetHeight() / before;
  };
  EXPECT_NEAR(growthAt({820, 1180}), 1.3, 0.01);
  EXPECT_FLOAT_EQ(growthAt({390, 844}), 1);
}

TEST_F(Panels, TheGallerysTabsFitANarrowWindowInLargeText) {
  start("paper-a", {390, 844});
  for (const char* label : {"Menu", "Presentation mode", "Examples"}) click(label);
  const ImRect tabs(rectOf("Snappable meshes").Min, rectOf("Tile worlds").Max);
  int corners = 0;
  for (const ImDrawVert& corner : ImGui::GetTopMostPopupModal()->DrawList->VtxBuffer) {
    if (corner.col != ImGui::GetColorU32(ImGuiCol_Text) || corner.pos.y < tabs.Min.y || corner.pos.y > tabs.Max.y)
      continue;
    ++corners;
    EXPECT_TRUE(tabs.Contains(corner.pos)) << corner.pos.x;
  }
  EXPECT_GT(corners, 0);
}

TEST_F(Panels, ADialogThatFitsHasNoScrollbarInLargeText) {
  start("paper-a", {390, 1500});
  for (const char* label : {"Menu", "Presentation mode", "Share", "Enlarge the code"}) click(label);
  EXPECT_FALSE(ImGui::GetTopMostPopupModal()->ScrollbarY);
}

TEST_F(Panels, ASharedViewComesBackWhole) {
  start();
  typeText("3");
  typeText("c");
  drag({{700, 500}, {760, 520}});
  workspace().timeline.goTo(22);
  click("Share");
  EXPECT_EQ(host.clipboard, "https://example.org/#" + toFragment(preset("paper-a")));
  click("Include this view");
  typeInto("Title", "<b>\"%s\"</b>");
  click("Copy the iframe snippet");
  EXPECT_TRUE(
      mentions(host.clipboard, {"&amp;mode=embed&amp;viewpoint=orbit&amp;v=1\"", "title=\"&#60;b&#62;&#34;%s&#34;"}));
  click("Copy the link");

  FakeHost otherHost;
  web::Workspace other(otherHost, {}, host.clipboard.substr(host.clipboard.find('#') + 1));
  while (otherHost.worker.work(1)) {
  }
  for (const std::string& bytes : otherHost.replies) {
    Reply reply = decodeReply(bytes);
    other.receive(reply);
  }
  other.camera.advance(0, workspace().camera.lens(), true);
  EXPECT_EQ(other.look.settings(), workspace().look.settings());
  EXPECT_EQ(other.timeline.step(), 22U);
  EXPECT_EQ(other.camera.camera().toNumbers(), workspace().camera.camera().toNumbers());
  EXPECT_EQ(other.document.recipe().view.as<ViewOptions>().title, "<b>\"%s\"</b>");
}

TEST_F(Panels, SwitchTheRulesOnOneSeedAndReplayTheRetreats) {
  start("paper-h");
  typeInto("Seed", "2");
  click("Backtracking");
  EXPECT_EQ(map().pieces.size(), 120U);
  EXPECT_TRUE(shows("Close loops") && !shows("Tries per turn"));
  web::Timeline& timeline = workspace().timeline;
  std::size_t retreats = 0;
  for (timeline.goTo(0); !timeline.atEnd(); timeline.stepForward()) {
    app->playback.advance(0);
    const Moment& moment = *workspace().playback.moment();
    retreats += moment.leaving > 0 ? 1 : 0;
    ASSERT_EQ(workspace().timeline.settledPieces() + moment.passing.size() - moment.leaving,
              workspace().maps.feed().generated()->trace.events()[timeline.step()].pieceCount);
  }
  EXPECT_GT(retreats, 0U);
}

TEST_F(Panels, ScrubbingAndMorePiecesAddNoBatches) {
  const auto batches = [&] {
    std::size_t count = 0;
    for (const auto& chunk : renderer.scenes[0].chunks) count += chunk->batches.size();
    return count;
  };
  start("snap&kit=benchmark&seed=4&maxPieces=20&matchingRules=none&checkOverlaps=false&agentRadius=2&overlays="
        "colliders,connectors&v=1");
  const std::size_t few = batches();
  typeInto("Size", "1000");
  ASSERT_EQ(map().pieces.size(), 1000U);
  EXPECT_EQ(batches(), few);
  const auto pieces = renderer.scenes[0].chunks.front();
  click("Timeline");
  EXPECT_NEAR(renderer.scenes[0].time, 500, 3);
  EXPECT_EQ(renderer.scenes[0].chunks.front(), pieces);
}

TEST_F(Panels, TabReachesEveryControlButTheSliders) {
  start();
  click("Next seed");
  std::set<std::string> reached;
  for (int presses = 0; presses < 90; ++presses) {
    press(ImGuiKey_Tab);
    for (const web::Outline::Node& node : app->ui.outline.nodes())
      if (node.key == app->ui.outline.focused) reached.insert(node.name);
  }
  for (const web::Widget& widget : app->ui.widgets()) {
    const bool hasAnotherWay = widget.label.ends_with("slider") || widget.label == "Timeline" || widget.label == "Redo";
    EXPECT_TRUE(hasAnotherWay || widget.role == web::Widget::Role::Text || reached.contains(widget.label))
        << widget.label;
  }
}

TEST_F(Panels, NoTwoCommandsShareAKey) {
  start();
  std::set<std::string> keys{"W", "A", "S", "D"};
  for (const web::Command& command : app->commands.all())
    EXPECT_TRUE(command.key.empty() || keys.insert(command.key).second) << command.key;
}

} // namespace
} // namespace snapyard::test
