#pragma once

#include "web/panels/screen.hpp"

namespace snapyard::web {

/// Lines and labels drawn flat over the map: a step's marks, the measured path and the walker's route.
void drawAnnotations(Screen& screen, const Pane& pane);
/// The divider between the pinned map and the current one, and their names.
void drawPaneNames(Screen& screen, const std::array<Pane, 2>& panes);

} // namespace snapyard::web
