#include "web/graph/graph_view.hpp"

namespace snapyard::web {

std::unique_ptr<GeneratorView> makeGraphView() { return std::make_unique<GeneratorView>(); }

} // namespace snapyard::web
