#include "core/assembly/matching_parameters.hpp"

#include "core/assembly/matching.hpp"
#include "core/parameters/binding.hpp"

namespace snapyard {
namespace {

Parameter colorMatrix() {
  std::vector<Choice> colors;
  colors.reserve(connectorColorNames.size());
  for (const std::string_view color : connectorColorNames) colors.push_back({std::string(color), std::string(color)});
  return {.name = "colorMatrix",
          .field = boundTo(&MatchingRules::colorMatrix, colors),
          .shortName = "cm",
          .label = "Colour matrix",
          .help = "Which colours may join. A row is the guide piece's colour and a column the tentative "
                  "piece's, so a pairing can be one-way. By default a colour matches itself and white.",
          .section = "Matching",
          .usedWhen = {"matchingRules", {"both", "colors"}},
          .fromPaper = true};
}

} // namespace

ParameterSet matchingParameters() {
  return {
      {.name = "matchingRules",
       .field = boundTo(&MatchingRules::by, {{"both", "Both", "Pins and colours must both match."},
                                             {"pins", "Pins", "Pin counts must match; colours are ignored."},
                                             {"colors", "Colours", "Colours must match; pins are ignored."},
                                             {"none", "None", "Any connector joins any other."}}),
       .shortName = "mr",
       .label = "Match by",
       .help = "What two connectors must agree on before they can join.",
       .section = "Matching",
       .fromPaper = true},
      {.name = "pinTolerance",
       .field = boundTo(&MatchingRules::pinTolerance),
       .shortName = "pt",
       .label = "Pin tolerance",
       .help = "By how many pins two connectors may differ and still join.",
       .section = "Matching",
       .most = 1000,
       .usualMost = 4,
       .unit = "pins",
       .usedWhen = {"matchingRules", {"both", "pins"}},
       .fromPaper = true},
      colorMatrix(),
  };
}

} // namespace snapyard
