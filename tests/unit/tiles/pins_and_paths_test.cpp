#include "core/base/json.hpp"
#include "core/base/random.hpp"
#include "core/generators/tiles/constrained_world.hpp"
#include "core/generators/tiles/events.hpp"
#include "core/recipe/generators.hpp"
#include "tests/unit/support/tiles_support.hpp"

namespace snapyard::test {
namespace {

using namespace tiles;

TEST(TilePins, AreMetAndChangeOnlyTheirSurroundings) {
  const TileMap before(tileRecipe("towns", {"region=-15,-15,47,47"}));
  const TileMap after(tileRecipe(
      "towns", {"region=-15,-15,47,47",
                R"(pins=[{"at": [3, 4], "tile": "gate", "variant": 3}, {"at": [20, 20], "group": "town"}])"}));
  EXPECT_EQ(after.map.end.reason, EndReason::Complete);
  EXPECT_EQ(after.tileAt({3, 4}).name, "gate");
  EXPECT_EQ(after.entryAt({3, 4}).turn, 3);
  EXPECT_EQ(after.tileAt({20, 20}).groups, Names{"town"});
  EXPECT_EQ(after.badCells().size(), 0U);
  int changed = 0;
  for (int index = 0; index < 47 * 47; ++index) {
    if (before.details.cells.values[index] == after.details.cells.values[index]) continue;
    const Cell cell = after.details.cells.rect.cellAt(index);
    EXPECT_TRUE(Rect::around({3, 4}, 4).contains(cell) || Rect::around({20, 20}, 4).contains(cell)) << cell.text();
    ++changed;
  }
  EXPECT_GT(changed, 2);
}

TEST(TilePins, CellsCopiedFromAnotherWorldCanAllBePinnedInAnyOrder) {
  for (const char* set : {"maze", "terraces", "lakes"}) {
    const TileMap source(tileRecipe(set, {"seed=9"}));
    std::vector<Pin> pins;
    Random random(2);
    for (int count = 0; count < 30; ++count) {
      const Cell at{random.between(0, 20), random.between(0, 20)};
      const int layer = random.between(0, source.details.cells.layers);
      pins.push_back({at, source.tileAt(at, layer).name, source.entryAt(at, layer).turn, source.entryAt(at).elevation});
    }
    Recipe recipe = tileRecipe(set);
    recipe.input.settings.set(&Options::pins, pins);
    const TileMap world(recipe);
    EXPECT_EQ(world.map.end.reason, EndReason::Complete) << world.map.end.message;
    EXPECT_EQ(world.badCells().size(), 0U);
    for (const Pin& pin : pins) {
      const int layer = world.details.catalogue->set.tiles[indexOf(world.details.catalogue->set.tiles, pin.tile)].layer;
      EXPECT_EQ(world.tileAt(pin.at, layer).name, pin.tile);
      EXPECT_EQ(world.entryAt(pin.at).elevation, pin.elevation);
    }
    std::reverse(pins.begin(), pins.end());
    recipe.input.settings.set(&Options::pins, pins);
    EXPECT_EQ(hashOf(generate(recipe)), hashOf(world.map));
  }
}

TEST(TilePins, ContradictoryOnesAreNamedAndNoOthers) {
  const TileMap world(tileRecipe(
      "towns",
      {R"(pins=[{"at": [4, 6], "tile": "pines"}, {"at": [5, 5], "tile": "meadow"}, {"at": [6, 5], "tile": "church"}])"}));
  EXPECT_EQ(world.map.end.reason, EndReason::Impossible);
  EXPECT_TRUE(world.map.end.unsatisfied);
  EXPECT_TRUE(mentions(world.map.end.message, {"\"meadow\" at [5, 5]", "\"church\" at [6, 5]"}));
  EXPECT_FALSE(mentions(world.map.end.message, {"pines"}));
  EXPECT_EQ(world.badCells().size(), 0U);
  const TileMap steep(
      tileRecipe("terraces", {R"(pins=[{"at": [900, 0], "elevation": 0}, {"at": [903, 0], "elevation": 6}])"}));
  EXPECT_TRUE(mentions(steep.map.end.message, {"level 0 at [900, 0]", "level 6 at [903, 0]", "contradict"}));
}

TEST(TilePins, ASecondContradictionIsNamedToo) {
  const TileMap world(tileRecipe("towns", {R"(pins=[{"at": [5, 5], "tile": "meadow"}, {"at": [6, 5], "tile": "church"},
    {"at": [95, 5], "tile": "meadow"}, {"at": [96, 5], "tile": "church"}])"}));
  EXPECT_TRUE(mentions(world.map.end.message, {"at [6, 5]", "Also left out", "at [96, 5]"}));
  EXPECT_EQ(world.details.failedPins.size(), 4U);
}

TEST(TilePins, OnesThatNameNothingAreBadInput) {
  const auto error = [](const char* pins) {
    return errorOf([&] { check(tileRecipe("towns", {std::string("pins=") + pins})); });
  };
  EXPECT_TRUE(mentions(error(R"([{"at": [0, 0], "tile": "raod"}])"), {"pins[0]", "\"road\""}));
  EXPECT_TRUE(mentions(error(R"([{"at": [0, 0], "tile": "road", "variant": 2}])"), {"no variant 2"}));
  EXPECT_TRUE(mentions(error(R"([{"at": [0.5, 0], "tile": "road"}])"), {"at"}));
  EXPECT_TRUE(mentions(error(R"([{"at": [0, 0]}])"), {"needs a tile"}));
}

/// What a step costs, or nothing if it may not be taken.
std::optional<double> stepCost(const TileMap& world, Cell from, int side, const PathQuery& query) {
  const Catalogue& catalogue = *world.details.catalogue;
  const Cell to = from + catalogue.set.grid.step(side);
  if (!world.details.cells.rect.contains(to)) return std::nullopt;
  const int rise = world.entryAt(to).elevation - world.entryAt(from).elevation;
  const auto borderAt = [&](Cell cell, int towards) {
    const int sides = catalogue.set.grid.sides();
    const std::string& name = world.tileAt(cell).borders[(towards + sides - world.entryAt(cell).turn) % sides];
    return catalogue.set.borders[indexOf(catalogue.set.borders, name)];
  };
  const bool open = borderAt(from, side).leave && borderAt(to, catalogue.set.grid.opposite(side)).enter;
  const double cost = world.tileAt(to).cost * (catalogue.layers > 1 ? world.tileAt(to, 1).cost : 1);
  return open && rise <= query.climb && -rise <= query.drop ? std::optional(cost) : std::nullopt;
}

void expectWalkable(const TileMap& world, const PathQuery& query) {
  const std::vector<Cell>& cells = world.details.path.cells;
  const Grid& grid = world.details.catalogue->set.grid;
  ASSERT_FALSE(cells.empty()) << world.map.end.message;
  EXPECT_EQ(cells.front(), query.from);
  EXPECT_EQ(cells.back(), query.to);
  double total = 0;
  for (std::size_t index = 1; index < cells.size(); ++index) {
    std::optional<double> cost;
    for (int side = 0; side < grid.sides(); ++side)
      if (cells[index - 1] + grid.step(side) == cells[index]) cost = stepCost(world, cells[index - 1], side, query);
    ASSERT_TRUE(cost) << cells[index].text();
    total += *cost;
  }
  EXPECT_DOUBLE_EQ(total, world.details.path.cost);
}

TEST(TilePaths, AreTheCheapestAndCrossGroundOutsideTheRegion) {
  const Recipe recipe = tileRecipe("towns", {"region=-15,-15,47,47", "path=0,0,14,12", "seed=7"});
  const TileMap world(recipe);
  const PathQuery query = *PathQuery::of(Options::of(recipe.input.settings));
  expectWalkable(world, query);
  std::map<Cell, double> costs{{query.from, 0}};
  for (std::set<std::pair<double, Cell>> open{{0, query.from}}; !open.empty(); open.erase(open.begin())) {
    const auto [cost, cell] = *open.begin();
    for (int side = 0; side < 4; ++side) {
      const auto step = stepCost(world, cell, side, query);
      const Cell next = cell + Grid().step(side);
      if (step && (!costs.contains(next) || cost + *step < costs[next])) open.emplace(costs[next] = cost + *step, next);
    }
  }
  EXPECT_DOUBLE_EQ(world.details.path.cost, costs.at(query.to));
  EXPECT_EQ(TileMap(edited(recipe, {"region=500,500,1,1"})).details.path.cells, world.details.path.cells);
  const Path cutShort = TileMap(edited(recipe, {"pathSteps=10"})).details.path;
  EXPECT_TRUE(cutShort.cells.empty() && cutShort.gaveUp);
  EXPECT_EQ(cutShort.steps, 10);
}

TEST(TilePaths, ARequiredOneIsCutWhereThereWasNone) {
  const std::string walls = R"({"borders": ["way", {"name": "wall", "enter": false, "leave": false}], "tiles": [
    {"name": "rock", "borders": "wall", "weight": 30}, {"name": "end", "borders": ["way", "wall", "wall", "wall"]},
    {"name": "hall", "borders": ["way", "wall", "way", "wall"]}, {"name": "bend", "borders": ["way", "way", "wall", "wall"]}]})";
  for (const auto& [set, limit] :
       {std::pair{walls, "pathClimb=1"}, {"terraces", "pathClimb=0"}, {"lakes", "pathDrop=0"}}) {
    SCOPED_TRACE(set);
    int cut = 0;
    for (const char* seed : {"seed=1", "seed=2", "seed=3"}) {
      const Recipe recipe = tileRecipe(set, {seed, limit, "region=-15,-15,47,47", "path=0,0,15,12", "pathSteps=500"});
      cut += TileMap(recipe).details.path.cells.empty() ? 1 : 0;
      const TileMap world(edited(recipe, {"requirePath=true"}));
      expectWalkable(world, *PathQuery::of(Options::of(recipe.input.settings)));
      EXPECT_EQ(world.badCells().size(), 0U);
    }
    EXPECT_GT(cut, 0);
  }
  const TileMap walled(
      tileRecipe(walls, {"path=0,0,5,5", "requirePath=true", R"(pins=[{"at": [0, 0], "tile": "rock"}])"}));
  EXPECT_TRUE(walled.map.end.unsatisfied);
  EXPECT_TRUE(mentions(walled.map.end.message, {"No passable route", "[5, 5]"}));
  EXPECT_EQ(walled.tileAt({0, 0}).name, "rock");
}

TEST(TileTrace, ShowsCandidatesBeingStruckOutAndChangesNothing) {
  for (const char* name : {"tiles-maze", "tiles-conflicts"}) {
    const Recipe recipe = preset(name);
    Trace trace;
    const Map map = generate(recipe, &trace);
    EXPECT_EQ(hashOf(map), hashOf(generate(recipe)));
    EXPECT_EQ(trace.events().back().pieceCount, map.pieces.size());
    const auto narrator = makeNarrator(recipe, map, trace);
    ASSERT_TRUE(std::holds_alternative<StruckOut>(trace.events()[2].as<Event>()));
    EXPECT_TRUE(mentions(narrator->sentence(2), {"loses", "left"}));
    EXPECT_EQ(narrator->moment(2).frames.size(), 1U);
    EXPECT_EQ(static_cast<bool>(mentions(logText(*narrator, trace), {"This is a conflict"})),
              !Details::of(map).conflicts.empty());
  }
}

} // namespace
} // namespace snapyard::test
