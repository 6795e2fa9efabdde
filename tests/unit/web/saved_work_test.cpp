// The app's side of saved work. tests/programs/work-rules.test.js tries the store's side in every order.
#include "core/base/json.hpp"
#include "core/geometry/solids.hpp"
#include "core/kit/mesh_asset.hpp"
#include "tests/unit/web/headless_app.hpp"
#include "web/model/own_work.hpp"
#include "web/page_api.hpp"

namespace snapyard::test {
namespace {

class SavedWork : public HeadlessApp {
protected:
  void startAKit() {
    start("paper-a", {1440, 1000});
    for (const char* label : {"Edit pieces", "New kit", "Add a piece"}) click(label);
    typeInto("Kit name", "Keep");
  }
  void tell(const char* call, const std::string& argument = "") {
    web::answerPage(*app, call, argument);
    settle();
  }
  Json lastSave() { return parseJson(host.savedWork.back()); }
  const Kit& kit() { return *app->document.recipe().input.kit; }
};

TEST_F(SavedWork, WorkThatIsOpenedIsHeldAndThenReplacedByItsEdits) {
  startAKit();
  const Json saved = lastSave();
  const std::string address = host.history.back();
  app->loader.open(preset("paper-b"));
  host.heldWork.clear();
  tell("fragment", address);
  EXPECT_EQ(host.heldWork, saved["key"]);
  click("Add box");
  EXPECT_EQ(lastSave()["replaces"], saved["key"]);
}

TEST_F(SavedWork, GoingBackThroughTheEditsSavesNothingOverThem) {
  startAKit();
  app->editor.editPiece([](Piece& piece) {
    piece.shapes.push_back({.type = ShapeType::Mesh, .asset = makeMeshAsset(boxMesh(Vec3(1), 0))});
  });
  settle();
  Names addresses;
  for (int edit = 0; edit < 3; ++edit) {
    addresses.push_back(host.history.back());
    click("Add a piece");
  }
  const Json newest = lastSave();
  tell("back", addresses[2]);
  tell("back", addresses[1]);
  EXPECT_EQ(lastSave(), newest);
  click("Undo");
  EXPECT_EQ(kit().pieces.size(), 1U);
  EXPECT_NE(lastSave()["replaces"], newest["key"]);
}

TEST_F(SavedWork, IsOneClickAwayAfterChoosingAnotherKitOrGenerator) {
  startAKit();
  click("Edit pieces");
  const Recipe mine = app->document.recipe();
  EXPECT_FALSE(shows("Back to Keep"));
  for (const std::string& choice : {std::string("Benchmark"), preset("graph-tower").generator->label}) {
    click(choice);
    click("Next seed");
    click("Back to Keep");
    EXPECT_EQ(app->document.recipe(), mine) << choice;
    EXPECT_FALSE(shows("Back to Keep"));
  }
  click("Benchmark");
  click("Hide the way back");
  EXPECT_FALSE(shows("Back to Keep"));
}

TEST_F(SavedWork, AStoreThatMayBeClearedIsWarnedOfOnceThereIsWork) {
  start();
  tell("storeMayBeCleared");
  EXPECT_FALSE(shows("Not now"));
  for (const char* label : {"Edit pieces", "New kit", "Add a piece", "Save the project"}) click(label);
  EXPECT_EQ(parseJson(host.saved.second)["kit"]["pieces"].size(), 1U);
  EXPECT_FALSE(shows("Not now"));
}

TEST_F(SavedWork, EntriesAreToldApartAndRenamed) {
  startAKit();
  EXPECT_TRUE(mentions(lastSave()["contents"], {"seed " + setting("seed"), "1 piece (" + kit().pieces[0].name + ")"}));
  EXPECT_TRUE(mentions(web::contentsOfWork(preset("graph-tower")), {"nodes: ", "edges: "}));
  click("My work");
  tell("workList", R"([{"key": "new", "name": "Keep", "contents": "", "saved": "today", "startedAt": 2},
                       {"key": "old", "name": "Keep", "contents": "", "saved": "today", "startedAt": 1}])");
  typeInto("Rename Keep 2", " 城 ");
  EXPECT_EQ(host.opened, "named new 城");
  click("Open Keep");
  EXPECT_EQ(host.opened, "work old");
}

TEST_F(SavedWork, ANameThatOurFontCannotSpellIsDrawnByTheHost) {
  start();
  const float em = app->ui.measure("城").x;
  EXPECT_NEAR(em, 16 / 1.21, 1);
  EXPECT_EQ(app->ui.measure("👍🏽️").x, app->ui.measure("👍").x) << "a skin tone and a selector take no room";
}

} // namespace
} // namespace snapyard::test
