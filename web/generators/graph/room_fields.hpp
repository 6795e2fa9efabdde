#pragma once

#include "web/generators/graph/draft.hpp"
#include "web/panels/screen.hpp"

namespace snapyard::web {

/// The selected room's label, colour, floor, neighbours and blocks. With these the keyboard can edit the whole graph.
void drawRoomFields(Screen& screen, Draft& draft);

} // namespace snapyard::web
