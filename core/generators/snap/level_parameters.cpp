#include "core/generators/snap/level_parameters.hpp"

#include "core/generators/snap/level_data.hpp"
#include "core/generators/snap/parameters.hpp"
#include "core/parameters/binding.hpp"

namespace snapyard::snap {
namespace {

ParameterSet underBacktracking(const std::string& section, ParameterSet set) {
  for (Parameter& parameter : set) {
    if (parameter.section.empty()) parameter.section = section;
    parameter.usedWhen = {"rules", {"backtracking"}};
  }
  return set;
}

} // namespace

ParameterSet levelParameters() {
  return underBacktracking(
      "Level",
      {
          {.name = "closeLoops",
           .field = boundTo(&Options::closeLoops),
           .shortName = "cl",
           .label = "Close loops",
           .help = "Join free connectors that match and happen to meet, within 5 cm and 1 degree."},
          {.name = "minLoops",
           .field = boundTo(&Options::minLoops),
           .shortName = "ml",
           .label = "Least loops",
           .help = "Until the map has this many loops, short runs of pieces are sought between two free connectors. "
                   "They come on top of the size.",
           .most = 1000,
           .usualMost = 10,
           .unit = "loops"},
          {.name = "loopLength",
           .field = boundTo(&Options::loopLength),
           .shortName = "ll",
           .label = "Longest run",
           .help = "The most pieces that are added to close one loop.",
           .least = 1,
           .most = 8,
           .unit = "pieces",
           .rare = true},
          {.name = "locks",
           .field = boundTo(&Options::locks),
           .shortName = "lk",
           .label = "Locked doors",
           .help =
               "Locks on the main path from start to goal. Each key lies before its lock, and no way leads round one.",
           .most = 100,
           .usualMost = 6,
           .unit = "locks"},
          {.name = "caps",
           .field = boundTo(&Options::caps),
           .shortName = "cp",
           .label = "Cap unused connectors",
           .help =
               "Seal the level: each doorway that is not joined gets one of the kit's caps, and room is kept for it."},
          {.name = "passes",
           .field = boundTo(&Options::passes, readPasses, passesToJson),
           .label = "Later passes",
           .help = "Each adds a further floor or wing, or props, with pieces and settings of its own.",
           .form = "a list of [passes](snap.md#passes)",
           .itemParameters = passParameters},
      });
}

ParameterSet placeParameters() {
  return underBacktracking(
      "Limits",
      {
          {.name = "fixClipping",
           .field = boundTo(&Options::fixClipping),
           .shortName = "fc",
           .label = "Push overlaps apart",
           .help = "A piece that would overlap is pushed away from its guide until it is clear, which opens "
                   "a gap at the join. From the 2020 paper.",
           .section = "Placement",
           .fromPaper = true},
          {.name = "bounds",
           .field = boundTo(
               &Options::bounds, [](const Field& field) { return readBoxes(field, 1); }, boxesToJson),
           .label = "Bounds",
           .help = "A box that every piece must stay inside. The starting piece stands at the origin.",
           .form = "a box, or `[]`"},
          {.name = "keepOut",
           .field = boundTo(
               &Options::keepOut, [](const Field& field) { return readBoxes(field, mostKeepOuts); }, boxesToJson),
           .label = "Keep-out boxes",
           .help = "Boxes that no piece may enter.",
           .form = "a list of boxes"},
          {.name = "locked",
           .field = boundTo(&Options::locked, readLocked, lockedToJson),
           .label = "Locked pieces",
           .help = "Pieces that stay as they are, whatever the seed.",
           .form = "a list of [locked pieces](snap.md#locking-and-attaching-pieces)"},
      });
}

ParameterSet passOwnParameters() {
  return {
      {.name = "type",
       .field =
           boundTo(&Pass::type, {{"structure", "Rooms", "Grows a further floor or wing from one connector."},
                                 {"props", "Props", "Puts a prop on each connector, unless it would cut a passage."}}),
       .label = "Adds",
       .help = "What the pass adds."},
      {.name = "on",
       .field = boundTo(&Pass::on),
       .label = "On connectors",
       .help = "The name that its connectors are reserved under. Empty, it takes those that are not reserved.",
       .most = 200},
      {.name = "share",
       .field = boundTo(&Pass::share),
       .label = "Share filled",
       .help = "The chance that a connector gets a prop.",
       .most = 1,
       .usedWhen = {"type", {"props"}},
       .droppedWhenUnused = true},
  };
}

} // namespace snapyard::snap
