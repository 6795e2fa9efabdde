#pragma once

#include "web/model/look.hpp"
#include "web/model/maps.hpp"
#include "web/ui/ui.hpp"

namespace snapyard::web {

/// The colouring and the overlays, with their legends.
void drawLookControls(Ui& ui, Look& look, const Maps& maps);

} // namespace snapyard::web
