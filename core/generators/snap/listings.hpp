#pragma once

#include "core/generators/snap/events.hpp"
#include "core/map/narrator.hpp"

// Each set of rules in plain words, and the line that each event belongs to.
namespace snapyard::snap {

std::vector<ListingLine> listingOf(bool backtracking);
int listingLineOf(StageKind stage);
int listingLineOf(EventType type, bool backtracking);

} // namespace snapyard::snap
