#pragma once

#include "core/generators/snap/methods/selection_method.hpp"

// The ways in which a run ends, each with its cause and what would help.
namespace snapyard::snap {

/// "Ramp #3": people count pieces from 1.
std::string pieceLabel(const Map& map, int piece);

End endAtOnePiece(const Map& map);
End endByMethod(const MethodDescription& method, const GuideChoice& choice, const std::string& reason);
/// `tries` pieces were drawn for the guide in its last turn, and `overlaps` of their pairings collided.
End endAtStuckGuide(const Assembly& map, int guide, int tries, int overlaps);
/// Why no allowed piece joined the guide, of whose pairings `overlaps` collided.
std::string obstacleAt(const Assembly& map, int guide, int overlaps);
End endAtBudget(const Assembly& map, std::int64_t turns);

} // namespace snapyard::snap
