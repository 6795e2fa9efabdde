#include "core/export/export.hpp"
#include "core/geometry/image.hpp"
#include "core/recipe/link.hpp"
#include "tests/unit/web/headless_app.hpp"

namespace snapyard::test {
namespace {

class ImportingInThePage : public HeadlessApp {
protected:
  const std::string triangle = "mtllib kit.mtl\nusemtl a\nv 0 0 0\nv 0 0 1\nv 1 0 1\nvt 0 0\nf 1/1 2/1 3/1\n";
  const std::string materials = "newmtl a\nmap_Kd Textures/map.png\n";
  const std::string picture = encodePng({1, 1, {0, 0, 255, 255}});

  const Kit& kit() { return *app->document.recipe().input.kit; }
};

TEST_F(ImportingInThePage, AnArchiveBringsItsPicturesAndItsOtherFilesArePassedOver) {
  start();
  dropFiles({{"kit.zip", zipOf({{"Models/a.obj", triangle},
                                {"Models/kit.mtl", materials},
                                {"Models/Textures/map.png", picture},
                                {"package.json", R"({"name": "kit"})"}})}});
  EXPECT_TRUE(shows("1 other file passed over"));
  click("Start a kit with them");
  EXPECT_EQ(kit().pieces.at(0).shapes.at(0).asset->mesh.textures.size(), 1U);
}

TEST_F(ImportingInThePage, LaterFilesJoinTheOpenDialogButNotAClosedOne) {
  start();
  dropFiles({{"a.obj", triangle}, {"b.obj", triangle}, {"kit.mtl", materials}});
  click("b");
  typeInto("Scale", "2");
  EXPECT_EQ(app->inbox.found.missing, Names{"Textures/map.png"});
  dropFiles({{"map.png", picture}});
  const std::vector<Piece> pieces = app->inbox.tickedPieces();
  ASSERT_EQ(pieces.size(), 1U);
  EXPECT_EQ(pieces[0].shapes[0].asset->mesh.textures.size(), 1U);
  EXPECT_EQ(pieces[0].shapes[0].asset->mesh.bounds().high.x, 2);
  click("Close");
  dropFiles({{"c.obj", triangle}});
  EXPECT_EQ(app->inbox.found.meshes.size(), 1U);
}

TEST_F(ImportingInThePage, TwoHundredFilesCanBeSearchedAndTickedWithTheButtonsInSight) {
  start("paper-a", {1280, 800});
  Files files;
  for (int index = 0; index < 200; ++index) files["kit/wall" + std::to_string(index) + ".obj"] = triangle;
  dropFiles(files);
  for (const ImVec2 size : {ImVec2(390, 844), ImVec2(844, 390), ImVec2(1280, 800)}) {
    resize(size);
    EXPECT_GT(rectOf("Start a kit with them").GetHeight(), 25) << size.x;
  }
  click("Untick all that are listed");
  typeInto("Search the meshes", "WALL19");
  click("Tick all that are listed");
  click("Start a kit with them");
  EXPECT_EQ(kit().pieces.size(), 11U);
}

TEST_F(ImportingInThePage, OneFileCanBeSplit) {
  start();
  dropFiles({{"level.glb", exportMap({map()}, "level.glb").front().bytes}});
  click("A piece for each top node");
  EXPECT_EQ(app->inbox.tickedPieces().size(), map().pieces.size());
}

using CutAwayInThePage = HeadlessApp;

TEST_F(CutAwayInThePage, TheCutReachesTheSceneThePointerAndTheLink) {
  start(toFragment(withPieces(R"({"name": "Hut", "shapes": [{"type": "box", "center": [0, -0.5, 0], "size": [8, 1, 8]},
    {"type": "box", "center": [0, 4, 0], "size": [8, 1, 8]}], "connectors": [{"position": [0, 0, 4], "heading": 0}]})",
                              {"maxPieces=1"})));
  const auto heightPicked = [&] {
    return web::pick(*app->maps.feed().generated(), 1, {{0, 20, 0}, {0, -1, 0}}, renderer.scenes[0].cutAway)
        ->position.y;
  };
  EXPECT_EQ(heightPicked(), 4.5);
  click("Hide roofs");
  EXPECT_NEAR(heightPicked(), 0, 1e-9);
  click("Hide roofs");
  click("Cut away slider");
  EXPECT_NEAR(heightPicked(), 0, 1e-9);
  EXPECT_EQ(fromLink(app->links.link({.withView = true})).view.as<ViewOptions>().cutAway, 50);
}

} // namespace
} // namespace snapyard::test
