#include "core/generators/snap/methods/selection_method.hpp"

#include "core/base/assets.hpp"
#include "core/parameters/binding.hpp"

#include <algorithm>

namespace snapyard::snap {

const std::vector<MethodDescription>& selectionMethods() {
  static const std::vector<MethodDescription> methods{arenaMethod(), corridorMethod(), starMethod(), branchMethod(),
                                                      scriptMethod()};
  return methods;
}

const MethodDescription& methodOf(const MethodOptions& options) {
  const std::vector<MethodDescription>& methods = selectionMethods();
  return *std::find_if(methods.begin(), methods.end(),
                       [&](const MethodDescription& method) { return method.choice.name == options.name; });
}

std::string explain(const MethodDescription& method, const GuideChoice& choice, const std::string& reason) {
  if (!reason.empty()) return reason;
  std::string text(method.explanations[static_cast<std::size_t>(choice.why)]);
  for (const auto& [mark, number] : {std::pair{"{a}", choice.a}, std::pair{"{b}", choice.b}})
    if (const std::size_t at = text.find(mark); at != std::string::npos) text.replace(at, 3, std::to_string(number));
  return text;
}

std::string asScript(const MethodOptions& options) {
  std::string source(findAsset(coreAssets(), "methods/" + options.name + ".lua"));
  for (const Parameter& parameter : methodOf(options).parameters) {
    const std::string start = "local " + parameter.name + " = ";
    const std::size_t at = source.find(start);
    if (at == std::string::npos) continue;
    const Value value = parameter.field.get(reinterpret_cast<const char*>(&options) + parameter.field.offset, {});
    source.replace(at, source.find('\n', at) - at, start + valueToText(parameter, value));
  }
  return source;
}

std::vector<Place> placesOf(const std::vector<FixedPiece>& fixed) {
  std::vector<Place> places(1);
  for (std::size_t piece = 1; piece < fixed.size(); ++piece) growFrom(fixed[piece].guide, places);
  return places;
}

std::vector<Chain> chainsOf(const std::vector<FixedPiece>& fixed) {
  std::vector<Chain> lines;
  for (int piece = 1; piece < static_cast<int>(fixed.size()); ++piece) {
    const int guide = fixed[static_cast<std::size_t>(piece)].guide;
    const auto line = std::find_if(lines.begin(), lines.end(), [&](const Chain& each) { return each.tip == guide; });
    if (line == lines.end()) {
      lines.push_back({guide, piece, 1});
    } else {
      *line = {line->root, piece, line->length + 1};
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
          .field = boundTo(&MethodOptions::maxPieces),
          .shortName = "mp",
          .label = "Size",
          .help = "The run is complete at this many pieces, the starting piece included.",
          .least = 1,
          .most = largestMap,
          .usualMost = 200,
          .unit = "pieces"};
}

} // namespace snapyard::snap
