#pragma once

#include "core/generators/snap/model/options.hpp"

namespace snapyard::snap {

/// The paper's piecesList: most connectors first, and otherwise in the kit's order. It has only structure, and under
/// the backtracking rules no goal.
Kinds piecesList(const GeneratorInput& input);

/// The pieces that may come first: the separate list if there is one, and otherwise `piecesList`.
Kinds starterList(const GeneratorInput& input);

/// The pieces that the starting piece is drawn from: the leading or the trailing run of the starter list.
Kinds starterCandidates(const GeneratorInput& input);

/// That run of any list, for a method.
Kinds candidatesAmong(const Kinds& starters, const GeneratorInput& input, const StartWish& wish);

/// The starters only whose least count calls for them to start the map, under the backtracking rules.
Kinds requiredStarters(const GeneratorInput& input);

/// The goals that are in use.
Kinds goalList(const GeneratorInput& input);
Kinds capList(const Kit& kit);
/// Those that the pass names, or else the kit's props or the first pass's pieces.
Kinds passList(const GeneratorInput& input, const Pass& pass);

/// Throws InputError, which begins with `path`, if there is no such piece.
std::uint32_t kindNamed(const Kit& kit, const std::string& name, const std::string& path);

} // namespace snapyard::snap
