#pragma once

#include "core/play/game.hpp"
#include "web/model/map_feed.hpp"
#include "web/view/scene.hpp"

namespace snapyard::web {

/// Gates, keys, one-way arrows and the goal's flag, but for what has been opened or taken in `game`, which may be null.
Chunk missionChunk(const Generated& generated, const play::Game* game);

Rgb colorOfKey(std::size_t kind);

} // namespace snapyard::web
