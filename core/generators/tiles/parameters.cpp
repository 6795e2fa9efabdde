#include "core/generators/tiles/parameters.hpp"

#include "core/base/error.hpp"
#include "core/base/json.hpp"
#include "core/generators/tiles/pins.hpp"
#include "core/parameters/binding.hpp"
#include "core/parameters/revision.hpp"

#include <cmath>

namespace snapyard::tiles {
namespace {

Json chosenSetToJson(const ChosenSet& set) { return set.builtIn ? Json(set.content.name) : setToJson(set.content); }

ParameterSet worldParameters() {
  return {
      revisionParameter(boundTo(&Options::revision)),
      {.name = "set",
       .field = boundTo(&Options::set, readChosenSet, chosenSetToJson),
       .label = "Tile set",
       .help = "The tiles and their rules.",
       .form = "a built-in name, a set, or a path to JSON or simple-tiled XML",
       .alwaysWritten = true},
      {.name = "subset",
       .field = boundTo(&Options::subset),
       .label = "Subset",
       .help = "One of the set's subsets. The other tiles are left out.",
       .most = 200},
      {.name = "region",
       .field = boundTo(&Options::region),
       .label = "Region",
       .help = "The window of the endless world that is written out and measured: x, z, width and depth, in cells.",
       .least = -Cell::furthest,
       .most = Cell::furthest,
       .count = 4},
      {.name = "pins",
       .field = boundTo(&Options::pins, readPins, pinsToJson),
       .label = "Pins",
       .help = "Cells that must hold a given tile, group or elevation.",
       .form = "a list of pins"},
  };
}

ParameterSet solverParameters() {
  return {
      {.name = "solver",
       .field = boundTo(
           &Options::solver,
           {{"blocks", "Blocks", "Endless, free of conflicts, and the same from any direction."},
            {"neighbors", "Basic", "Each cell looks only at its neighbours. In the thesis: BasicConnectivityOracle."},
            {"spiral", "Spiral", "The same, loaded in a spiral. In the thesis: OptimalOrderTileManager."},
            {"ac3", "AC-3", "Arc consistency within a radius. In the thesis: AC3ConnectivityOracle."}}),
       .label = "Solver",
       .help = "Ours, or one of the thesis's, which fill only the region and can leave conflicts.",
       .section = "Solving"},
      {.name = "order",
       .field = boundTo(&Options::order, {{"travel", "Travel",
                                           "Round a point that crosses the region, and comes back between its tracks."},
                                          {"rows", "Rows", "Row by row."},
                                          {"random", "Random", "At random, which is the worst case."}}),
       .label = "Load order",
       .help = "The order in which the region's cells are asked for.",
       .section = "Solving",
       .usedWhen = {"solver", {"neighbors", "ac3"}},
       .droppedWhenUnused = true},
      {.name = "radius",
       .field = boundTo(&Options::radius),
       .label = "AC-3 radius",
       .help = "How far propagation reaches from a placed cell: the thesis's sphere of influence.",
       .section = "Solving",
       .least = 1,
       .most = 64,
       .usualMost = 20,
       .unit = "cells",
       .usedWhen = {"solver", {"ac3"}},
       .droppedWhenUnused = true},
      {.name = "compensation",
       .field = boundTo(
           &Options::compensation,
           {{"none", "None", "Each turn of a tile has its whole weight."},
            {"rotation", "Rotation", "A tile's turns share its weight."},
            {"frequency", "Frequency", "That, and tiles that come up too seldom for their weight are favoured."}}),
       .label = "Weight compensation",
       .help = "How the tiles' weights are corrected.",
       .section = "Solving"},
      {.name = "blending",
       .field = boundTo(&Options::blending),
       .label = "Blending",
       .help = "The radius over which the heights of neighbouring biomes are averaged.",
       .section = "Solving",
       .most = 10,
       .unit = "cells",
       .rare = true},
  };
}

ParameterSet pathParameters() {
  return {
      {.name = "path",
       .field = boundTo(&Options::path),
       .label = "Path",
       .help = "The x and z of a path's first cell, and of its last. They may lie outside the region.",
       .least = -Cell::furthest,
       .most = Cell::furthest,
       .count = 4},
      {.name = "requirePath",
       .field = boundTo(&Options::requirePath),
       .label = "Make the path passable",
       .help = "If the path cannot be walked, tiles are changed so that it can.",
       .section = "Path",
       .usedWhen = {"solver", {"blocks"}}},
      {.name = "pathClimb",
       .field = boundTo(&Options::pathClimb),
       .label = "Climb",
       .help = "How far one step may go up. In the thesis: maxHeightUp.",
       .section = "Path",
       .most = 200,
       .usualMost = 5,
       .unit = "levels",
       .rare = true},
      {.name = "pathDrop",
       .field = boundTo(&Options::pathDrop),
       .label = "Drop",
       .help = "How far one step may go down. In the thesis: maxHeightDown.",
       .section = "Path",
       .most = 200,
       .usualMost = 5,
       .unit = "levels",
       .rare = true},
      {.name = "pathSteps",
       .field = boundTo(&Options::pathSteps),
       .label = "Search limit",
       .help = "How many cells A* may expand. In the thesis: maximumSteps.",
       .section = "Path",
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

ChosenSet readChosenSet(const Field& field) { return {readSet(field), field.isText()}; }

const Immutable<ChosenSet>& defaultSet() {
  static const Immutable<ChosenSet> towns = readChosenSet(Field(Json("towns"), "tiles.set"));
  return towns;
}

Rect regionOf(const Options& options) {
  const Numbers& numbers = options.region;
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
