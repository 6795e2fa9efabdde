#pragma once

#include "core/map/generator.hpp"

namespace snapyard::snap {

/// Indexes into the kit's pieces.
using Kinds = std::vector<std::uint32_t>;

/// The paper's piecesList: most connectors first, and otherwise in the kit's order.
Kinds piecesList(const GeneratorInput& input);

/// The pieces that may come first: the separate list if there is one, and otherwise `piecesList`.
Kinds starterList(const GeneratorInput& input);

/// The pieces that the starting piece is drawn from: the leading or the trailing run of the starter list.
Kinds starterCandidates(const GeneratorInput& input);

/// Throws InputError if a list is empty or names an unknown piece, or if the map asked for is too large.
void checkInput(const GeneratorInput& input);

} // namespace snapyard::snap
