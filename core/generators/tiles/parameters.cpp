#include "core/generators/tiles/parameters.hpp"

#include "core/base/error.hpp"
#include "core/base/json.hpp"
#include "core/generators/tiles/pins.hpp"
#include "core/parameters/revision.hpp"

#include <cmath>

namespace snapyard::tiles {
namespace {

Json tidySet(const Field& field) {
  const TileSet set = readSet(field);
  return field.isText() ? Json(set.name) : setToJson(set);
}

ParameterSet worldParameters() {
  return {
      revisionParameter(1),
      {.name = "set",
       .label = "Tile set",
       .help = "The tiles and their rules.",
       .type = ValueType::Data,
       .initial = std::string("\"towns\""),
       .tidy = tidySet,
       .form = "a built-in name, a set, or a path to JSON or simple-tiled XML",
       .alwaysWritten = true},
      {.name = "subset",
       .label = "Subset",
       .help = "One of the set's subsets. The other tiles are left out.",
       .type = ValueType::Text,
       .initial = std::string(),
       .most = 200},
      {.name = "region",
       .label = "Region",
       .help = "The window of the endless world that is written out and measured: x, z, width and depth, in cells.",
       .type = ValueType::NumberList,
       .initial = Numbers{0, 0, 20, 20},
       .least = -Cell::furthest,
       .most = Cell::furthest,
       .count = 4},
      {.name = "pins",
       .label = "Pins",
       .help = "Cells that must hold a given tile, group or elevation.",
       .type = ValueType::Data,
       .initial = std::string("[]"),
       .tidy = [](const Field& field) { return pinsToJson(readPins(field)); },
       .form = "a list of pins"},
  };
}

ParameterSet solverParameters() {
  return {
      {.name = "solver",
       .label = "Solver",
       .help = "Ours, or one of the thesis's, which fill only the region and can leave conflicts.",
       .section = "Solving",
       .type = ValueType::Choice,
       .initial = std::string("blocks"),
       .choices = {{"blocks", "Blocks", "Endless, free of conflicts, and the same from any direction."},
                   {"neighbors", "Basic",
                    "Each cell looks only at its neighbours. In the thesis: BasicConnectivityOracle."},
                   {"spiral", "Spiral", "The same, loaded in a spiral. In the thesis: OptimalOrderTileManager."},
                   {"ac3", "AC-3", "Arc consistency within a radius. In the thesis: AC3ConnectivityOracle."}}},
      {.name = "order",
       .label = "Load order",
       .help = "The order in which the region's cells are asked for.",
       .section = "Solving",
       .type = ValueType::Choice,
       .initial = std::string("travel"),
       .choices = {{"travel", "Travel", "Round a point that crosses the region, and comes back between its tracks."},
                   {"rows", "Rows", "Row by row."},
                   {"random", "Random", "At random, which is the worst case."}},
       .usedWhen = {"solver", {"neighbors", "ac3"}},
       .droppedWhenUnused = true},
      {.name = "radius",
       .label = "AC-3 radius",
       .help = "How far propagation reaches from a placed cell: the thesis's sphere of influence.",
       .section = "Solving",
       .initial = 10.0,
       .least = 1,
       .most = 64,
       .usualMost = 20,
       .unit = "cells",
       .usedWhen = {"solver", {"ac3"}},
       .droppedWhenUnused = true},
      {.name = "compensation",
       .label = "Weight compensation",
       .help = "How the tiles' weights are corrected.",
       .section = "Solving",
       .type = ValueType::Choice,
       .initial = std::string("rotation"),
       .choices = {{"none", "None", "Each turn of a tile has its whole weight."},
                   {"rotation", "Rotation", "A tile's turns share its weight."},
                   {"frequency", "Frequency",
                    "That, and tiles that come up too seldom for their weight are favoured."}}},
      {.name = "blending",
       .label = "Blending",
       .help = "The radius over which the heights of neighbouring biomes are averaged.",
       .section = "Solving",
       .initial = 2.0,
       .most = 10,
       .unit = "cells",
       .rare = true},
  };
}

ParameterSet pathParameters() {
  return {
      {.name = "path",
       .label = "Path",
       .help = "The x and z of a path's first cell, and of its last. They may lie outside the region.",
       .type = ValueType::NumberList,
       .least = -Cell::furthest,
       .most = Cell::furthest,
       .count = 4},
      {.name = "requirePath",
       .label = "Make the path passable",
       .help = "If there is no path, tiles are changed so that there is one.",
       .section = "Path",
       .type = ValueType::Flag,
       .initial = false,
       .usedWhen = {"solver", {"blocks"}}},
      {.name = "pathClimb",
       .label = "Climb",
       .help = "How far one step may go up. In the thesis: maxHeightUp.",
       .section = "Path",
       .initial = 1.0,
       .most = 200,
       .usualMost = 5,
       .unit = "levels",
       .rare = true},
      {.name = "pathDrop",
       .label = "Drop",
       .help = "How far one step may go down. In the thesis: maxHeightDown.",
       .section = "Path",
       .initial = 1.0,
       .most = 200,
       .usualMost = 5,
       .unit = "levels",
       .rare = true},
      {.name = "pathSteps",
       .label = "Search limit",
       .help = "How many cells A* may expand. In the thesis: maximumSteps.",
       .section = "Path",
       .initial = 20'000.0,
       .least = 1,
       .most = 500'000,
       .usualMost = 50'000,
       .rare = true},
  };
}

} // namespace

ParameterSet parameters() {
  ParameterSet all;
  for (const ParameterSet& part : {worldParameters(), solverParameters(), pathParameters()})
    all.insert(all.end(), part.begin(), part.end());
  return all;
}

Rect regionOf(const Settings& settings) {
  const auto& numbers = std::get<Numbers>(settings.value("region"));
  for (const double number : numbers)
    if (number != std::floor(number))
      throw InputError("tiles.region", "expected whole cells, but found " + numberText(number));
  if (numbers[2] < 1 || numbers[3] < 1)
    throw InputError("tiles.region", "it is x, z, width and depth, and the last two must be at least 1");
  if (numbers[2] * numbers[3] > largestRegion)
    throw InputError("tiles.region", "it may have " + counted(largestRegion, "cell") +
                                         ", such as 1024 by 1024. Ask for it in parts: they fit together");
  const auto whole = [&](int index) { return static_cast<int>(numbers[index]); };
  return {whole(0), whole(1), whole(2), whole(3)};
}

} // namespace snapyard::tiles
