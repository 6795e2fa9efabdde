// The tile generator in the whole app, without a window.
#include "core/generators/tiles/pins.hpp"
#include "core/recipe/link.hpp"
#include "tests/support/tile_samples.hpp"
#include "tests/unit/support/tiles_support.hpp"
#include "tests/unit/web/headless_app.hpp"
#include "web/generators/tiles/traveller.hpp"

namespace snapyard::test {
namespace {

using tiles::Cell;
using tiles::Details;

constexpr const char* listedSet = R"({"tiles": [{"name": "bare"}, {"name": "pipe", "symmetry": "I"}, {"name": "rock"}],
  "neighbors": [["bare", "bare"], ["pipe", "pipe"], ["pipe 1", "bare"], ["rock", "bare"]], "subsets": {"Dry": ["bare", "rock"]}})";

class TilePage : public HeadlessApp {
protected:
  /// A small region, so that its navmesh is quick.
  void startWith(const std::string& set, const Names& edits = {}) {
    start(toFragment(edited(tileRecipe(set, {"region=0,0,6,6"}), edits)), {1440, 2000});
  }
  ImVec2 pointOf(Cell cell) {
    return *app->scenes.main().pane.project(app->scenes.main().camera,
                                            Details::of(map()).catalogue->set.grid.centerOf(cell));
  }
  const tiles::Options& options() { return tiles::Options::of(workspace().document.recipe().input.settings); }
  std::string notice() { return workspace().notices.last().text; }
  double shareOf(const std::string& tile) {
    const Details& details = Details::of(map());
    return 1.0 * details.tileCounts().at(tiles::indexOf(details.catalogue->set.tiles, tile)) /
           details.cells.rect.area();
  }
  std::vector<tiles::Pin> pins() { return *options().pins; }
  tiles::TileSet set() { return options().set->content; }
  Json world() {
    Json view;
    app->views.current().describe(view);
    return view["world"];
  }
  void hold(ImGuiKey key, int rounds) {
    ImGui::GetIO().AddKeyEvent(key, true);
    for (int round = 0; round < rounds; ++round) settle();
    ImGui::GetIO().AddKeyEvent(key, false);
    settle();
  }
  /// Has the worker answer until the window is whole.
  void load(web::WorldStream& stream, const web::WorldStream::Window& window) {
    do {
      while (host.worker.work(1)) {
      }
      for (const std::string& reply : std::exchange(host.replies, {})) stream.receive(decodeReply(reply));
      stream.follow(workspace().worker, workspace().maps.feed().generated(), window);
    } while (stream.loading());
  }
};

TEST_F(TilePage, ChunksLoadAsTheCameraMovesAndTheLinkKeepsThePlace) {
  startWith("contours");
  EXPECT_GT(world()["instances"], 1000);
  click("Fly");
  hold(ImGuiKey_W, 4);
  const Vec3 place = workspace().camera.camera().target;
  EXPECT_GT(glm::length(place), 100);
  EXPECT_LT(glm::distance(renderer.scenes[0].chunks.at(0)->origin, place), 45);
  EXPECT_TRUE(mentions(workspace().links.link({.withView = app->links.shareView}), {"camera="}));
  click("Stop");
  EXPECT_TRUE(
      Details::of(generate(fromLink(host.history.back()))).cells.rect.contains(tiles::Grid{false, 4}.cellAt(place)));
  EXPECT_EQ(world()["travel"], "none");
}

TEST_F(TilePage, TheStreamHoldsFewPatchesAndDrawsFarCellsAsExactlyAsNearOnes) {
  startWith("contours");
  web::WorldStream stream;
  for (const int start : {0, 50'000'000}) {
    for (int x = start; x < start + 320; x += 16) {
      load(stream, {{x, 0}, 12});
      ASSERT_LE(stream.patchCount(), 16U);
    }
    const TileMap region(tileRecipe("contours", {"region=" + std::to_string(start + 300) + ",-3,6,6"}));
    for (int index = 0; index < 36; ++index) {
      EXPECT_EQ(*stream.at(region.details.cells.rect.cellAt(index)), region.details.cells.values[index]);
      const Placement& placement = region.map.pieces[index];
      EXPECT_TRUE(
          std::ranges::any_of(stream.chunk()->batches[placement.kind].instances, [&](const web::Instance& instance) {
            return stream.chunk()->origin + Vec3(instance.position) == placement.pose.position;
          }));
    }
  }
}

