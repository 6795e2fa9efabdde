#include "core/generators/graph/graph.hpp"

#include "core/generators/graph/footprint.hpp"
#include "core/generators/graph/level.hpp"
#include "core/generators/graph/parameters.hpp"
#include "core/generators/graph/problem.hpp"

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

} // namespace

const Generator& generator() {
  static const Generator description{
      .name = "graph",
      .label = "Graph layout",
      .help = "Draw which rooms connect, and get levels that follow it.",
      .parameters = parameters(),
      .check = [](const GeneratorInput& input) { checkDesign(readDesign(input.settings), optionsOf(input.settings)); },
      .readDetails = Level::fromBytes,
      .metrics = {{"floorArea", "Floor area, m²", "The area inside all rooms' outlines.", floorArea},
                  {"extent", "Extent, m", "The longer side of the box round the plan.",
                   [](const Map& map) { return std::max(extentOf(map).x, extentOf(map).y); }}},
  };
  return description;
}

} // namespace snapyard::graph
