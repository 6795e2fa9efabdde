// Refused input changes nothing, and its message speaks of what is on the screen.
#include "core/base/json.hpp"
#include "core/navigation/too_large.hpp"
#include "core/recipe/link.hpp"
#include "tests/unit/web/headless_app.hpp"
#include "web/model/explanation.hpp"

namespace snapyard::test {
namespace {

class Refusals : public HeadlessApp {
protected:
  /// A frame follows each key, as when a person types.
  void typeKeys(const std::string& label, const std::string& text, ImGuiKey last = ImGuiKey_Enter) {
    click(label);
    for (const char key : text) typeText({key});
    press(last);
  }
  Recipe recipe() const { return app->document.recipe(); }
  std::string notice() const { return app->notices.last().text; }
  bool isRinged(const std::string& label) const { return contains(app->ui.ringed(), label); }

  /// Types a good number that goes on to become a bad one into every field on the screen. Gives how many refused it.
  int expectEveryRefusalChangesNothing() {
    int refused = 0;
    Names labels;
    for (const web::Widget& widget : app->ui.widgets())
      if (widget.role == web::Widget::Role::TextField) labels.push_back(widget.label);
    for (const std::string& label : labels) {
      const Recipe before = recipe();
      app->notices.notify("");
      click(label);
      typeText("3");
      typeText("x" + std::string(300, '9'));
      press(ImGuiKey_Enter);
      // A field of free text may take it.
      if (!app->notices.last().problem && recipe() != before) app->document.undo();
      refused += app->notices.last().problem ? 1 : 0;
      EXPECT_TRUE(recipe() == before) << label;
      settle();
    }
    return refused;
  }
};

const std::string smallLevel = "snap&kit=benchmark&seed=3&rules=backtracking&method=corridor&maxPieces=4&v=1";

TEST_F(Refusals, ANumberThatGrowsTooLargeLeavesTheOldOneAndTheHistory) {
  start(smallLevel);
  click("Close loops");
  click("Undo");
  const Recipe before = recipe();
  for (const ImGuiKey last : {ImGuiKey_Enter, ImGuiKey_Tab}) {
    app->notices.notify("");
    typeKeys("Locked doors", "200", last);
    EXPECT_TRUE(recipe() == before);
    EXPECT_TRUE(mentions(notice(), {"Locked doors", "100"}));
    EXPECT_TRUE(isRinged("Locked doors"));
    EXPECT_EQ(std::pair(app->history.canUndo(), app->history.canRedo()), std::pair(false, true));
    EXPECT_EQ(host.history.back(), toFragment(before));
  }
}

TEST_F(Refusals, AGoodEntryIsOneStepAndOutlivesALaterRefusal) {
  start(smallLevel);
  typeKeys("Gap between pieces", "-0.25", ImGuiKey_Tab);
  EXPECT_EQ(std::pair(setting("pieceDistance"), notice()), std::pair(std::string("-0.25"), std::string()));
  typeKeys("Gap between pieces", "5000");
  typeKeys("Locked doors", "x");
  EXPECT_EQ(setting("pieceDistance"), "-0.25");
  click("Undo");
  EXPECT_FALSE(app->history.canUndo());
}

TEST_F(Refusals, EscapeDropsWhatWasTyped) {
  start(smallLevel);
  typeKeys("Locked doors", "2", ImGuiKey_Escape);
  EXPECT_EQ(setting("locks"), "0");
  EXPECT_FALSE(app->history.canUndo());
}

TEST_F(Refusals, AHeadingAPinCountAndATakenNameLeaveTheKitAsItWas) {
  start("paper-a");
  const Recipe before = recipe();
  click("Edit pieces");
  click("Hallway");
  typeKeys("Piece name", "Clover");
  EXPECT_TRUE(mentions(notice(), {"name of its own"}));
  click("Connector 1");
  typeKeys("Heading", "450");
  typeKeys("Pins", "7.5");
  EXPECT_TRUE(mentions(notice(), {"Pins", "whole number"}));
  EXPECT_TRUE(recipe() == before);
}

TEST_F(Refusals, InEveryFieldOfSnappableMeshes) {
  start(smallLevel, {1440, 3000});
  const auto isField = [](const web::Widget& widget) { return widget.role == web::Widget::Role::TextField; };
  const auto fields = std::count_if(app->ui.widgets().begin(), app->ui.widgets().end(), isField);
  EXPECT_GT(fields, 5);
  EXPECT_EQ(expectEveryRefusalChangesNothing(), fields);
  click("Edit pieces");
  EXPECT_GE(expectEveryRefusalChangesNothing(), 5);
  for (const char* part : {"Connector 1", "Add cylinder"}) {
    click(part);
    EXPECT_GE(expectEveryRefusalChangesNothing(), 6) << part;
  }
}

TEST_F(Refusals, InEveryFieldOfAGraph) {
  start("graph&seed=1&v=1", {1440, 3000});
  EXPECT_GE(expectEveryRefusalChangesNothing(), 5);
}

TEST_F(Refusals, InEveryFieldOfATileWorld) {
  start(toFragment(edited(preset("tiles-lakes"), {"region=0,0,4,4"})), {1440, 3000});
  EXPECT_GE(expectEveryRefusalChangesNothing(), 5);
  click("Edit pieces");
  EXPECT_GE(expectEveryRefusalChangesNothing(), 5);
}

TEST_F(Refusals, AScaleThatIsRefusedLeavesTheImportAsItWas) {
  start(smallLevel);
  app->panels.dialog = web::Dialog::Import;
  settle();
  typeKeys("Scale", "20000000");
  EXPECT_EQ(app->inbox.options.scale, 1);
}

TEST_F(Refusals, TheLastPieceInUseStays) {
  start(smallLevel, {1440, 3000});
  for (const Piece& piece : recipe().input.kit->pieces) click(piece.name);
  EXPECT_EQ(setting("piecesList"), "Bunny");
  EXPECT_TRUE(mentions(notice(), {"would leave no map", "Pieces in use: no piece"}));
  EXPECT_TRUE(isRinged("Pieces in use"));
  click("Edit pieces");
  click("Bunny");
  const Recipe before = recipe();
  for (const char* control : {"Enabled", "Cap", "Prop", "Goal", "Delete the piece"}) {
    click(control);
    EXPECT_TRUE(recipe() == before) << control;
  }
}

TEST_F(Refusals, TheOnlyStarterCannotBecomeAGoal) {
  start("sky-castle");
  const Recipe before = recipe();
  click("Edit pieces");
  click("Gatehouse");
  click("Goal");
  EXPECT_TRUE(mentions(notice(), {"A goal cannot start a map"}));
  EXPECT_TRUE(recipe() == before);
}

TEST_F(Refusals, ARecipeThatWasOpenedWithAFaultNamesItsControlAndCanBeMended) {
  start(smallLevel, {1440, 3000});
  const std::string lastGood = hashOf(map());
  app->loader.open(edited(recipe(), {"useStarter=true"}));
  settle();
  EXPECT_EQ(hashOf(map()), lastGood);
  const std::string error = app->maps.feed().error();
  EXPECT_TRUE(error.starts_with("Start from a separate list: ")) << error;
  EXPECT_EQ(error.find("useStarter"), std::string::npos) << error;
  EXPECT_TRUE(isRinged("Start from a separate list"));
  click("Close loops");
  EXPECT_EQ(setting("closeLoops"), "true");
  click("Start from a separate list");
  EXPECT_EQ(std::pair(app->maps.feed().error(), app->ui.ringed()), std::pair(std::string(), Names()));
}

TEST(Explanation, NamesControlsRoomsAndPiecesInPlaceOfPaths) {
  const Recipe graph = recipeOf(R"({"snapyard": 1, "generator": "graph", "graph": {
      "nodes": [{"id": "hall"}, {"id": "yard"}], "edges": [["hall", "yard"]]}})");
  const web::Explanation edge = web::explain(graph, "graph.edges[0]: it is wrong");
  EXPECT_EQ(edge.text, R"(Edges, "hall" to "yard": it is wrong)");
  EXPECT_EQ(edge.subjects, (Names{"Edges", "hall", "yard"}));
  EXPECT_EQ(web::explain(graph, "graph.edges[9].oneWay: no").text, "Edges, number 10, one way: no");

  const Recipe snap = preset("paper-a");
  EXPECT_EQ(web::explain(snap, "pieces[1].connectors[0].heading: no").text, R"("Hallway", connector 1, heading: no)");
  EXPECT_EQ(web::explain(snap, R"(snap: raise maxFails for "maxFails")").text,
            R"(Raise "Tries per turn" for "maxFails")");
  for (const char* other : {"kit.json: line 2", "Note: a[1]", "[]: a", "a[: b", "a[]: b", ": ", ""})
    EXPECT_EQ(web::explain(snap, other).text, other);
}

} // namespace
} // namespace snapyard::test
