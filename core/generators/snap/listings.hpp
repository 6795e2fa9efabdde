#pragma once

#include "core/generators/snap/model/events.hpp"
#include "core/map/narrator.hpp"

// Each set of rules in plain words, and the line that each event belongs to.
namespace snapyard::snap {

std::vector<ListingLine> listingOf(bool backtracking);
/// Counted from 1. `stage` is the one at work.
int listingLineOf(const Event& event, StageKind stage, bool backtracking);

} // namespace snapyard::snap
