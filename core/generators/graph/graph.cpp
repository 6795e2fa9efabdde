#include "core/generators/graph/graph.hpp"

#include "core/generators/graph/footprint.hpp"
#include "core/generators/graph/kit_problem.hpp"
#include "core/generators/graph/level.hpp"
#include "core/generators/graph/parameters.hpp"
#include "core/generators/graph/problem.hpp"
#include "core/kit/built_in_kits.hpp"

#include <map>

namespace snapyard::graph {
namespace {

Vec2 extentOf(const Map& map) {
  Rect box;
  for (const Plan::Room& room : Level::of(map).plan().rooms)
    for (const Vec2& corner : room.polygon) box.include(corner);
  return glm::max(box.size(), Vec2(0));
}

double floorArea(const Map& map) {
  double area = 0;
  for (const Plan::Room& room : Level::of(map).plan().rooms) area += std::abs(signedArea(room.polygon));
  return area;
}

void checkInput(const GeneratorInput& input) {
  const Design design = readDesign(input.settings);
  checkDesign(design, optionsOf(input.settings));
  if (input.kit != builtInKit("")) checkKitNames(design, *input.kit);
}

/// Rooms follow a piece that is renamed, and forget one that is gone.
std::string followKitEdit(GeneratorInput& input, const Kit& before) {
  const std::vector<Piece>& pieces = input.kit->pieces;
  std::map<std::string, std::string> names;
  for (std::size_t kind = 0; kind < pieces.size() && before.pieces.size() == pieces.size(); ++kind)
    names[before.pieces[kind].name] = pieces[kind].name;
  for (const Piece& piece : pieces) names[piece.name] = piece.name;
  std::optional<std::vector<Node>> nodes = *optionsOf(input.settings).nodes;
  if (!nodes || pieces.empty()) return "";
  std::string lost;
  for (Node& node : *nodes) {
    if (std::erase_if(node.pieces, [&](const std::string& name) { return !names.contains(name); }) > 0)
      lost = "Room " + node.quoted() + " no longer names the piece that is gone.";
    for (std::string& name : node.pieces) name = names[name];
  }
  input.settings.set(&Options::nodes, nodes);
  return lost;
}

} // namespace

const Generator& generator() {
  static const Generator description{
      .name = "graph",
      .label = "Graph layout",
      .help = "Draw which rooms connect, and get levels that follow it.",
      .parameters = parameters(),
      .check = checkInput,
      .readDetails = Level::fromBytes,
      .metrics = {{"floorArea", "Floor area, m²", "The area inside all rooms' outlines.", floorArea},
                  {"extent", "Extent, m", "The longer side of the box round the plan.",
                   [](const Map& map) { return std::max(extentOf(map).x, extentOf(map).y); }}},
      .joinsByConnectors = true,
      .startOnKit = [](GeneratorInput& input) { followKitEdit(input, {}); },
      .followKitEdit = followKitEdit,
  };
  return description;
}

} // namespace snapyard::graph
