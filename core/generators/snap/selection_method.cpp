#include "core/generators/snap/selection_method.hpp"

#include "core/generators/snap/parameters.hpp"

#include <algorithm>

namespace snapyard::snap {

// Each is defined by its file in methods/.
MethodDescription arenaMethod();
MethodDescription corridorMethod();
MethodDescription starMethod();
MethodDescription branchMethod();

const std::vector<MethodDescription>& selectionMethods() {
  static const std::vector<MethodDescription> methods{arenaMethod(), corridorMethod(), starMethod(), branchMethod()};
  return methods;
}

const MethodDescription& methodOf(const Settings& settings) {
  const std::vector<MethodDescription>& methods = selectionMethods();
  return *std::find_if(methods.begin(), methods.end(),
                       [&](const MethodDescription& method) { return method.choice.name == settings.text("method"); });
}

std::string explain(const MethodDescription& method, const GuideChoice& choice) {
  std::string text(method.explanations[static_cast<std::size_t>(choice.why)]);
  for (const auto& [mark, number] : {std::pair{"{a}", choice.a}, std::pair{"{b}", choice.b}})
    if (const std::size_t at = text.find(mark); at != std::string::npos) text.replace(at, 3, std::to_string(number));
  return text;
}

std::vector<Place> placesOf(const std::vector<Stem>& stems) {
  std::vector<Place> places(1);
  for (std::size_t stem = 1; stem < stems.size(); ++stem) growFrom(stems[stem].guide, places);
  return places;
}

std::vector<StemLine> linesOf(const std::vector<Stem>& stems) {
  std::vector<StemLine> lines;
  for (int stem = 1; stem < static_cast<int>(stems.size()); ++stem) {
    const int guide = stems[static_cast<std::size_t>(stem)].guide;
    const auto line = std::find_if(lines.begin(), lines.end(), [&](const StemLine& each) { return each.tip == guide; });
    if (line == lines.end()) {
      lines.push_back({guide, stem, 1});
    } else {
      *line = {line->root, stem, line->length + 1};
    }
  }
  return lines;
}

int growFrom(int tip, std::vector<Place>& places) {
  places[static_cast<std::size_t>(tip)].growsOn = true;
  places.push_back({Place::Guide::Given, tip});
  return static_cast<int>(places.size()) - 1;
}

Parameter maxPiecesParameter() {
  return {.name = "maxPieces",
          .shortName = "mp",
          .label = "Size",
          .help = "The run is complete at this many pieces, the starting piece included.",
          .initial = 20.0,
          .least = 1,
          .most = largestMap,
          .usualMost = 200,
          .unit = "pieces"};
}

} // namespace snapyard::snap
