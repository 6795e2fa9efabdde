#include "core/generators/snap/parameters.hpp"

#include "core/assembly/matching_parameters.hpp"
#include "core/generators/snap/level_parameters.hpp"
#include "core/generators/snap/model/options.hpp"
#include "core/parameters/binding.hpp"
#include "core/parameters/revision.hpp"

#include <algorithm>

namespace snapyard::snap {
namespace {

/// The choice of method, then each method's own parameters. Methods may share one by its name.
ParameterSet methodParameters() {
  std::vector<Choice> methods;
  for (const MethodDescription& method : selectionMethods()) methods.push_back(method.choice);
  ParameterSet set{{.name = "method",
                    .field = boundTo(&MethodOptions::name, methods),
                    .shortName = "m",
                    .label = "Method",
                    .help = "How the starting piece and each guide piece are chosen: the paper's selection method.",
                    .section = "Layout",
                    .alwaysWritten = true}};
  for (const MethodDescription& method : selectionMethods()) {
    for (const Parameter& own : method.parameters) {
      auto entry = std::find_if(set.begin(), set.end(), [&](const Parameter& other) { return other.name == own.name; });
      if (entry == set.end()) entry = set.insert(set.end(), own);
      entry->section = "Layout";
      entry->usedWhen.name = "method";
      entry->usedWhen.values.push_back(method.choice.name);
      entry->droppedWhenUnused = true;
      entry->fromPaper = entry->type != ValueType::Text;
      entry->alwaysWritten = !entry->rare;
    }
  }
  return set;
}

Parameter piecesListParameter(const Binding& field) {
  return {.name = "piecesList",
          .field = field,
          .shortName = "pl",
          .label = "Pieces in use",
          .help = "The pieces that may be drawn. Unset, it is the kit's enabled pieces, but for starters only.",
          .section = "Pieces",
          .fromPaper = true};
}

ParameterSet placingParameters() {
  return {
      {.name = "checkOverlaps",
       .field = boundTo(&Options::checkOverlaps),
       .shortName = "co",
       .label = "Reject overlaps",
       .help = "Refuse a piece whose colliders overlap any placed piece but its guide. "
               "Backtracking lets it into its guide only round the join.",
       .section = "Placement",
       .fromPaper = true},
      {.name = "maxFails",
       .field = boundTo(&Options::maxFails),
       .shortName = "mf",
       .label = "Tries per turn",
       .help = "How many pieces are drawn for one guide piece before the turn is given up. 0 counts as 1.",
       .section = "Placement",
       .most = 10'000,
       .usualMost = 100,
       .unit = "tries",
       .usedWhen = {"rules", {"published"}},
       .fromPaper = true},
      {.name = "pieceDistance",
       .field = boundTo(&Options::pieceDistance),
       .shortName = "pd",
       .label = "Gap between pieces",
       .help = "The space left between two joined connectors. Below zero, pieces sink into each other.",
       .section = "Placement",
       .least = -1000,
       .most = 1000,
       .usualMost = 8,
       .unit = "m",
       .fromPaper = true},
      piecesListParameter(boundTo(&Options::piecesList)),
      {.name = "useStarter",
       .field = boundTo(&Options::useStarter),
       .shortName = "us",
       .label = "Start from a separate list",
       .help = "Draw the starting piece from the starter list, not from the pieces in use.",
       .section = "Pieces",
       .fromPaper = true},
      {.name = "starterList",
       .field = boundTo(&Options::starterList),
       .shortName = "sl",
       .label = "Starting pieces",
       .help = "The pieces that may come first. Unset, it is those that the kit marks as starters.",
       .section = "Pieces",
       .usedWhen = {"useStarter", {"true"}},
       .fromPaper = true},
      {.name = "starterConTol",
       .field = boundTo(&Options::starterConTol),
       .shortName = "ct",
       .label = "Starter tolerance",
       .help = "The starting piece is one with the most connectors (arena, star) or the fewest (corridor, branch), "
               "give or take this many.",
       .section = "Pieces",
       .most = 1000,
       .usualMost = 5,
       .unit = "connectors",
       .rare = true,
       .fromPaper = true},
  };
}

ParameterSet concatenated(std::initializer_list<ParameterSet> parts) {
  ParameterSet set;
  for (const ParameterSet& part : parts) set.insert(set.end(), part.begin(), part.end());
  return set;
}

} // namespace

ParameterSet parameters() {
  const ParameterSet first{
      revisionParameter(boundTo(&Options::revision)),
      {.name = "rules",
       .field = boundTo(&Options::rules, {{"published", "Published", "The paper's rules, exactly. A run can stall."},
                                          {"backtracking", "Backtracking",
                                           "Takes pieces back until the map has its full size and shape."}}),
       .shortName = "ru",
       .label = "Rules",
       .help = "Which rules place the pieces.",
       .section = "Layout"}};
  return concatenated({first, nestedIn(&Options::method, methodParameters()), levelParameters(),
                       nestedIn(&Options::matching, matchingParameters()), placingParameters(), placeParameters()});
}

const ParameterSet& passParameters() {
  static const ParameterSet set = [] {
    ParameterSet made = concatenated({passOwnParameters(),
                                      nestedIn(&Pass::method, methodParameters()),
                                      nestedIn(&Pass::matching, matchingParameters()),
                                      {piecesListParameter(boundTo(&Pass::piecesList))}});
    for (Parameter& parameter : made) parameter.alwaysWritten = parameter.name == "type";
    return made;
  }();
  return set;
}

} // namespace snapyard::snap
