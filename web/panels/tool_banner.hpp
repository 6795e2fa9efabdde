#pragma once

#include "web/model/exploration.hpp"
#include "web/model/maps.hpp"
#include "web/ui/ui.hpp"
#include "web/widgets/commands.hpp"

namespace snapyard::web {

/// What to do with the walker or the measuring tool. It takes its room off the stage.
void drawToolBanner(Ui& ui, Notices& notices, Exploration& exploration, const Maps& maps, const Commands& commands,
                    ImRect& stage);

} // namespace snapyard::web
