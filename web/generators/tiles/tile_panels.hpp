#pragma once

#include "core/generators/tiles/details.hpp"
#include "web/panels/screen.hpp"

// The tile generator's parts of the side panels that keep no state.
namespace snapyard::web {

void drawSetChoice(Screen& screen, const tiles::TileSet& set);
void drawRegion(Screen& screen);
void drawTileResults(Screen& screen, const tiles::Details& details);
void drawCellFacts(Screen& screen, const tiles::Details& details, tiles::Cell cell);

} // namespace snapyard::web
