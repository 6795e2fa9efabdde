#pragma once

#include "core/import/reading.hpp"

namespace snapyard {

/// Warns of all in a file that will not be exported, or will be exported but not drawn. Takes out what would be wrong
/// once its nodes are numbered anew.
void warnOfLosses(gltf::Document& document, Reading& reading);

} // namespace snapyard
