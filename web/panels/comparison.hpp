#pragma once

#include "web/model/document.hpp"
#include "web/model/maps.hpp"
#include "web/ui/ui.hpp"

namespace snapyard::web {

/// The pinned map's figures and settings beside the current one's.
void drawComparison(Ui& ui, const Document& document, const Maps& maps, const MapFeed& pinned);

} // namespace snapyard::web
