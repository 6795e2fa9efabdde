#include "core/generators/graph/parameters.hpp"

#include "core/assembly/matching_parameters.hpp"
#include "core/generators/graph/design_json.hpp"
#include "core/generators/graph/options.hpp"
#include "core/parameters/binding.hpp"
#include "core/parameters/revision.hpp"

namespace snapyard::graph {
namespace {

/// For a list that may be unset, which is `null`.
template <auto Read, typename List> Binding boundToOptional(Immutable<std::optional<List>> Options::*member) {
  return boundTo(
      member, [](const Field& field) { return field.isNull() ? std::nullopt : std::optional(Read(field)); },
      [](const std::optional<List>& list) { return list ? listToJson(*list) : Json(); });
}

} // namespace

bool appliesTo(const Parameter& parameter, bool withKit) {
  const Names forKits{"corridorLength", "propShare", "matchingRules", "pinTolerance", "colorMatrix"};
  const Names forBoth{"revision", "corridors", "followDrawing", "maxSteps", "nodes", "edges", "spentKeys"};
  return contains(forBoth, parameter.name) || contains(forKits, parameter.name) == withKit;
}

ParameterSet parameters() {
  constexpr double mostLayouts = 100;
  ParameterSet set{
      revisionParameter(boundTo(&Options::revision)),
      {.name = "doorWidth",
       .field = boundTo(&Options::doorWidth),
       .shortName = "dw",
       .label = "Door width",
       .help = "Joined rooms share at least this much wall.",
       .section = "Layout",
       .least = 0.05,
       .most = 100,
       .usualMost = 5,
       .unit = "m"},
      {.name = "rotations",
       .field = boundToOptional<readRotations>(&Options::rotations),
       .label = "Turns",
       .help = "The yaws that a block may take. Unset, your own blocks keep theirs and the standard ones take "
               "quarter turns.",
       .section = "Layout",
       .form = "a list of degrees"},
      {.name = "scales",
       .field = boundTo(&Options::scales, readScales, listToJson),
       .label = "Scales",
       .help = "The sizes that a block may take, as multiples of its own.",
       .section = "Layout",
       .form = "a list of numbers from 0.1 to 10"},
      {.name = "corridors",
       .field = boundTo(&Options::corridors),
       .shortName = "co",
       .label = "Corridors between rooms",
       .help = "Puts a corridor on every edge but the stairs: one of the corridor blocks, or else a straight one. With "
               "a kit, at least one corridor piece.",
       .section = "Layout"},
      {.name = "corridorLength",
       .field = boundTo(&Options::corridorLength),
       .shortName = "cl",
       .label = "Longest corridor",
       .help = "With a kit: the most corridor pieces that may stand between two rooms.",
       .section = "Layout",
       .least = 1,
       .most = 40,
       .usualMost = 20,
       .unit = "pieces"},
      {.name = "propShare",
       .field = boundTo(&Options::propShare),
       .shortName = "ps",
       .label = "Props",
       .help = "With a kit: the share of reserved connectors that get a prop, where one fits.",
       .section = "Layout",
       .most = 1},
      {.name = "distinctNeighbors",
       .field = boundTo(&Options::distinctNeighbors),
       .shortName = "dn",
       .label = "No two neighbours alike",
       .help = "Joined rooms never have the same block, even with a corridor between them.",
       .section = "Layout"},
      {.name = "avoidFacingDoors",
       .field = boundTo(&Options::avoidFacingDoors),
       .shortName = "af",
       .label = "No facing doors",
       .help = "No door lies straight across a room from another, except in corridors and two-door blocks.",
       .section = "Layout"},
      {.name = "followDrawing",
       .field = boundTo(&Options::followDrawing),
       .shortName = "fd",
       .label = "Follow the drawing",
       .help = "Starts from where the rooms lie in the graph editor, and leaves that only if it leads nowhere. "
               "Later layouts are free.",
       .section = "Layout"},
      {.name = "wallHeight",
       .field = boundTo(&Options::wallHeight),
       .shortName = "wh",
       .label = "Wall height",
       .help = "Floors lie 3.2 m apart. A walker sees over low walls, which raises exposure. The layout never changes.",
       .section = "Layout",
       .least = 0.8,
       .most = 3,
       .unit = "m",
       .rare = true},
      {.name = "layout",
       .field = boundTo(&Options::layout),
       .shortName = "l",
       .label = "Layout number",
       .help = "Which of the seed's distinct layouts becomes the map.",
       .section = "Search",
       .least = 1,
       .most = mostLayouts,
       .usualMost = 10},
      {.name = "layouts",
       .field = boundTo(&Options::layouts),
       .shortName = "ls",
       .label = "Layouts to list",
       .help = "How many distinct layouts to look for. With more than one, the map's JSON lists them all.",
       .section = "Search",
       .least = 1,
       .most = mostLayouts,
       .usualMost = 10,
       .rare = true},
      {.name = "variability",
       .field = boundTo(&Options::variability),
       .shortName = "va",
       .label = "Least difference",
       .help = "The paper's variability test: how far a layout's rooms must lie from those of each earlier one, as a "
               "root mean square once both are centred.",
       .section = "Search",
       .least = 0.01,
       .most = 10,
       .usualMost = 3,
       .unit = "rooms",
       .rare = true},
      {.name = "maxSteps",
       .field = boundTo(&Options::maxSteps),
       .shortName = "ms",
       .label = "Search budget",
       .help = "How much work the search may spend on one layout. Trying a room in one place costs about 1.",
       .section = "Search",
       .least = 1,
       .most = 100'000'000,
       .usualMost = 5'000'000,
       .rare = true},
      {.name = "nodes",
       .field = boundToOptional<readNodes>(&Options::nodes),
       .label = "Rooms",
       .help = "The graph's rooms. Unset, an example.",
       .form = "a list of [rooms](graph.md#format)"},
      {.name = "edges",
       .field = boundToOptional<readEdges>(&Options::edges),
       .label = "Edges",
       .help = "Which rooms are joined. Unset, the example has its own, and your rooms have none.",
       .form = "a list of [edges](graph.md#format)"},
      {.name = "blocks",
       .field = boundToOptional<readBlocks>(&Options::blocks),
       .label = "Blocks",
       .help = "The outlines that rooms may have. Unset, five standard ones.",
       .form = "a list of [blocks](graph.md#format)"},
      {.name = "obstacles",
       .field = boundTo(&Options::obstacles, readObstacles, listToJson),
       .label = "Obstacles",
       .help = "Outlines that rooms keep out of.",
       .form = "a list of polygons"},
      {.name = "spentKeys",
       .field = boundTo(&Options::spentKeys),
       .shortName = "sk",
       .label = "Spent keys",
       .help = "The keys that a lock uses up. Any other is kept, and opens every lock of its name."},
  };
  for (Parameter& parameter : nestedIn(&Options::matching, matchingParameters())) {
    parameter.fromPaper = false;
    set.push_back(std::move(parameter));
  }
  return set;
}

} // namespace snapyard::graph
