#include "core/generators/graph/parameters.hpp"

#include "core/generators/graph/design.hpp"
#include "core/parameters/revision.hpp"

namespace snapyard::graph {
namespace {

Parameter data(Parameter parameter, const char* initial) {
  parameter.type = ValueType::Data;
  parameter.initial = std::string(initial);
  return parameter;
}

Parameter rule(Parameter parameter) {
  parameter.section = "Layout";
  parameter.type = ValueType::Flag;
  parameter.initial = false;
  return parameter;
}

} // namespace

ParameterSet parameters() {
  constexpr double mostLayouts = 100;
  return {
      revisionParameter(1),
      {.name = "doorWidth",
       .shortName = "dw",
       .label = "Door width",
       .help = "Joined rooms share at least this much wall.",
       .section = "Layout",
       .type = ValueType::Number,
       .initial = 2.0,
       .least = 0.05,
       .most = 100,
       .usualMost = 5,
       .unit = "m"},
      data({.name = "rotations",
            .label = "Turns",
            .help = "The yaws that a block may take. Unset, your own blocks keep theirs and the standard ones take "
                    "quarter turns.",
            .section = "Layout",
            .tidy = tidyRotations,
            .form = "a list of degrees"},
           "null"),
      data({.name = "scales",
            .label = "Scales",
            .help = "The sizes that a block may take, as multiples of its own.",
            .section = "Layout",
            .tidy = tidyScales,
            .form = "a list of numbers from 0.1 to 10"},
           "[1]"),
      rule({.name = "corridors",
            .shortName = "co",
            .label = "Corridors between rooms",
            .help =
                "Puts a corridor on every edge but the stairs: one of the corridor blocks, or else a straight one."}),
      rule({.name = "distinctNeighbors",
            .shortName = "dn",
            .label = "No two neighbours alike",
            .help = "Joined rooms never have the same block, even with a corridor between them."}),
      rule({.name = "avoidFacingDoors",
            .shortName = "af",
            .label = "No facing doors",
            .help = "No door lies straight across a room from another, except in corridors and two-door blocks."}),
      rule({.name = "followDrawing",
            .shortName = "fd",
            .label = "Follow the drawing",
            .help = "Starts from where the rooms lie in the graph editor, and leaves that only if it leads nowhere. "
                    "Later layouts are free."}),
      {.name = "wallHeight",
       .shortName = "wh",
       .label = "Wall height",
       .help = "Floors lie 3.2 m apart. A walker sees over low walls, which raises exposure. The layout never changes.",
       .section = "Layout",
       .type = ValueType::Number,
       .initial = 1.5,
       .least = 0.8,
       .most = 3,
       .unit = "m",
       .rare = true},
      {.name = "layout",
       .shortName = "l",
       .label = "Layout number",
       .help = "Which of the seed's distinct layouts becomes the map.",
       .section = "Search",
       .initial = 1.0,
       .least = 1,
       .most = mostLayouts,
       .usualMost = 10},
      {.name = "layouts",
       .shortName = "ls",
       .label = "Layouts to list",
       .help = "How many distinct layouts to look for. With more than one, the map's JSON lists them all.",
       .section = "Search",
       .initial = 1.0,
       .least = 1,
       .most = mostLayouts,
       .usualMost = 10,
       .rare = true},
      {.name = "variability",
       .shortName = "va",
       .label = "Least difference",
       .help = "The paper's variability test: how far a layout's rooms must lie from those of each earlier one, as a "
               "root mean square once both are centred.",
       .section = "Search",
       .type = ValueType::Number,
       .initial = 0.5,
       .least = 0.01,
       .most = 10,
       .usualMost = 3,
       .unit = "rooms",
       .rare = true},
      {.name = "maxSteps",
       .shortName = "ms",
       .label = "Step budget",
       .help = "How many placements and moves the search may try for one layout.",
       .section = "Search",
       .initial = 2'000'000.0,
       .least = 1,
       .most = 100'000'000,
       .usualMost = 5'000'000,
       .rare = true},
      data({.name = "nodes",
            .label = "Rooms",
            .help = "The graph's rooms. Unset, an example.",
            .tidy = tidyNodes,
            .form = "a list of [rooms](graph.md#format)"},
           "null"),
      data({.name = "edges",
            .label = "Edges",
            .help = "Which rooms are joined. Unset, the example has its own, and your rooms have none.",
            .tidy = tidyEdges,
            .form = "a list of pairs of rooms"},
           "null"),
      data({.name = "blocks",
            .label = "Blocks",
            .help = "The outlines that rooms may have. Unset, five standard ones.",
            .tidy = tidyBlocks,
            .form = "a list of [blocks](graph.md#format)"},
           "null"),
      data({.name = "obstacles",
            .label = "Obstacles",
            .help = "Outlines that rooms keep out of.",
            .tidy = tidyObstacles,
            .form = "a list of polygons"},
           "[]"),
  };
}

} // namespace snapyard::graph
