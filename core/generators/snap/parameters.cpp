#include "core/generators/snap/parameters.hpp"

#include "core/generators/snap/level_parameters.hpp"
#include "core/generators/snap/selection_method.hpp"
#include "core/kit/kit.hpp"
#include "core/parameters/revision.hpp"

#include <algorithm>

namespace snapyard::snap {
namespace {

Parameter colorMatrix() {
  Parameter matrix{.name = "colorMatrix",
                   .shortName = "cm",
                   .label = "Colour matrix",
                   .help = "Which colours may join. A row is the guide piece's colour and a column the tentative "
                           "piece's, so a pairing can be one-way. By default a colour matches itself and white.",
                   .section = "Matching",
                   .type = ValueType::ChoiceRelation,
                   .usedWhen = {"matchingRules", {"both", "colors"}},
                   .fromPaper = true};
  Relation rows;
  for (const std::string_view color : connectorColorNames) {
    rows.push_back(rows.empty() ? (1U << connectorColorNames.size()) - 1 : 1U | 1U << rows.size());
    matrix.choices.push_back({std::string(color), std::string(color)});
  }
  matrix.initial = rows;
  return matrix;
}

/// The choice of method, then each method's own parameters. Methods may share one by its name.
ParameterSet methodParameters() {
  ParameterSet set{{.name = "method",
                    .shortName = "m",
                    .label = "Method",
                    .help = "How the starting piece and each guide piece are chosen: the paper's selection method.",
                    .section = "Layout",
                    .type = ValueType::Choice,
                    .initial = selectionMethods().front().choice.name,
                    .alwaysWritten = true}};
  for (const MethodDescription& method : selectionMethods()) {
    set.front().choices.push_back(method.choice);
    for (const Parameter& own : method.parameters) {
      auto entry = std::find_if(set.begin(), set.end(), [&](const Parameter& other) { return other.name == own.name; });
      if (entry == set.end()) entry = set.insert(set.end(), own);
      entry->section = "Layout";
      entry->usedWhen.name = "method";
      entry->usedWhen.values.push_back(method.choice.name);
      entry->droppedWhenUnused = entry->fromPaper = true;
      entry->alwaysWritten = !entry->rare;
    }
  }
  return set;
}

ParameterSet sharedParameters() {
  return {
      {.name = "matchingRules",
       .shortName = "mr",
       .label = "Match by",
       .help = "What two connectors must agree on before they can join.",
       .section = "Matching",
       .type = ValueType::Choice,
       .initial = std::string("both"),
       .choices = {{"both", "Both", "Pins and colours must both match."},
                   {"pins", "Pins", "Pin counts must match; colours are ignored."},
                   {"colors", "Colours", "Colours must match; pins are ignored."},
                   {"none", "None", "Any connector joins any other."}},
       .fromPaper = true},
      {.name = "pinTolerance",
       .shortName = "pt",
       .label = "Pin tolerance",
       .help = "By how many pins two connectors may differ and still join.",
       .section = "Matching",
       .initial = 0.0,
       .most = 1000,
       .usualMost = 4,
       .unit = "pins",
       .usedWhen = {"matchingRules", {"both", "pins"}},
       .fromPaper = true},
      colorMatrix(),
      {.name = "checkOverlaps",
       .shortName = "co",
       .label = "Reject overlaps",
       .help = "Refuse a piece whose colliders overlap any placed piece but its guide.",
       .section = "Placement",
       .type = ValueType::Flag,
       .initial = true,
       .fromPaper = true},
      {.name = "maxFails",
       .shortName = "mf",
       .label = "Tries per turn",
       .help = "How many pieces are drawn for one guide piece before the turn is given up. 0 counts as 1.",
       .section = "Placement",
       .initial = 10.0,
       .most = 10'000,
       .usualMost = 100,
       .unit = "tries",
       .usedWhen = {"rules", {"published"}},
       .fromPaper = true},
      {.name = "pieceDistance",
       .shortName = "pd",
       .label = "Gap between pieces",
       .help = "The space left between two joined connectors. Below zero, pieces sink into each other.",
       .section = "Placement",
       .type = ValueType::Number,
       .initial = 0.0001,
       .least = -1000,
       .most = 1000,
       .usualMost = 8,
       .unit = "m",
       .fromPaper = true},
      {.name = "piecesList",
       .shortName = "pl",
       .label = "Pieces in use",
       .help = "The pieces that may be drawn. Unset, it is the kit's enabled pieces, but for starters only.",
       .section = "Pieces",
       .type = ValueType::NameList,
       .fromPaper = true},
      {.name = "useStarter",
       .shortName = "us",
       .label = "Start from a separate list",
       .help = "Draw the starting piece from the starter list, not from the pieces in use.",
       .section = "Pieces",
       .type = ValueType::Flag,
       .initial = false,
       .fromPaper = true},
      {.name = "starterList",
       .shortName = "sl",
       .label = "Starting pieces",
       .help = "The pieces that may come first. Unset, it is those that the kit marks as starters.",
       .section = "Pieces",
       .type = ValueType::NameList,
       .usedWhen = {"useStarter", {"true"}},
       .fromPaper = true},
      {.name = "starterConTol",
       .shortName = "ct",
       .label = "Starter tolerance",
       .help = "The starting piece is one with the most connectors (arena, star) or the fewest (corridor, branch), "
               "give or take this many.",
       .section = "Pieces",
       .initial = 0.0,
       .most = 1000,
       .usualMost = 5,
       .unit = "connectors",
       .rare = true,
       .fromPaper = true},
  };
}

} // namespace

ParameterSet parameters() {
  ParameterSet set{
      revisionParameter(1),
      {.name = "rules",
       .shortName = "ru",
       .label = "Rules",
       .help = "Which rules place the pieces.",
       .section = "Layout",
       .type = ValueType::Choice,
       .initial = std::string("published"),
       .choices = {{"published", "Published", "The paper's rules, exactly. A run can stall."},
                   {"backtracking", "Backtracking", "Takes pieces back until the map has its full size and shape."}}}};
  for (const ParameterSet& part : {methodParameters(), levelParameters(), sharedParameters(), placeParameters()})
    set.insert(set.end(), part.begin(), part.end());
  return set;
}

const ParameterSet& passParameters() {
  static const ParameterSet set = [] {
    ParameterSet made = passOwnParameters();
    for (const Parameter& parameter : methodParameters()) made.push_back(parameter);
    for (const Parameter& parameter : sharedParameters())
      if (parameter.section == "Matching" || parameter.name == "piecesList") made.push_back(parameter);
    for (Parameter& parameter : made) parameter.alwaysWritten = parameter.name == "type";
    return made;
  }();
  return set;
}

} // namespace snapyard::snap
