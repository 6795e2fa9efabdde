#include "core/base/random.hpp"
#include "core/generators/graph/level.hpp"
#include "tests/unit/web/headless_app.hpp"
#include "web/generators/graph/draft.hpp"

namespace snapyard::test {
namespace {

class GraphEditors : public HeadlessApp {
protected:
  graph::Design design() { return graph::readDesign(workspace().document.recipe().input.settings); }
  const graph::Plan& plan() { return graph::Level::of(map()).plan(); }
  ImVec2 at(const std::string& label) const { return rectOf(label).GetCenter(); }
  void dragBy(const std::string& label, ImVec2 offset) {
    drag({at(label), at(label) + offset / 2, at(label) + offset});
  }
};

TEST_F(GraphEditors, RoomsAreAddedJoinedMovedAndErasedWithOneUndoStepEach) {
  start("graph-keep");
  const std::string before = hashOf(map());
  click("Add rooms");
  dragBy("Room 1", {5, 55});
  EXPECT_EQ(map().pieces.size(), 15U);
  EXPECT_TRUE(web::areJoined(design(), "1", "15"));
  click("Join rooms");
  drag({at("Room 15"), at("Room 15") + ImVec2(9, 0), at("Room 7")});
  EXPECT_EQ(map().joins.size(), 17U);
  click("Move rooms");
  dragBy("Room 15", {20, 10});
  click("Erase");
  clickAt((at("Room 6") + at("Room 14")) / 2);
  EXPECT_EQ(graph::Level::of(map()).culprits, Names{"14"});
  click("Room 14");
  EXPECT_EQ(map().end.reason, EndReason::Complete);
  for (int step = 0; step < 5; ++step) click("Undo");
  EXPECT_FALSE(workspace().history.canUndo());
  EXPECT_EQ(hashOf(map()), before);
}

TEST_F(GraphEditors, ARoomThatIsNotYetJoinedLeavesTheLevelAsItWas) {
  start("graph-keep");
  const std::string before = hashOf(map());
  click("Add rooms");
  clickAt(rectOf("Graph canvas").Min + ImVec2(12, 12));
  ASSERT_EQ(design().nodes.size(), 15U);
  EXPECT_EQ(hashOf(map()), before);
  EXPECT_EQ(map().end.reason, EndReason::Impossible);
  EXPECT_EQ(graph::Level::of(map()).culprits, Names{"15"});
  typeInto("Joined to", "8");
  EXPECT_EQ(map().end.reason, EndReason::Complete);
  EXPECT_EQ(map().pieces.size(), 15U);
}

TEST_F(GraphEditors, ANewGraphHasOneRoomIsReadyForMoreAndCanBeUndone) {
  start("graph-lake");
  click("New graph");
  EXPECT_EQ(map().pieces.size(), 1U);
  EXPECT_EQ(map().end.reason, EndReason::Complete);
  EXPECT_TRUE(design().obstacles.empty());
  dragBy("Room 1", {60, 0});
  EXPECT_EQ(map().joins.size(), 1U);
  click("Undo");
  click("Undo");
  EXPECT_EQ(workspace().document.recipe(), preset("graph-lake"));
}

TEST_F(GraphEditors, FieldsEditTheSelectedRoom) {
  start("graph-keep");
  click("Room 14");
  typeInto("Label", "100% <cellar>");
  click("Violet");
  typeInto("Joined to", "7");
  click("Lower the room");
  click("Add a neighbour");
  const auto room =
      std::find_if(plan().rooms.begin(), plan().rooms.end(), [](const auto& one) { return one.node == "14"; });
  ASSERT_NE(room, plan().rooms.end());
  EXPECT_EQ(std::tuple(room->label, room->color, room->floor), std::tuple("100% <cellar>", 0xb9a0d9U, -1));
  EXPECT_EQ(plan().stairs.size(), 1U);
  typeInto("Joined to", "nobody");
  EXPECT_TRUE(mentions(host.announced, {"no other room \"nobody\""}));
  EXPECT_TRUE(web::areJoined(design(), "14", "15"));

  const auto piecesShown = [&] {
    std::size_t count = 0;
    for (const web::Batch& batch : renderer.scenes[0].chunks[0]->batches) count += batch.instances.size();
    return count;
  };
  EXPECT_EQ(piecesShown(), 15U);
  click("Show the floor above");
  EXPECT_EQ(piecesShown(), 2U);
}

TEST_F(GraphEditors, ABlockIsReshapedButNeverCrossesItself) {
  start("graph-keep");
  click("Blocks");
  dragBy("Middle of wall 1", {22, 0});
  ASSERT_EQ(design().blocks[0].polygon.size(), 5U);
  EXPECT_GT(design().blocks[0].polygon[2].x, 8);
  const Polygon shaped = design().blocks[0].polygon;
  drag({at("Corner 0"), at("Corner 2") + ImVec2(16, -20)});
  EXPECT_EQ(design().blocks[0].polygon, shaped);
  EXPECT_TRUE(mentions(host.announced, {"crosses"}));
  const ImVec2 firstWall = at("Middle of wall 0");
  click("Place doors");
  clickAt(firstWall);
  EXPECT_EQ(design().blocks[0].doorEdges, (std::vector{1, 2, 3, 4}));
  click("Erase corners");
  click("Corner 2");
  EXPECT_EQ(design().blocks[0].doorEdges, (std::vector{1, 2, 3}));
  click("Exact doors");
  EXPECT_EQ(design().blocks[0].doors.value_or(std::vector<graph::DoorSegment>()).size(), 3U);
  EXPECT_EQ(map().end.reason, EndReason::Complete);
}

TEST(GraphDraft, ExactDoorsGoWithTheirWallsAndRoomsWithTheirBlocks) {
  graph::Design design{
      .nodes = {{.id = "a", .blocks = {"s"}}},
      .blocks = {
          {.name = "s", .polygon = {{0, 0}, {8, 0}, {8, 8}, {0, 8}}, .doors = {{{{8, 3}, {8, 5}}, {{3, 8}, {5, 8}}}}}}};
  web::reshape(design.blocks[0], {{0, 0}, {11, 4}, {8, 8}, {0, 8}});
  const std::vector<graph::DoorSegment> doors = design.blocks[0].doors.value_or(std::vector<graph::DoorSegment>());
  ASSERT_EQ(doors.size(), 2U);
  EXPECT_EQ(graph::wallHolding(design.blocks[0].polygon, doors[0]), 1U);
  EXPECT_NEAR(glm::distance(doors[0].from, doors[0].to), 2, 1e-9);
  web::renameBlock(design, 0, "t");
  EXPECT_EQ(design.nodes[0].blocks, Names{"t"});
}

TEST_F(GraphEditors, TheSiteTakesObstaclesAndFixedRooms) {
  start("graph-lake");
  click("Site");
  dragBy("Pin of room 1", {-12, 0});
  const Vec2 fixed = design().nodes[0].fixed.value_or(Vec2(0));
  EXPECT_LT(fixed.x, -22);
  EXPECT_TRUE(std::any_of(map().pieces.begin(), map().pieces.end(),
                          [&](const Placement& piece) { return piece.pose.position == Vec3(fixed.x, 0, fixed.y); }));
  click("Add obstacles");
  const ImVec2 corner = rectOf("Site canvas").Min + ImVec2(8, 8);
  drag({corner, corner + ImVec2(15, 15), corner + ImVec2(30, 24)});
  EXPECT_EQ(design().obstacles.size(), 2U);
  click("Erase");
  click("Pin of room 8");
  EXPECT_FALSE(design().nodes[7].fixed);
  click("Clear the site");
  EXPECT_TRUE(design().obstacles.empty());
}

TEST_F(GraphEditors, ADraggedBlockSaysWhetherItIsInTheSpace) {
  start("graph-keep");
  click("Spaces");
  EXPECT_TRUE(shows("A door fits"));
  const ImVec2 touching = at("Moving block");
  drag({touching, at("Space canvas")});
  EXPECT_TRUE(shows("They overlap"));
  drag({touching, rectOf("Space canvas").Max - ImVec2(4, 4)});
  EXPECT_TRUE(shows("No door fits"));
  drag({at("Space canvas"), touching + ImVec2(3, 3)});
  EXPECT_TRUE(shows("A door fits"));
  EXPECT_FALSE(workspace().history.canUndo());
}

TEST_F(GraphEditors, SurviveAMonkey) {
  start("graph-tower", {1440, 1100});
  workspace().document.set("maxSteps", "300");
  Random random(3);
  for (int round = 0; round < 120; ++round) {
    std::vector<web::Widget> own;
    const float foot = shows("Layout") ? rectOf("Layout").Min.y : 1100;
    for (const web::Widget& widget : app->ui.widgets())
      if (widget.rect.Max.x < 320 && widget.rect.Min.y > 55 && widget.rect.Max.y < foot &&
          widget.label != "Blocks it may have")
        own.push_back(widget);
    const ImVec2 from = own[random.below(own.size())].rect.GetCenter();
    const ImVec2 to = own[random.below(own.size())].rect.GetCenter();
    round % 3 == 0 ? drag({from, to}) : clickAt(from);
  }
  while (workspace().history.canUndo()) workspace().document.undo();
  EXPECT_EQ(workspace().document.recipe(), preset("graph-tower"));
}

TEST_F(GraphEditors, AMissionIsSetByPointerAndPlayed) {
  start("graph-keep");
  click("Mission");
  click("Start");
  click("Room 1");
  click("Goal");
  click("Room 13");
  click("Keys and locks");
  clickAt((at("Room 12") + at("Room 13")) / 2);
  EXPECT_TRUE(mentions(map().end.message, {"No room has the key"}));
  click("Room 8");
  EXPECT_EQ(map().end.reason, EndReason::Complete);
  click("One-way doors");
  clickAt((at("Room 6") + at("Room 14")) / 2);
  clickAt((at("Room 6") + at("Room 14")) / 2);
  EXPECT_TRUE(mentions(join(map().warnings, ""), {"stuck", R"(from "6" to "14")"}));

  click("Play");
  web::Playthrough& playthrough = *workspace().exploration.playthrough();
  ASSERT_TRUE(playthrough.showSolution());
  for (int frame = 0; frame < 2000 && !playthrough.game().isFinished(); ++frame) playthrough.advance(0.1, Vec2(0));
  EXPECT_EQ(playthrough.game().keysInWords(), "gold");
  EXPECT_TRUE(mentions(playthrough.status(), {"The goal was reached", "The shortest way is"}));
}

TEST_F(GraphEditors, ALockedDoorStopsAPlayerWithoutItsKey) {
  start("quest");
  click("Play");
  web::Playthrough& playthrough = *workspace().exploration.playthrough();
  const navigation::Pathfinder paths(workspace().maps.feed().navigation()->baked);
  playthrough.walker().follow(
      paths.findPath(play::spotOf(map().start.value(), paths).value(), play::spotOf(map().goal.value(), paths).value())
          .value());
  for (int frame = 0; frame < 2000 && playthrough.walker().touring(); ++frame) playthrough.advance(0.1, Vec2(0));
  EXPECT_FALSE(playthrough.game().isFinished());
  EXPECT_TRUE(mentions(playthrough.status(), {"key"}));
}

TEST_F(GraphEditors, ThePiecesOfAMissionCanBeEdited) {
  start("graph-mission");
  click("Edit pieces");
  EXPECT_TRUE(app->panels.editing);
  EXPECT_TRUE(shows("Gatehouse"));
}

} // namespace
} // namespace snapyard::test