TEST_F(TilePage, AThousandVariantsStream) {
  startWith(compactJson(thousandTiles()), {"region=6,6,2,2"});
  EXPECT_EQ(world()["loading"], false);
  EXPECT_GT(world()["instances"], 1000);
}

TEST_F(TilePage, PinsArePaintedMovedAndErased) {
  startWith("towns");
  for (const char* label : {"Pins", "Brush", "pines"}) click(label);
  drag({pointOf({1, 1}), pointOf({2, 1}), pointOf({3, 1})});
  ASSERT_EQ(pins().size(), 3U);
  EXPECT_EQ(Details::of(map()).catalogue->tileOf(*Details::of(map()).cells.at({2, 1})).name, "pines");
  click("Move");
  drag({pointOf({3, 1}), pointOf({3, 2}), pointOf({4, 4})});
  EXPECT_EQ(pins().back().at, (Cell{4, 4}));
  click("Erase");
  clickAt(pointOf({1, 1}));
  EXPECT_EQ(pins().size(), 2U);
  for (int step = 0; step < 3; ++step) click("Undo");
  EXPECT_EQ(pins().size(), 0U) << "a stroke is one step";
}

TEST_F(TilePage, AFastStrokeLeavesNoGaps) {
  for (const char* name : {"contours", "hex-towns"}) {
    startWith(name);
    click("Pins");
    drag({pointOf({0, 1}), pointOf({5, 3})});
    ASSERT_EQ(pins().size(), 8U) << name;
    for (std::size_t index = 1; index < pins().size(); ++index)
      EXPECT_EQ(set().grid.distance(pins()[index - 1].at, pins()[index].at), 1);
    click("Erase");
    drag({pointOf({0, 1}), pointOf({5, 3})});
    EXPECT_EQ(pins().size(), 0U);
  }
}

TEST_F(TilePage, TheBrushListsOnlyTilesInUseAndASubsetTakesTheOthersPinsAway) {
  startWith(listedSet, {R"(pins=[{"at": [1, 1], "tile": "pipe"}, {"at": [3, 3], "tile": "rock"}])"});
  for (const char* label : {"Subset", "Dry"}) click(label);
  ASSERT_EQ(pins().size(), 1U);
  EXPECT_TRUE(mentions(notice(), {"Removed 1 pin", "\"pipe\""}));
  EXPECT_EQ(workspace().maps.feed().error(), "");
  for (const char* label : {"Pins", "Brush"}) click(label);
  EXPECT_TRUE(shows("rock"));
  EXPECT_FALSE(shows("pipe"));
}

TEST_F(TilePage, APinOutlivesTheTurnOrLevelThatItsTileLoses) {
  startWith("contours", {R"(pins=[{"at": [1, 1], "tile": "curve", "variant": 2, "elevation": 0}])"});
  for (const char* label : {"Tiles", "Choose a tile", "curve", "None"}) click(label);
  EXPECT_EQ(set().tiles[2].rotations, 1);
  EXPECT_EQ(pins(), (std::vector<tiles::Pin>{{.at = {1, 1}, .tile = "curve", .elevation = 0}}));
  EXPECT_TRUE(mentions(notice(), {"1 pin", "\"curve\""}));
  typeInto("Lowest level", "1");
  EXPECT_EQ(pins().at(0).elevation, std::nullopt);
  EXPECT_EQ(workspace().maps.feed().error(), "");
}

TEST_F(TilePage, SwitchingAPieceOffTakesItsTilesPinsAway) {
  startWith("contours", {R"(pins=[{"at": [1, 1], "tile": "blank"}])"});
  for (const char* label : {"Edit pieces", "Enabled"}) click(label);
  EXPECT_FALSE(workspace().document.recipe().input.kit->pieces[0].enabled);
  EXPECT_EQ(pins().size(), 0U);
  EXPECT_EQ(workspace().maps.feed().error(), "");
}

