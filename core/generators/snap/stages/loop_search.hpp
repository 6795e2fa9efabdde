#pragma once

#include "core/generators/snap/stages/stages.hpp"

namespace snapyard::snap {

/// Looks for a short run of pieces between two of the sockets, and places it. False if it finds none.
bool bridgeTwoOf(Site& site, const std::vector<Socket>& sockets, const Kinds& kinds);

/// Joins two free connectors, and leaves a trace of it.
void closeLoop(Site& site, const Join& join);

} // namespace snapyard::snap
