#pragma once

#include "web/model/exploration.hpp"
#include "web/model/maps.hpp"
#include "web/model/timeline.hpp"

namespace snapyard::web {

/// Moves the walker by `push`, and has the camera ride along. It starts the walk that a link asks for, and ends one
/// whose floor the timeline has taken away.
void advanceWalk(Exploration& exploration, const Maps& maps, const Timeline& timeline, CameraRig& rig, double seconds,
                 const Vec2& push);

} // namespace snapyard::web
