#include "web/generators/graph/graph_view.hpp"
#include "web/generators/snap/snap_view.hpp"
#include "web/generators/tiles/tiles_view.hpp"

namespace snapyard::web {

std::vector<std::unique_ptr<GeneratorView>> makeGeneratorViews() {
  std::vector<std::unique_ptr<GeneratorView>> views;
  for (const auto make : {makeSnapView, makeGraphView, makeTilesView}) views.push_back(make());
  return views;
}

} // namespace snapyard::web
