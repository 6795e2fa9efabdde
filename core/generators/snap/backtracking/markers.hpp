#pragma once

#include "core/assembly/assembly.hpp"

// Where the start, the goal and the keys are. `path` is the main path of a map that is still a tree.
namespace snapyard::snap {

/// Gives each key a piece between its lock and the one before. It is as far off the path as can be, and with
/// `onFloor` it can be walked to, and is a room or a dead end if there is one.
void chooseKeyPieces(const Map& map, const std::vector<std::uint32_t>& path, std::vector<Lock>& locks, bool onFloor);

/// Takes the finished map, with its locks and markers. `path` is read only if there are locks.
Map takeMarkedMap(Assembly& map, std::vector<Lock> locks, const std::vector<std::uint32_t>& path, bool keysOnFloor);

} // namespace snapyard::snap
