#pragma once

#include "core/generators/tiles/details.hpp"
#include "web/camera/camera_rig.hpp"
#include "web/generators/tiles/tile_document.hpp"
#include "web/model/document.hpp"
#include "web/model/loader.hpp"
#include "web/ui/ui.hpp"
#include "web/widgets/commands.hpp"

// The tile generator's parts of the side panels that keep no state.
namespace snapyard::web {

void drawSetChoice(Ui& ui, Loader& loader, const Commands& commands, TileDocument& tileDocument);
void drawRegion(Ui& ui, const Document& document, CameraRig& rig, TileDocument& tileDocument);
void drawTileResults(Ui& ui, const tiles::Details& details);
void drawCellFacts(Ui& ui, const tiles::Details& details, tiles::Cell cell);

} // namespace snapyard::web
