#include "core/generators/snap/level_parameters.hpp"

#include "core/base/json.hpp"
#include "core/generators/snap/level_data.hpp"

namespace snapyard::snap {
namespace {

ParameterSet underBacktracking(const std::string& section, ParameterSet set) {
  for (Parameter& parameter : set) {
    if (parameter.section.empty()) parameter.section = section;
    if (parameter.type == ValueType::Data) parameter.initial = std::string("[]");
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
           .shortName = "cl",
           .label = "Close loops",
           .help = "Join free connectors that match and happen to meet, within 5 cm and 1 degree.",
           .type = ValueType::Flag,
           .initial = false},
          {.name = "minLoops",
           .shortName = "ml",
           .label = "Least loops",
           .help = "Until the map has this many loops, short runs of pieces are sought between two free connectors. "
                   "They come on top of the size.",
           .initial = 0.0,
           .most = 1000,
           .usualMost = 10,
           .unit = "loops"},
          {.name = "loopLength",
           .shortName = "ll",
           .label = "Longest run",
           .help = "The most pieces that are added to close one loop.",
           .initial = 4.0,
           .least = 1,
           .most = 8,
           .unit = "pieces",
           .rare = true},
          {.name = "locks",
           .shortName = "lk",
           .label = "Locked doors",
           .help =
               "Locks on the main path from start to goal. Each key lies before its lock, and no loop leads round one.",
           .initial = 0.0,
           .most = 100,
           .usualMost = 6,
           .unit = "locks"},
          {.name = "caps",
           .shortName = "cp",
           .label = "Cap unused connectors",
           .help = "Close each connector that is left with one of the kit's caps, where one matches and fits.",
           .type = ValueType::Flag,
           .initial = true},
          {.name = "passes",
           .label = "Later passes",
           .help = "Each adds a further floor or wing, or props, with pieces and settings of its own.",
           .type = ValueType::Data,
           .tidy = [](const Field& field) { return passesToJson(readPasses(field)); },
           .form = "a list of [passes](snap.md#passes)"},
      });
}

ParameterSet placeParameters() {
  return underBacktracking(
      "Limits", {
                    {.name = "fixClipping",
                     .shortName = "fc",
                     .label = "Push overlaps apart",
                     .help = "A piece that would overlap is pushed away from its guide until it is clear, which opens "
                             "a gap at the join. From the 2020 paper.",
                     .section = "Placement",
                     .type = ValueType::Flag,
                     .initial = false,
                     .fromPaper = true},
                    {.name = "bounds",
                     .label = "Bounds",
                     .help = "A box that every piece must stay inside. The starting piece stands at the origin.",
                     .type = ValueType::Data,
                     .tidy = [](const Field& field) { return boxesToJson(readBoxes(field, 1)); },
                     .form = "a box, or `[]`"},
                    {.name = "keepOut",
                     .label = "Keep-out boxes",
                     .help = "Boxes that no piece may enter.",
                     .type = ValueType::Data,
                     .tidy = [](const Field& field) { return boxesToJson(readBoxes(field, mostKeepOuts)); },
                     .form = "a list of boxes"},
                    {.name = "locked",
                     .label = "Locked pieces",
                     .help = "Pieces that stay as they are, whatever the seed.",
                     .type = ValueType::Data,
                     .tidy = [](const Field& field) { return lockedToJson(readLocked(field)); },
                     .form = "a list of [locked pieces](snap.md#locking-and-attaching-pieces)"},
                });
}

ParameterSet passOwnParameters() {
  return {
      {.name = "type",
       .label = "Adds",
       .help = "What the pass adds.",
       .type = ValueType::Choice,
       .initial = std::string("structure"),
       .choices = {{"structure", "Rooms", "Grows a further floor or wing from one connector."},
                   {"props", "Props", "Puts a prop on each connector."}}},
      {.name = "on",
       .label = "On connectors",
       .help = "The name that its connectors are reserved under. Empty, it takes those that are not reserved.",
       .type = ValueType::Text,
       .initial = std::string(),
       .most = 200},
      {.name = "share",
       .label = "Share filled",
       .help = "The chance that a connector gets a prop.",
       .type = ValueType::Number,
       .initial = 1.0,
       .most = 1,
       .usedWhen = {"type", {"props"}},
       .droppedWhenUnused = true},
  };
}

} // namespace snapyard::snap
