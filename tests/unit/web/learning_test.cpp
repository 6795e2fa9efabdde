#include "core/export/export.hpp"
#include "core/kit/built_in_kits.hpp"
#include "core/map/generator.hpp"
#include "tests/support/random_rooms.hpp"
#include "tests/unit/support/walled_kits.hpp"
#include "tests/unit/web/headless_app.hpp"

namespace snapyard::test {
namespace {

class LearningInThePage : public HeadlessApp {
protected:
  using State = web::Learning::State;

  static std::string glbOf(const Map& level) { return exportMap({level}, "level.glb").front().bytes; }

  void dropMeshes(const std::vector<Piece>& pieces) {
    Files files;
    for (const Piece& piece : pieces)
      files[piece.name + ".glb"] =
          glbOf({.kit = std::make_shared<const Kit>(Kit{"", {bare(piece)}}), .pieces = {Placement()}});
    dropFiles(files);
  }

  static std::vector<Piece> passages() {
    return {walledPiece("Bend", {{0, 0, {0, 1}}}), walledPiece("Fork", {{0, 0, {0, 1, 3}}}),
            walledPiece("Straight", {{0, 0, {0, 2}}})};
  }
  const Kit& kit() { return *app->document.recipe().input.kit; }
};

TEST_F(LearningInThePage, DroppedMeshesOpenAsALevelAndOneUndoTakesItBack) {
  start();
  const Recipe before = app->document.recipe();
  dropMeshes(passages());
  click("Learn a level");
  EXPECT_FALSE(app->panels.editing);
  EXPECT_GE(map().pieces.size(), 20U);
  EXPECT_EQ(map().end.reason, EndReason::Complete);
  EXPECT_TRUE(shows("Accept"));
  app->document.undo();
  settle();
  EXPECT_EQ(app->document.recipe(), before);
  EXPECT_FALSE(shows("Accept"));
}

TEST_F(LearningInThePage, ADoubtCanBeSeenRemovedOrAccepted) {
  start();
  std::vector<Piece> pieces = passages();
  pieces.push_back({.name = "Ramp", .shapes = {{.type = ShapeType::Ramp, .frame = {{0, 1, 0}, {2, 2, 6}}}}});
  app->learning.start(bare(Kit{"kit", pieces}));
  settle();
  click("Next doubt");
  click("Show it");
  ASSERT_TRUE(app->panels.editing);
  ASSERT_EQ(app->editor.piece()->name, "Ramp");
  ASSERT_EQ(app->editor.part(), (web::Part{web::Part::Kind::Connector, 1}));
  const Connector other = app->editor.piece()->connectors[0];
  click("Remove it");
  EXPECT_EQ(app->editor.piece()->connectors, std::vector{other});
  const Recipe edited = app->document.recipe();
  for (int doubt = 0; doubt < 2; ++doubt) click("Accept");
  EXPECT_FALSE(shows("Accept"));
  EXPECT_EQ(app->document.recipe(), edited);
  click("Close the review");
  EXPECT_EQ(app->learning.state(), State::Idle);
}

TEST_F(LearningInThePage, TheGuessCanBeOverruledAndAScaleTaken) {
  start();
  Kit small = bare(Kit{"kit", passages()});
  for (Piece& piece : small.pieces) piece.shapes[0].frame.size = Vec3(0.25);
  app->learning.start(small);
  settle();
  click("Use them as tiles");
  EXPECT_EQ(app->document.recipe().generator->name, "tiles");
  click("Scale by 4");
  EXPECT_EQ(app->document.recipe().generator->name, "tiles");
  EXPECT_EQ(kit().pieces[0].shapes[0].frame.size, Vec3(1));
  click("Snap them together");
  EXPECT_EQ(kit().pieces[0].connectors.at(0).position, Vec3(0, 0, 2));
}

TEST_F(LearningInThePage, CancellingLeavesTheDocumentAndKeepsTheMeshesAtHand) {
  start();
  const Recipe before = app->document.recipe();
  app->learning.start(bare(Kit{"kit", passages()}));
  drawFrames(3);
  const ImVec2 cancel = rectOf("Cancel").GetCenter();
  ImGui::GetIO().AddMousePosEvent(cancel.x, cancel.y);
  for (const bool down : {true, false}) ImGui::GetIO().AddMouseButtonEvent(0, down);
  drawFrames(5);
  EXPECT_FALSE(host.worker.work(1));
  settle();
  EXPECT_EQ(app->document.recipe(), before);
  click("Keep them as they are");
  EXPECT_EQ(kit().pieces.size(), 3U);
}

TEST_F(LearningInThePage, WhatTeachesNothingIsExplainedAndKept) {
  start();
  dropMeshes({crate(0.6), outerWall()});
  click("Learn a level");
  EXPECT_EQ(app->learning.state(), State::Failed);
  EXPECT_TRUE(mentions(app->learning.error(), {"No piece has a floor"}));
  click("Open the editor");
  EXPECT_EQ(app->editor.kit().pieces.size(), 2U);
}

TEST_F(LearningInThePage, FindConnectorsMarksOnePieceInOneStep) {
  start();
  std::vector<Piece> pieces = passages();
  pieces[0].connectors.clear();
  app->loader.open(recipeFor(pieces));
  const Recipe before = app->document.recipe();
  for (const char* label : {"Edit pieces", "Find connectors"}) click(label);
  EXPECT_EQ(kit().pieces, passages());
  click("Find connectors");
  EXPECT_TRUE(mentions(app->notices.last().text, {"has a connector already"}));
  app->document.undo();
  EXPECT_EQ(app->document.recipe(), before);
}

TEST_F(LearningInThePage, AnExampleIsShownBesideWhatWasLearntFromIt) {
  start();
  const Map example = generate(recipeFor(passages(), {"maxPieces=12"}));
  dropFiles({{"level.glb", glbOf(example)}});
  click("Learn from this level");
  ASSERT_NE(app->maps.pinned(), nullptr);
  const Map& beside = app->maps.pinned()->generated()->map;
  std::size_t triangles = 0;
  for (std::size_t index = 0; index < example.pieces.size(); ++index)
    triangles += meshOf(example.pieceAt(index)).triangles.size();
  EXPECT_EQ(meshOf(beside.pieceAt(0)).triangles.size(), triangles);
  EXPECT_GE(map().pieces.size(), 10U);
  click("Close the review");
  EXPECT_EQ(app->maps.pinned(), nullptr);
}

TEST_F(LearningInThePage, TheLessonCanBeDoneByHand) {
  start();
  for (const char* label : {"Lessons", "Learning from bare meshes"}) click(label);
  EXPECT_EQ(map().pieces.size(), 1U);
  click("Learn a level");
  ASSERT_NE(app->lessonPlayer.lesson(), nullptr);
  EXPECT_TRUE(app->lessonPlayer.goalReached());
}

} // namespace
} // namespace snapyard::test
