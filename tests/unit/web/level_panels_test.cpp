#include "core/generators/snap/model/options.hpp"
#include "tests/unit/web/headless_app.hpp"

namespace snapyard::test {
namespace {

class LevelPanels : public HeadlessApp {
protected:
  void open() {
    start("snap&kit=showcase&seed=2&rules=backtracking&useStarter=true&maxPieces=8&passes=%5B%7B%22type%22:%22props%22,"
          "%22on%22:%22prop%22%7D%5D&v=1",
          {1440, 2600});
  }
  void select(std::uint32_t piece) {
    workspace().selection.select(piece);
    app->wake();
    settle();
  }
  std::vector<snap::Locked> locked() { return *snap::optionsOf(workspace().document.recipe().input).locked; }
};

TEST_F(LevelPanels, KeptPiecesSurviveARerollUntilUnlocked) {
  open();
  const Map before = map();
  for (const std::uint32_t piece : {2U, 5U}) {
    select(piece);
    click("Keep this piece");
  }
  EXPECT_EQ(hashOf(map()), hashOf(before));
  click("Lock and reroll");
  click("Next seed");
  EXPECT_NE(hashOf(map()), hashOf(before));
  EXPECT_EQ(map().pieces[locked().size() - 1].pose, before.pieces[5].pose);
  EXPECT_EQ(fromLink(host.history.back()), workspace().document.recipe());
  select(0);
  click("Unlock");
  EXPECT_TRUE(locked().empty());
}

TEST_F(LevelPanels, NextSeedLocksThePiecesMarkedToKeep) {
  open();
  const Map before = map();
  select(5);
  click("Keep this piece");
  click("Next seed");
  ASSERT_FALSE(locked().empty());
  EXPECT_EQ(workspace().document.recipe().input.seed, 3);
  EXPECT_EQ(map().pieces[locked().size() - 1].pose, before.pieces[5].pose);
  EXPECT_TRUE(mentions(workspace().notices.last().text, {"Kept and locked 1 piece"}));
}

TEST_F(LevelPanels, AnotherEditSaysThatTheMarksAreGoneAndUndoLocksNothing) {
  open();
  select(5);
  click("Keep this piece");
  click("Corridor");
  EXPECT_TRUE(mentions(workspace().notices.last().text, {"mark to keep is gone from 1 piece"}));
  click("Next seed");
  select(2);
  click("Keep this piece");
  click("Undo");
  EXPECT_TRUE(locked().empty());
  EXPECT_TRUE(workspace().document.history().canRedo());
}

TEST_F(LevelPanels, APieceIsAttachedByHandAndTurned) {
  open();
  select(0);
  click("Attach at 2");
  click("Attach Stairs");
  ASSERT_EQ(locked(), (std::vector<snap::Locked>{{"Gatehouse"}, {"Stairs", {0, 1}, 0}}));
  EXPECT_EQ(workspace().selection.piece(), 1U);
  click("Turn");
  EXPECT_EQ(map().pieces[1].pose.position.y, -2);
}

TEST_F(LevelPanels, PassesAndBoxesAreAddedEditedAndRemoved) {
  open();
  click("Later passes");
  click("Pass 2");
  click("upstairs");
  typeInto("Pass size", "3");
  EXPECT_TRUE(mentions(map().end.message, {"11 pieces of its plan"}));
  click("Keep-out boxes");
  click("Box 1");
  typeInto("Centre x", "500");
  EXPECT_TRUE(mentions(setting("keepOut"), {"[500,"}));
  for (const char* label : {"Remove box 1", "Remove pass 2"}) click(label);
  EXPECT_TRUE(mentions(map().end.message, {"8 pieces of its plan"}));
}

TEST_F(LevelPanels, RenamingAPieceKeepsThePassesAndLocksThatNameIt) {
  start("sky-castle");
  workspace().document.set("locked", R"([{"piece": "Gatehouse"}])");
  app->editor.editKit([](Kit& kit) {
    for (Piece& piece : kit.pieces) piece.name += "!";
  });
  settle();
  EXPECT_EQ(workspace().maps.feed().error(), "");
  EXPECT_TRUE(mentions(setting("passes") + setting("locked"), {"Lookout!", "Gatehouse!"}));
}

TEST_F(LevelPanels, APassFollowsItsReservationAndOnlyTheLocksOfADeletedPieceGo) {
  start("sky-castle");
  workspace().document.set("locked", R"([{"piece": "Gatehouse"}, {"piece": "Stairs", "on": [0, 1], "by": 0}])");
  app->editor.editKit([](Kit& kit) {
    for (Piece& piece : kit.pieces)
      for (Connector& connector : piece.connectors)
        if (connector.reserved == "upstairs") connector.reserved = "aloft";
  });
  EXPECT_TRUE(mentions(setting("passes"), {"aloft", "Lookout"}));
  app->editor.editKit(
      [](Kit& kit) { std::erase_if(kit.pieces, [](const Piece& piece) { return piece.name == "Stairs"; }); });
  EXPECT_EQ(setting("locked"), R"([{"piece":"Gatehouse"}])");
  EXPECT_TRUE(mentions(workspace().notices.last().text, {"locked pieces", "Undo"}));
}

} // namespace
} // namespace snapyard::test