TEST_F(TilePage, RefusedEntriesChangeNothingAndNameTheirSubject) {
  startWith("terraces");
  const tiles::TileSet before = set();
  click("Tiles");
  typeInto("Tile name", "field B");
  EXPECT_TRUE(mentions(notice(), {"already a tile", "\"field B\""}));
  typeInto("Highest level", "2.5");
  EXPECT_TRUE(mentions(notice(), {"Highest level"}));
  EXPECT_EQ(set(), before);
}

TEST_F(TilePage, AnAddedTileLeavesTheTownsStanding) {
  startWith("towns", {"seed=2", "region=0,0,12,12"});
  const auto inTown = [&] { return shareOf("houses") + shareOf("hall") + shareOf("wall"); };
  const double before = inTown();
  ASSERT_GT(before, 0.1);
  for (const char* label : {"Tiles", "Add a tile"}) click(label);
  EXPECT_EQ(set().tiles.back().groups, Names{"country"});
  EXPECT_GT(shareOf("tile"), 0);
  EXPECT_NEAR(inTown(), before, 0.05);
}

TEST_F(TilePage, ATileAddedToASetThatListsNeighboursHasSomeAndCanBeGivenOthers) {
  startWith(listedSet, {"subset=Dry"});
  for (const char* label : {"Tiles", "Add a tile"}) click(label);
  EXPECT_GT(shareOf("tile"), 0);
  const std::size_t pairs = set().neighbors.size();
  for (const char* label : {"East tile", "pipe 0", "Allow this pair"}) click(label);
  EXPECT_EQ(set().neighbors.back(), (std::pair<tiles::Oriented, tiles::Oriented>{{"tile"}, {"pipe"}}));
  click("Remove tile | pipe 0");
  EXPECT_EQ(set().neighbors.size(), pairs);
  click("L");
  EXPECT_EQ(set().tiles.back().symmetry, 'L');
}

TEST_F(TilePage, TheCheckRunsInTheWorkerAndFollowsEdits) {
  startWith("towns");
  click("Check the set");
  EXPECT_EQ(world()["findings"], 0);
  for (const char* label : {"Tiles", "Add a tile", "East border", "wall in"}) click(label);
  EXPECT_EQ(world()["findings"], 1);
}

TEST_F(TilePage, ALostRunEndsOnAViewOfTheStripFromAbove) {
  startWith("runner");
  click("Run");
  for (int round = 0; round < 40 && world()["fallen"] != true; ++round) hold(ImGuiKey_A, 1);
  ASSERT_EQ(world()["fallen"], true);
  EXPECT_TRUE(shows("Run again"));
  const web::Camera& camera = app->scenes.main().camera;
  EXPECT_GT(camera.eye().y, renderer.scenes[0].bounds.low.y + 5);
  EXPECT_GT(camera.pitch, 20);
}

TEST_F(TilePage, PinsAndAPathThatKeepTheMapFromBeingMadeCanBeRemoved) {
  startWith("towns", {R"(pins=[{"at": [0, 0], "tile": "road", "variant": 5}])", "path=0,0,9000,0"});
  EXPECT_NE(workspace().maps.feed().error(), "");
  for (const char* label : {"Pins", "Remove all pins", "Find a path", "Remove the path"}) click(label);
  EXPECT_EQ(workspace().maps.feed().error(), "");
}

TEST_F(TilePage, TwoClicksFindAPath) {
  startWith("contours");
  click("Find a path");
  clickAt(pointOf({0, 1}));
  clickAt(pointOf({4, 3}));
  EXPECT_EQ(Details::of(map()).path.cells.size(), 7U);
  click("Remove the path");
  EXPECT_FALSE(Details::of(map()).hasPath);
}

