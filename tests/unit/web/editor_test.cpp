#include "core/base/json.hpp"
#include "core/kit/built_in_kits.hpp"
#include "core/recipe/recipe_json.hpp"
#include "tests/unit/web/headless_app.hpp"
#include "web/editor/piece_picking.hpp"
#include "web/page_api.hpp"

namespace snapyard::test {
namespace {

class Editor : public HeadlessApp {
protected:
  void startWithAFloor() {
    start("paper-a", {1440, 1000});
    for (const char* label : {"Edit pieces", "New kit", "Add a piece"}) click(label);
  }
  web::PieceEditor& editor() { return app->editor; }
  const Piece& piece() { return *editor().piece(); }
  ImVec2 pixelOf(const Vec3& point) {
    return app->scenes.main().pane.project(app->scenes.main().camera, point).value_or(ImVec2());
  }
  std::string lastSaved(const char* field) { return parseJson(host.savedWork.back())[field].get<std::string>(); }
};

TEST(ConnectorPlacement, FindsTheOuterEdgeAndFacesOutwards) {
  Piece piece{.name = "L", .shapes = {web::newShape(ShapeType::Polygon)}};
  const auto from = [&](const Vec3& origin, const Vec3& direction = {0, -1, 0}) {
    return web::connectorAt(piece, {origin, direction}, 0.5).value_or(Connector{.pins = -1});
  };
  EXPECT_EQ(from({-3.2, 9, 0.4}), (Connector{{-4, 0, 0}, 270}));
  EXPECT_EQ(from({-3.6, 9, 2.6}), (Connector{{-4, 0, 2.5}, 270}));
  EXPECT_EQ(from({-0.4, 9, 2.1}), (Connector{{0, 0, 2}, 90})) << "in the notch";
  EXPECT_EQ(from({0.2, -0.3, -9}, {0, 0, 1}), (Connector{{0, 0, -4}, 180})) << "a floor's side means its top edge";
  EXPECT_EQ(from({20, 9, 0}).pins, -1);
  piece.shapes = {web::newFloor(),
                  {.frame = {{8, -0.25, 0}, {8, 0.5, 8}}},
                  {.type = ShapeType::Ramp, .frame = {{0, 1, 6}, {4, 2, 4}}},
                  {.frame = {{11.5, 2, 0}, {1, 4, 8}}}};
  EXPECT_EQ(from({3.8, 9, -1}), (Connector{{4, 0, -4}, 180})) << "not on the seam between two floors";
  EXPECT_EQ(from({0.1, 9, 7.6}), (Connector{{0, 2, 8}, 0})) << "at the top of the ramp";
  EXPECT_EQ(from({20, 2.1, 0.9}, {-1, 0, 0}), (Connector{{12, 2, 1}, 90})) << "on a wall";
}

TEST_F(Editor, EditsACopyOfABuiltInKitAndKeepsItsListsThroughARename) {
  start("paper-a", {1440, 1000});
  click("Bunny");
  const std::string before = hashOf(map());
  click("Edit pieces");
  click("Hallway");
  typeInto("Piece name", "Gang ##1");
  EXPECT_EQ(editor().kit().name, "benchmark copy");
  EXPECT_EQ(builtInKit("benchmark")->pieces[1].name, "Hallway");
  EXPECT_EQ(std::pair(piece().name, editor().kit().pieces[4].enabled), std::pair(std::string("Gang ##1"), false));
  EXPECT_EQ(workspace().maps.feed().error(), "");
  click("Undo");
  EXPECT_EQ(hashOf(map()), before);
}

TEST_F(Editor, HandlesMoveTurnAndResizeInSnappedStepsThatUndoAsOne) {
  startWithAFloor();
  click("Add box");
  const Piece before = piece();
  const auto pull = [&](const std::string& handle, const Vec3& from, const Vec3& to) {
    const ImVec2 start = rectOf(handle).GetCenter();
    drag({start, start + (pixelOf(to) - pixelOf(from)) / 2, start + pixelOf(to) - pixelOf(from)});
  };
  pull("Move handle", {0, 1, 0}, {2.1, 1, -0.9});
  EXPECT_EQ(piece().shapes[1].frame.center, Vec3(2, 1, -1));
  click("Undo");
  EXPECT_TRUE(piece() == before);
  pull("Move y handle", {0, 1, 0}, {0, 2.05, 0});
  EXPECT_EQ(piece().shapes[1].frame.center, Vec3(0, 2, 0));
  drag({rectOf("Turn handle").GetCenter(), pixelOf({2, 2, -2})});
  EXPECT_EQ(piece().shapes[1].frame.yaw, 90);
  click("Resize");
  pull("Resize +z handle", {1, 2, 0}, {4, 2, 0});
  EXPECT_EQ(piece().shapes[1].frame, (Box{{1.5, 2, 0}, {2, 2, 5}, 90}));
  typeInto("Size y", "0");
  EXPECT_TRUE(mentions(workspace().notices.last().text, {"Size y", "0.001"}));
}

TEST_F(Editor, ACornerCannotBeDraggedAcrossItsOwnOutline) {
  startWithAFloor();
  click("Add polygon");
  click("Resize");
  drag({rectOf("Corner 4 handle").GetCenter(), pixelOf({1, 0, 1}), pixelOf({0, 0, -6})});
  EXPECT_EQ(piece().shapes[1].outline[3], Vec2(1, 1));
  EXPECT_TRUE(mentions(workspace().notices.last().text, {"crosses"}));
}

TEST_F(Editor, DerivedCollidersCanBeEditedAndDerivedAgain) {
  startWithAFloor();
  click("Edit the colliders");
  click("Collider 1");
  typeInto("Size y", "3");
  EXPECT_EQ(piece().colliders.at(0).size, Vec3(8, 3, 8));
  click("Derive the colliders");
  EXPECT_TRUE(piece().colliders.empty());
}

TEST_F(Editor, AFindingSelectsItsSubjectAndATestFitJudgesAPair) {
  startWithAFloor();
  click("Connector");
  for (const double x : {-3.5, 3.5}) clickAt(pixelOf({x, 0, 0}));
  typeInto("Heading", "270");
  typeInto("Pins", "2");
  click("Back to the piece");
  click("Problems");
  click("Piece 1, connector 2");
  EXPECT_TRUE(mentions(workspace().notices.last().text, {"faces inwards", "Turn it"}));
  typeInto("Heading", "90");
  EXPECT_TRUE(app->survey.findings().empty());
  click("Test-fit");
  const auto verdict = [&] { return editor().hooks().judgeFit(editor().workbenchMap()).text; };
  EXPECT_TRUE(mentions(verdict(), {"2 pins against 1"}));
  click("Fit the next connector");
  EXPECT_TRUE(mentions(verdict(), {"They match, and"}));
  EXPECT_NEAR(renderer.scenes[0].bounds.high.x, 12, 0.01);
}

TEST_F(Editor, MarkingAStarterPutsItFirst) {
  startWithAFloor();
  click("Duplicate the piece");
  click("Starter");
  EXPECT_EQ(map().pieceAt(0).name, "Piece 1 2");
  click("Delete the piece");
  EXPECT_EQ(std::pair(map().pieceAt(0).name, workspace().maps.feed().error()),
            std::pair(std::string("Piece 1"), std::string()));
}

TEST_F(Editor, EnabledIsTheSameSwitchAsPiecesInUse) {
  start("paper-a");
  const auto mapHasHallway = [&] {
    return std::any_of(map().pieces.begin(), map().pieces.end(), [](const Placement& each) { return each.kind == 1; });
  };
  for (const char* label : {"Hallway", "Edit pieces", "Hallway"}) click(label);
  EXPECT_FALSE(editor().hooks().marksOf(piece()).enabled);
  EXPECT_FALSE(mapHasHallway());
  click("Duplicate the piece");
  EXPECT_FALSE(piece().enabled);
  for (const char* label : {"Undo", "Hallway", "Enabled"}) click(label);
  EXPECT_TRUE(editor().hooks().marksOf(piece()).enabled);
  EXPECT_TRUE(mapHasHallway());
}

TEST_F(Editor, StarterIsTheSameSwitchAsStartingPieces) {
  start(toFragment(edited(preset("paper-a"), {"useStarter=true", "starterList=Hallway"})));
  for (const char* label : {"Edit pieces", "Hallway"}) click(label);
  EXPECT_TRUE(shows("Only as the starter"));
  click("Starter");
  EXPECT_EQ(piece().starter, Starter::No);
  EXPECT_EQ(setting("useStarter"), "false");
}

TEST_F(Editor, DuplicatingAStarterLeavesTheStarterListOff) {
  start(toFragment(edited(withPieces(R"({"name": "Gate", "starter": true})"), {"useStarter=false"})));
  click("Edit pieces");
  click("Duplicate the piece");
  EXPECT_EQ(std::pair(piece().starter, setting("useStarter")), std::pair(Starter::Yes, std::string("false")));
  click("Start from the starters");
  EXPECT_EQ(setting("useStarter"), "true");
}

TEST_F(Editor, APictureIsNamedAfterThePiece) {
  start("paper-a");
  for (const char* label : {"Edit pieces", "Hallway", "Export", "PNG picture"}) click(label);
  EXPECT_EQ(host.saved.first, "benchmark-Hallway.png");
}

TEST_F(Editor, APropCanBeMadeNotSolid) {
  startWithAFloor();
  click("Duplicate the piece");
  EXPECT_FALSE(shows("Solid"));
  click("Prop");
  click("Solid");
  EXPECT_EQ(recipeToJson(workspace().document.recipe())["kit"]["pieces"][1]["solid"], false);
}

TEST_F(Editor, ANewKitAndAnImportStartOnBacktracking) {
  startWithAFloor();
  EXPECT_EQ(setting("rules"), "backtracking");
  app->loader.open(preset("paper-a"));
  dropFiles({{"tile.obj", "v 0 0 0\nv 0 0 1\nv 1 0 1\nf 1 2 3\n"}});
  click("Start a kit with them");
  EXPECT_EQ(setting("rules"), "backtracking");
}

TEST_F(Editor, TheCheckGivesTheCauseWhenNoRunCanBegin) {
  start();
  app->loader.open(withPieces(R"({"name": "Off", "enabled": false})"));
  click("Edit pieces");
  ASSERT_EQ(app->survey.findings().size(), 1U);
  EXPECT_TRUE(app->survey.findings()[0].problem.starts_with("Pieces in use: no piece"));
}

TEST_F(Editor, AFailedImportLeavesTheDocumentAsItWas) {
  startWithAFloor();
  const Recipe before = workspace().document.recipe();
  dropFiles({{"kit.json", "{\n\"pieces\": [}"}});
  EXPECT_TRUE(mentions(workspace().notices.last().text, {"kit.json: line 2"}));
  dropFiles({{"bad.obj", "v 1 2"}});
  EXPECT_TRUE(mentions(host.announced, {"bad.obj: line 1"}));
  click("Add as pieces");
  EXPECT_EQ(workspace().document.recipe(), before);
}

TEST_F(Editor, AProjectWithMeshesSavesAndOpensWhole) {
  startWithAFloor();
  dropFiles({{"Tile.OBJ", "mtllib TILE.mtl\nusemtl m\nv 0 0 0\nv 0 0 1\nv 1 0 1\nf 1 2 3\n"},
             {"tile.MTL", "newmtl m\nKd 0 1 0\n"}});
  typeInto("Scale", "4");
  click("Add to this piece");
  EXPECT_EQ(piece().shapes.at(1).asset->mesh.bounds().high, Vec3(4, 0, 4));
  EXPECT_EQ(piece().shapes[1].asset->mesh.triangles[0].color, 0x00ff00U);
  typeInto("Kit name", "../a:b*é");
  click("Export");
  click("Save the project");
  EXPECT_EQ(host.saved.first, "a-b-é-1.snapyard.json");
  const Json saved = recipeToJson(workspace().document.recipe());
  click("New kit");
  dropFiles({host.saved});
  EXPECT_EQ(recipeToJson(workspace().document.recipe()), saved);
}

TEST_F(Editor, ASaveReplacesOnlyEarlierStatesOfTheSameWork) {
  startWithAFloor();
  const std::string first = lastSaved("key");
  click("Add box");
  EXPECT_EQ(lastSaved("replaces"), first);
  const std::string mine = lastSaved("key");
  const std::size_t saves = host.savedWork.size();
  workspace().loader.openFragment(toFragment(withPieces(R"({"name": "Theirs"})")));
  settle();
  EXPECT_EQ(host.savedWork.size(), saves);
  click("Add ramp");
  EXPECT_NE(lastSaved("replaces"), mine);
  click("Undo");
  click("Undo");
  EXPECT_EQ(std::pair(lastSaved("replaces"), lastSaved("key")), std::pair(mine, mine));
}

TEST_F(Editor, AnotherKitNeverReplacesTheWorkThatThePageOpenedOn) {
  start(toFragment(edited(withPieces(R"({"name": "Mine"})"), {"rules=backtracking"})));
  click("Benchmark");
  workspace().document.set("keepOut", R"([{"center": [90, 0, 0], "size": [1, 1, 1]}])");
  settle();
  workspace().saver.flush();
  ASSERT_FALSE(host.savedWork.empty());
  EXPECT_EQ(lastSaved("replaces"), "");
}

TEST_F(Editor, ATileKeepsItsPieceWhileItsNamePassesThroughAnothers) {
  start("tiles-towns", {1440, 2000});
  click("Edit pieces");
  const std::string other = editor().kit().pieces[1].name;
  click("Piece name");
  typeText(other);
  typeText(" two");
  press(ImGuiKey_Enter);
  EXPECT_EQ(piece().name, other + " two");
  EXPECT_TRUE(mentions(setting("set"), {other + " two"}));
}

TEST_F(Editor, AMeshDroppedOnAGraphStartsAKitOfSnappableMeshes) {
  start("graph-tower");
  dropFiles({{"tile.obj", "v 0 0 0\nv 0 0 1\nv 1 0 1\nf 1 2 3\n"}});
  click("Start a kit with them");
  EXPECT_EQ(recipeToJson(workspace().document.recipe())["kit"]["pieces"].size(), 1U);
}

TEST_F(Editor, ARemoteProjectWaitsForAClickThatShowsItsHost) {
  start(fragmentPointingAt("https://Kits.example.org/a b.json"));
  EXPECT_EQ(host.opened, "");
  click("Load from kits.example.org");
  EXPECT_EQ(host.opened, "https://Kits.example.org/a b.json");
  for (const char* address : {"http://example.org/a", "https://good.org@evil.org/", "https://good.org\\.evil.org/",
                              "file:///a", "https:///a"})
    EXPECT_TRUE(mentions(errorOf([&] { fragmentPointingAt(address); }), {"https://example.org"})) << address;
}

TEST_F(Editor, AKitThatMakesNoMapLeavesThePageIdle) {
  start();
  for (const char* label : {"Edit pieces", "New kit"}) click(label);
  drawFrames(400);
  EXPECT_FALSE(app->frame());
}

} // namespace
} // namespace snapyard::test
