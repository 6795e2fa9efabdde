#pragma once

#include "core/map/generator.hpp"

namespace snapyard::snap {

/// Indexes into the kit's pieces.
using Kinds = std::vector<std::uint32_t>;

bool backtracks(const Settings& settings);

/// The paper's piecesList: most connectors first, and otherwise in the kit's order. It has only structure, and under
/// the backtracking rules no goal.
Kinds piecesList(const GeneratorInput& input);

/// The pieces that may come first: the separate list if there is one, and otherwise `piecesList`.
Kinds starterList(const GeneratorInput& input);

/// The pieces that the starting piece is drawn from: the leading or the trailing run of the starter list.
Kinds starterCandidates(const GeneratorInput& input);

/// The goals that are in use.
Kinds goalList(const GeneratorInput& input);
Kinds capList(const Kit& kit);
/// Those that the pass names, or else the kit's props or the first pass's pieces.
Kinds passList(const GeneratorInput& input, const Settings& pass);

/// Throws InputError, which begins with `path`, if there is no such piece.
std::uint32_t kindNamed(const Kit& kit, const std::string& name, const std::string& path);

} // namespace snapyard::snap
