#pragma once

#include "web/base/notices.hpp"
#include "web/generators/graph/draft.hpp"
#include "web/ui/ui.hpp"

namespace snapyard::web {

/// Steps through the rooms, and gives the index of the one that is selected.
std::optional<std::size_t> drawRoomStepper(Ui& ui, Draft& draft);

/// The selected room's label, colour, floor, neighbours, and blocks or pieces. With these the keyboard can edit the
/// whole graph.
void drawRoomFields(Ui& ui, Notices& notices, Draft& draft, const Kit& kit);

} // namespace snapyard::web
