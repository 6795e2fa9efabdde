#pragma once

#include "web/model/maps.hpp"
#include "web/ui/ui.hpp"

namespace snapyard::web {

/// One line on what is on show: the run's verdict or, while a new map is worked out, how far that has come.
void drawMapStatus(Ui& ui, const Maps& maps);

} // namespace snapyard::web