TEST_F(TilePage, BordersWeightsGroupsAndLayersAreEdited) {
  startWith("contours", {R"(pins=[{"at": [1, 1], "tile": "blank"}])"});
  click("Tiles");
  typeInto("Weight", "3");
  typeInto("Tile name", "paper");
  EXPECT_EQ(set().tiles[0].weight, 3);
  EXPECT_EQ(pins()[0].tile, "paper");
  EXPECT_EQ(map().kit, workspace().document.recipe().input.kit) << "it keeps its piece";
  for (const char* label : {"Add a tile", "East border", "line", "Layer 1"}) click(label);
  EXPECT_EQ(set().tiles[3].borders[0], "line");
  EXPECT_EQ(Details::of(map()).cells.layers, 2);
  for (const char* label : {"Tiles", "Groups", "Add a group"}) click(label);
  typeInto("Size", "5");
  EXPECT_EQ(set().groups.at(0).size, 5);
  for (const char* label : {"Borders", "Choose a border", "line", "Fits line", "Check the set"}) click(label);
  EXPECT_FALSE(set().fit("line", "line"));
  EXPECT_EQ(Details::of(map()).tileCounts()[1], 0);
  EXPECT_EQ(hashOf(generate(fromLink(host.history.back()))), hashOf(map()));
}

TEST_F(TilePage, ThePieceEditorAndMeshImportMakeTiles) {
  startWith("contours");
  for (const char* label : {"Edit pieces", "Duplicate the piece"}) click(label);
  EXPECT_EQ(set().tiles.at(3).weight, set().tiles[0].weight);
  typeInto("Piece name", "Clearing");
  EXPECT_EQ(set().tiles.at(3).pieceName(), "Clearing");
  EXPECT_TRUE(shows("East border"));
  click("Delete the piece");
  EXPECT_EQ(set().tiles.size(), 3U);

  app->inbox.add("slab.obj", "v -1 0 -1\nv -1 0 1\nv 1 0 1\nv 1 0 -1\nf 1 2 3 4\n");
  app->importDialog.openInbox();
  settle();
  click("Start a kit with them");
  EXPECT_EQ(tiles::namesOf(set().tiles), Names{"slab"});
  EXPECT_EQ(set().grid.size, 2);
  EXPECT_EQ(map().pieceAt(0).name, "slab");
}

TEST_F(TilePage, AWalkerStaysOutOfTheHedges) {
  startWith("maze", {R"(pins=[{"at": [3, 3], "tile": "dead end", "variant": 0}, {"at": [3, 3], "tile": "nothing"}])"});
  web::WorldStream stream;
  web::Traveller walker(Details::of(map()).catalogue, {3, 3}, false);
  load(stream, walker.window());
  for (int frame = 0; frame < 20; ++frame) walker.advance(stream, 0.05, {-1, 0}, false);
  EXPECT_NEAR(walker.feet().x, 12 - 1.25 + 0.35, 0.1);
  for (int frame = 0; frame < 10; ++frame) walker.advance(stream, 0.05, {1, 0}, false);
  EXPECT_GT(walker.feet().x, 14);
  EXPECT_NEAR(walker.feet().y, 0, 1e-6);
}

TEST_F(TilePage, TheRunCanBePlayedAndRisesAndSpeedsUpAndIsLostByStandingStill) {
  startWith("runner");
  web::WorldStream stream;
  web::Traveller runner(Details::of(map()).catalogue, {}, true);
  const auto floorAhead = [&](double metres) {
    return 1.2 - stream.distanceAlong({runner.feet() + Vec3(metres, 1.2, 0), {0, -1, 0}}).value_or(99);
  };
  // A player who keeps to one lane, jumps at each edge or hurdle, and lets go of the key over firm ground.
  for (int frame = 0, airborne = 0; frame < 900 && !runner.fallen(); ++frame) {
    load(stream, runner.window());
    airborne = runner.grounded() ? 0 : airborne + 1;
    const bool landing = airborne > 8 && floorAhead(0) > -3 && floorAhead(1) < -3;
    runner.advance(stream, 0.02, {landing ? 0 : 1, 0}, runner.grounded() && std::abs(floorAhead(0.45)) > 0.6);
  }
  ASSERT_FALSE(runner.fallen()) << runner.distance();
  EXPECT_GT(runner.distance(), 100);
  EXPECT_GT(runner.feet().y, 4);
  EXPECT_GT(runner.speed(), 10);
  for (int frame = 0; frame < 150; ++frame) {
    load(stream, runner.window());
    runner.advance(stream, 0.1, Vec2(0), false);
  }
  EXPECT_TRUE(runner.fallen());
}

} // namespace
} // namespace snapyard::test
