#pragma once

#include "core/learn/doorways.hpp"

namespace snapyard::learn {

/// The reservation of the places for props.
inline constexpr const char* propPlace = "prop";

/// Tags the pieces that have connectors as rooms, corridors, stairs and caps, weighs them, finds props and caps among
/// the rest, and switches off what is left. It may add plain caps.
void assignRoles(Kit& kit, const std::vector<PieceSurvey>& surveys, const Doorways& doorways, Review& review);

/// Tags one piece of structure by its shape.
void tagByShape(Piece& piece, const PieceSurvey& survey, const std::vector<Opening>& openings);
/// Raises the colliders of a piece that is open to the sky, so that no other is placed just over its floor.
void reserveHeadroom(Piece& piece, const PieceSurvey& survey);
/// Whether its pieces make a track: one that bends, and neither forks nor ends.
bool isTrack(const Kit& kit);
/// Small, compact, and made to stand on a floor.
bool looksLikeProp(const Bounds& bounds);

} // namespace snapyard::learn
