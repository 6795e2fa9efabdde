#pragma once

#include "web/base/notices.hpp"
#include "web/generators/graph/draft.hpp"
#include "web/ui/ui.hpp"

namespace snapyard::web {

/// The selected room's label, colour, floor, neighbours and blocks. With these the keyboard can edit the whole graph.
void drawRoomFields(Ui& ui, Notices& notices, Draft& draft);

} // namespace snapyard::web
