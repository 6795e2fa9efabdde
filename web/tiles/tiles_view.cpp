#include "web/tiles/tiles_view.hpp"

namespace snapyard::web {

std::unique_ptr<GeneratorView> makeTilesView() { return std::make_unique<GeneratorView>(); }

} // namespace snapyard::web
