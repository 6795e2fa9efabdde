#pragma once

#include "web/editor/file_inbox.hpp"
#include "web/ui/ui.hpp"

namespace snapyard::web {

/// The inbox's meshes, to search and tick, and what was wrong with its files. It scrolls within `mostHeight`.
void drawImportList(Ui& ui, FileInbox& inbox, float mostHeight);

} // namespace snapyard::web
