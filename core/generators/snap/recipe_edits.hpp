#pragma once

#include "core/generators/snap/model/piece_lists.hpp"

// Edits of a recipe's locked pieces and passes. `map` is the recipe's, and so begins with its locked pieces.
namespace snapyard::snap {

/// Also locks the pieces between each of `pieces` and the start, which hold it in place.
std::vector<Locked> lockedWith(const GeneratorInput& input, const Map& map, const std::vector<std::uint32_t>& pieces);
/// Also unlocks what hangs on it.
std::vector<Locked> lockedWithout(const std::vector<Locked>& locked, std::uint32_t piece);

/// Locks the socket's piece, and `others`, and attaches a piece to the socket by the first connector that matches and
/// fits. The new piece is the last. Nothing if there is no such connector.
std::optional<std::vector<Locked>> lockedWithAttached(const GeneratorInput& input, const Map& map, const Socket& socket,
                                                      std::uint32_t kind, std::vector<std::uint32_t> others);
/// Turns a locked piece that bears no other on to its next such connector. Nothing if it has none.
std::optional<std::vector<Locked>> lockedWithTurned(const GeneratorInput& input, std::uint32_t piece);

/// After an edit of the kit: follows new names, and drops locked pieces and passes that name what is gone.
/// False if any had to go.
bool followKit(GeneratorInput& input, const Kit& before);
/// For a kit that was just chosen: the newest revision, nothing locked, its starters in use, and a pass for each kind
/// of prop connector. Any but a built-in kit gets the backtracking rules, for the published ones let no pieces touch.
void startOnKit(GeneratorInput& input);

} // namespace snapyard::snap
