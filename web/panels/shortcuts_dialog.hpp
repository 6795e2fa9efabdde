#pragma once

#include "web/ui/ui.hpp"
#include "web/widgets/commands.hpp"

namespace snapyard::web {

/// Into the dialog that is open.
void drawShortcuts(Ui& ui, const Commands& commands);

} // namespace snapyard::web
